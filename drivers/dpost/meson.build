dpost_sources = files(
  'bounds.c',
  'document.c',
  'fonts.c',
  'graphics.c',
  'images.c',
  'layout.c',
  'main.c',
  'marks.c',
  'needs.c',
  'sheets.c',
  'spool.c',
  'text.c',
  'type1.c',
  'writer.c',
)
dpost_sources += custom_target('dpost-prologue', input: 'prologue.ps', output: 'prologue.inc',
                               command: [find_program('embed.py'), '@INPUT@', '@OUTPUT@'])

programs += {
  'dpost': {'sources': dpost_sources, 'dependencies': [page, picture, dependency('zlib')]},
}

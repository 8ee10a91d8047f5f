common_sources += files(
  'glyph_name.c',
  'text_encoding.c',
  'text_reader.c',
  'unicode.c',
)

glyph_names = files('glyph_names.txt')
common_sources += custom_target('tables', input: glyph_names,
                                output: ['unicode_tables.h', 'glyph_name_tables.h'],
                                command: [find_program('make_tables.py'), '@INPUT@', '@OUTPUT@'])

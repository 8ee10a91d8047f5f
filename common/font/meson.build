common_sources += files(
  'description.c',
  'device.c',
  'font.c',
  'font_digest.c',
  'font_file.c',
  'font_index.c',
)

if terminal_only
  common_sources += files('no_system_fonts.c')
  font_libraries = []
else
  common_sources += files(
    'font_catalogue.c',
    'font_libraries.c',
    'system_face.c',
    'system_font.c',
  )
  # Only their headers: font_libraries.c loads them when a document needs an installed font.
  font_libraries = ['fontconfig', 'freetype2', 'harfbuzz']
endif

common_sources += files(
  'description.c',
  'device.c',
  'font.c',
  'font_catalogue.c',
  'font_file.c',
  'font_index.c',
  'font_libraries.c',
  'system_face.c',
  'system_font.c',
)

# Only their headers: font_libraries.c loads them when a document needs an installed font.
font_headers = [cc.find_library('dl', required: false)]
foreach name : ['fontconfig', 'freetype2', 'harfbuzz']
  font_headers += dependency(name, include_type: 'system').partial_dependency(compile_args: true)
endforeach

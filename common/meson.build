common_sources = files(
  'buffer.c',
  'cli.c',
  'colour.c',
  'command.c',
  'confine.c',
  'description.c',
  'device.c',
  'diag.c',
  'font.c',
  'font_catalogue.c',
  'font_file.c',
  'font_index.c',
  'font_libraries.c',
  'glyph_name.c',
  'heap.c',
  'memory.c',
  'number_map.c',
  'output_file.c',
  'page_list.c',
  'paper.c',
  'parser.c',
  'parser_control.c',
  'parser_drawing.c',
  'parser_input.c',
  'parser_scan.c',
  'pdf_size.c',
  'picture_size.c',
  'search_path.c',
  'system_face.c',
  'system_font.c',
  'table.c',
  'text_encoding.c',
  'text_reader.c',
  'typeface.c',
  'unicode.c',
  'uri.c',
  'utf8.c',
)

glyph_names = files('glyph_names.txt')
common_sources += custom_target('tables', input: glyph_names,
                                output: ['unicode_tables.h', 'glyph_name_tables.h'],
                                command: [find_program('make_tables.py'), '@INPUT@', '@OUTPUT@'])

# Only their headers: font_libraries.c loads them when a document needs an installed font.
font_headers = [cc.find_library('dl', required: false)]
foreach name : ['fontconfig', 'freetype2', 'harfbuzz']
  font_headers += dependency(name, include_type: 'system').partial_dependency(compile_args: true)
endforeach

common = declare_dependency(
  link_with: static_library('common', common_sources, include_directories: root,
                            dependencies: font_headers),
  include_directories: root,
)

common_sources = files(
  'buffer.c',
  'cli.c',
  'colour.c',
  'confine.c',
  'description.c',
  'device.c',
  'diag.c',
  'font.c',
  'font_file.c',
  'font_index.c',
  'glyph_name.c',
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
  'table.c',
  'text_encoding.c',
  'text_reader.c',
  'typeface.c',
  'unicode.c',
  'utf8.c',
)

glyph_names = files('glyph_names.txt')
common_sources += custom_target('tables', input: glyph_names,
                                output: ['unicode_tables.h', 'glyph_name_tables.h'],
                                command: [find_program('make_tables.py'), '@INPUT@', '@OUTPUT@'])

common = declare_dependency(
  link_with: static_library('common', common_sources, include_directories: root),
  include_directories: root,
)

common_sources = files(
  'buffer.c',
  'cli.c',
  'colour.c',
  'confine.c',
  'diag.c',
  'memory.c',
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
  'utf8.c',
)

common = declare_dependency(
  link_with: static_library('common', common_sources, include_directories: root),
  include_directories: root,
)

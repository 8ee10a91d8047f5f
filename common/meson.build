common_sources = files(
  'buffer.c',
  'cli.c',
  'diag.c',
  'memory.c',
  'search_path.c',
  'table.c',
  'text_encoding.c',
  'text_reader.c',
  'utf8.c',
)

common = declare_dependency(
  link_with: static_library('common', common_sources, include_directories: root),
  include_directories: root,
)

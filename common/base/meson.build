common_sources += files(
  'buffer.c',
  'cli.c',
  'colour.c',
  'command.c',
  'diag.c',
  'memory.c',
  'number_map.c',
  'page_list.c',
  'table.c',
  'utf8.c',
)

common_sources += files(
  'confine.c',
  'heap.c',
  'output_file.c',
  'paper.c',
  'search_path.c',
)

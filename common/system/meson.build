common_sources += files(
  'confine.c',
  'heap.c',
  'library.c',
  'output_file.c',
  'paper.c',
  'search_path.c',
)

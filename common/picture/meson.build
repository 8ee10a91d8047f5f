common_sources += files(
  'exif.c',
  'pdf_file.c',
  'pdf_filter.c',
  'pdf_index.c',
  'pdf_pages.c',
  'pdf_syntax.c',
  'picture_size.c',
  'svg_size.c',
)

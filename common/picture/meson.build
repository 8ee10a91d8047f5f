common_sources += files(
  'pdf_size.c',
  'picture_size.c',
)

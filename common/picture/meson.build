common_sources += files(
  'pdf_size.c',
  'pdf_syntax.c',
  'picture_size.c',
)

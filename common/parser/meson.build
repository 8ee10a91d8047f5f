common_sources += files(
  'control.c',
  'drawing.c',
  'input.c',
  'parser.c',
  'scan.c',
  'typeface.c',
)

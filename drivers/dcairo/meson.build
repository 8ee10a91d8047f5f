programs += {'dcairo': {
  'sources': files(
    'contents.c',
    'main.c',
    'pdf.c',
    'pdf_import.c',
    'pdf_marks.c',
    'pdf_metadata.c',
    'pdf_navigation.c',
    'pdf_source.c',
    'pdf_structure.c',
    'pdf_writer.c',
    'svg.c',
  ),
  'dependencies': [painter, dependency('zlib')],
}}

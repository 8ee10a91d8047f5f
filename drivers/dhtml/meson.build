programs += {'dhtml': {
  'sources': files(
    'blocks.c',
    'document.c',
    'html.c',
    'image.c',
    'main.c',
    'mathml.c',
    'page.c',
    'picture.c',
    'reader.c',
    'text.c',
  ),
  'dependencies': [common, control, picture, math],
}}

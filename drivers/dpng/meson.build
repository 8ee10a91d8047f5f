programs += {'dpng': {
  'sources': files('baseline.c', 'canvas.c', 'encode.c', 'leftovers.c', 'main.c',
                   'press.c', 'sheet.c'),
  'dependencies': [painter, dependency('threads')],
}}

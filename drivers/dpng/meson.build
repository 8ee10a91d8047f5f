programs += {'dpng': {
  'sources': files('baseline.c', 'canvas.c', 'encode.c', 'main.c', 'press.c', 'sheet.c'),
  'dependencies': [painter, dependency('threads')],
}}

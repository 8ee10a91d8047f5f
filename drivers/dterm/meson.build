programs += {'dterm': {
  'sources': files(
    'carriage.c',
    'driver.c',
    'emphasis.c',
    'line.c',
    'links.c',
    'main.c',
    'rules.c',
    'sequence.c',
    'sheet.c',
    'terminal.c',
  ),
  'dependencies': [common, control],
}}

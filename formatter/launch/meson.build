launch_sources = files('pipeline.c', 'terminal.c')

programs += {'nroff': {'sources': launch_sources + files('nroff.c'), 'dependencies': [common]}}

programs += {'roff': {
  'sources': launch_sources + files(
    'graphs.c',
    'job.c',
    'line.c',
    'passes.c',
    'roff.c',
    'scratch.c',
    'source.c',
    'survey.c',
    'target.c',
  ),
  'dependencies': [common, dependency('zlib')],
}}

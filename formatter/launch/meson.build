launch_sources = files('pipeline.c', 'terminal.c')

programs += {'nroff': {'sources': launch_sources + files('nroff.c'), 'dependencies': [common]}}

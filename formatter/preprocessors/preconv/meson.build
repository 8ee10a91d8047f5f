programs += {'preconv': {'sources': files('main.c'), 'dependencies': [preprocessor]}}

programs += {'soelim': {'sources': files('main.c'), 'dependencies': [preprocessor]}}

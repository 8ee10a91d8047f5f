tbl_runtime = custom_target('tbl_runtime', input: 'runtime.tmac', output: 'runtime.h',
                            command: [embed_macros, '@INPUT@', '@OUTPUT@'])

programs += {'tbl': {
  'sources': files(
    'arrange.c',
    'data.c',
    'entry.c',
    'equations.c',
    'format.c',
    'main.c',
    'measure.c',
    'names.c',
    'options.c',
    'render.c',
    'rules.c',
    'table.c',
  ) + [tbl_runtime],
  'dependencies': [preprocessor],
}}

tbl_runtime = custom_target('tbl_runtime', input: 'runtime.tmac', output: 'runtime.h',
                            command: [find_program('../library/embed.py'), '@INPUT@', '@OUTPUT@'])

programs += {'tbl': {
  'sources': files(
    'arrange.c',
    '../library/code.c',
    'data.c',
    'document.c',
    'entry.c',
    'format.c',
    'main.c',
    'measure.c',
    'options.c',
    'render.c',
    'rules.c',
    '../library/source.c',
    'table.c',
  ) + [tbl_runtime],
  'dependencies': [common],
}}

eqn_runtime = custom_target('eqn_runtime', input: 'runtime.tmac', output: 'runtime.h',
                            command: [embed_macros, '@INPUT@', '@OUTPUT@'])

eqn_library = static_library(
  'eqn',
  'alphabet.c',
  'command.c',
  'document.c',
  'eqn.c',
  'glyphs.c',
  'input.c',
  terminal_only ? 'no_math_font.c' : 'math_font.c',
  'mathml.c',
  'measures.c',
  'parse.c',
  'run.c',
  'settings.c',
  'symbol.c',
  'terminal.c',
  'token.c',
  'tree.c',
  'troff.c',
  'word.c',
  eqn_runtime,
  dependencies: [preprocessor] + common_needs['host'],
)

foreach name : ['eqn', 'neqn']
  programs += {name: {
    'sources': files(name + '_main.c'),
    'dependencies': [declare_dependency(link_with: eqn_library), preprocessor],
  }}
endforeach

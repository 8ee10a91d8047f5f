preprocessor = declare_dependency(
  link_with: static_library('preprocessor', 'block.c', 'code.c', 'filter.c', 'line.c', 'source.c',
                            'syntax.c', dependencies: common),
  dependencies: common,
)
embed_macros = find_program('embed.py')

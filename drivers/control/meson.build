control_sources = files(
  'link.c',
  'navigation.c',
  'numbering.c',
  'structure.c',
  'structure_finish.c',
  'transition.c',
  'uri.c',
  'words.c',
)

control = declare_dependency(
  link_with: static_library('control', control_sources, dependencies: [common, math]),
  dependencies: common,
)

control = declare_dependency(
  link_with: static_library('control', 'uri.c', dependencies: common),
  dependencies: common,
)

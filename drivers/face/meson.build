face_sources = files('drawing.c', 'face.c', 'outline.c', 'standard.c', 'store.c')
face_dependencies = [common, math, dependency('freetype2', include_type: 'system')]
face = declare_dependency(
  link_with: static_library('face', face_sources, dependencies: face_dependencies),
  dependencies: face_dependencies,
)

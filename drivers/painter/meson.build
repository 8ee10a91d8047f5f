painter_dependencies = [page, face, picture, math, dependency('cairo', version: '>=1.16')]
painter_sources = files(
  'embedding.c',
  'glyph_path.c',
  'images.c',
  'lettering.c',
  'page_files.c',
  'painter.c',
  'reduction.c',
  'stamps.c',
)

painter = declare_dependency(
  link_with: static_library('painter', painter_sources, dependencies: painter_dependencies),
  dependencies: painter_dependencies,
)

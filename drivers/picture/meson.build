libpng = dependency('libpng')
picture_dependencies = [common, libpng, dependency('libjpeg')]
picture_sources = files('convert.c', 'converter.c', 'jpeg.c', 'pixels.c')

picture = declare_dependency(
  link_with: static_library('picture', picture_sources,
                            dependencies: picture_dependencies),
  dependencies: picture_dependencies,
)

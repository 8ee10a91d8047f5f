libpng = dependency('libpng')
picture_dependencies = [common, libpng, dependency('libjpeg')]

picture = declare_dependency(
  link_with: static_library('picture', files('ghostscript.c', 'jpeg.c', 'pixels.c'),
                            dependencies: picture_dependencies),
  dependencies: picture_dependencies,
)

common_sources = []
subdir('base')
subdir('system')
subdir('text')
subdir('font')
subdir('picture')
subdir('parser')

common = declare_dependency(
  link_with: static_library('common', common_sources, include_directories: root,
                            dependencies: text_headers + font_headers),
  include_directories: root,
)

page_sources = files(
  'background.c',
  'control.c',
  'heirloom.c',
  'held_page.c',
  'neatroff.c',
  'options.c',
  'page.c',
  'path.c',
  'pdfmark.c',
  'pictures.c',
  'postscript.c',
  'progress.c',
  'queue.c',
  'reader.c',
  'sequence.c',
  'token.c',
)
page_dependencies = [common, control, face, math]

page = declare_dependency(
  link_with: static_library('page', page_sources, dependencies: page_dependencies),
  dependencies: page_dependencies,
)

common_sources += files(
  'confine.c',
  'heap.c',
  'inputs.c',
  'library.c',
  'output_file.c',
  'paper.c',
  'process.c',
  'restraint.c',
  'scratch.c',
  'search_path.c',
)

foreach name, header : {'memfd_create': 'sys/mman.h', 'PR_SET_PDEATHSIG': 'sys/prctl.h'}
  if cc.has_header_symbol(header, name, args: '-D_GNU_SOURCE')
    add_project_arguments('-DHAVE_' + name.to_upper(), language: 'c')
  endif
endforeach

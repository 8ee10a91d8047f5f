common_sources = []
subdir('base')
subdir('system')
subdir('text')
subdir('font')
tool_sources = common_sources # the build's own tools need no more than this
subdir('picture')
subdir('parser')

# These files load a library when a document needs it, and so need only its header here. A build for
# terminals does without one that is missing.
loader_headers = []
foreach name, loader : {
  'fribidi': {'header': 'fribidi.h', 'folder': 'text', 'file': 'bidi.c'},
  'libthai': {'header': 'thai/thwbrk.h', 'folder': 'text', 'file': 'thai.c'},
  'zlib': {'header': 'zlib.h', 'folder': 'system', 'file': 'compression.c'},
}
  library = dependency(name, include_type: 'system', required: not terminal_only)
  headers = library.partial_dependency(compile_args: true)
  is_there = library.found() and cc.has_header(loader['header'], dependencies: headers,
                                               required: not terminal_only)
  loader_headers += is_there ? [headers] : []
  common_sources += files(loader['folder'] / ((is_there ? '' : 'no_') + loader['file']))
endforeach

# What the library is compiled with, for the host and for the build's own tools.
common_needs = {}
foreach machine : native_tools ? ['host', 'build'] : ['host']
  needs = []
  foreach name : system_libraries
    needs += dependency(name, native: machine == 'build')
  endforeach
  foreach name : font_libraries
    library = dependency(name, include_type: 'system', native: machine == 'build')
    needs += library.partial_dependency(compile_args: true)
  endforeach
  common_needs += {machine: needs}
endforeach

common = declare_dependency(
  link_with: static_library('common', common_sources, include_directories: root,
                            c_args: system_flags,
                            dependencies: common_needs['host'] + loader_headers),
  include_directories: root,
)

tool_common = not native_tools ? common : declare_dependency(
  link_with: static_library('tool-common', tool_sources, include_directories: root, native: true,
                            c_args: posix_flags, dependencies: common_needs['build']),
  include_directories: root,
)

# The golden cases for terminals are all that a build without the page drivers can run, and all that
# are run under an emulator.
is_partial = terminal_only or emulator != ''
foreach kind : is_partial ? ['golden'] : ['unit', 'golden', 'python']
  test(kind, find_program('run'), protocol: 'tap', timeout: 0, is_parallel: false,
       args: ['--tap', '--kind', kind, '--build', meson.project_build_root(),
              '--program-prefix=' + program_prefix, '--emulator=' + emulator,
              is_partial ? '--terminal-only' : []])
endforeach

if terminal_only
  subdir_done()
endif

check = static_library('check', 'unit/check.c', include_directories: root, build_by_default: false)

# A program's objects as an archive, from which a test or a fuzzer takes all it needs but main.
program_parts = {}
foreach name, program : built
  archive = static_library(name + '-parts', objects: program.extract_all_objects(recursive: true),
                           build_by_default: false)
  program_parts += {name: declare_dependency(link_with: archive,
                                             dependencies: programs[name]['dependencies'])}
endforeach

foreach source : run_command('find', 'unit', '-name', 'test_*.c', check: true).stdout().split()
  uses = []
  foreach line : fs.read(source).split('\n')
    if line.startswith('/* uses: ')
      foreach name : line.substring(9, -2).split()
        uses += name in program_parts ? program_parts[name] : get_variable(name)
      endforeach
    endif
  endforeach
  executable(fs.stem(source), source, link_with: check, dependencies: uses + [common, math])
endforeach

if not get_option('fuzzers')
  subdir_done()
endif

# The fuzz target loads a program as a module, and stands in for these calls; see fuzz/program.c.
module_options = ['-Wl,-Bsymbolic', '-Wl,-z,norelro']
foreach call : ['calloc', 'exit', 'free', 'malloc', 'mmap', 'munmap', 'pthread_create', 'realloc']
  module_options += '-Wl,--wrap=' + call
endforeach
foreach name, program : built
  if not fs.exists('fuzz/targets' / name + '.sh')
    continue
  endif
  shared_module('fuzz-' + name, 'fuzz/no_threads.c', name_prefix: '', link_args: module_options,
                objects: program.extract_all_objects(recursive: true),
                dependencies: programs[name]['dependencies'])
endforeach
executable('fuzz-target', 'fuzz/program.c', 'fuzz/target.c', dependencies: common,
           c_args: '-fno-sanitize=fuzzer-no-link', link_args: '-fsanitize=fuzzer',
           export_dynamic: true)

fs = import('fs')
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

foreach kind : ['unit', 'golden', 'python']
  test(kind, find_program('run'), protocol: 'tap', timeout: 0, is_parallel: false,
       args: ['--tap', '--kind', kind, '--build', meson.project_build_root(),
              '--program-prefix=' + program_prefix])
endforeach

# A fuzzer is a program's own objects, with main renamed to make way for libFuzzer's.
foreach name : get_option('fuzzers') ? ['troff', 'tbl', 'dpost', 'dcairo', 'dpng', 'dterm'] : []
  joined = custom_target(input: built[name].extract_all_objects(recursive: true),
                         output: name + '-joined.o',
                         command: [find_program('ld'), '-r', '-o', '@OUTPUT@', '@INPUT@'])
  renamed = custom_target(input: joined, output: name + '-renamed.o',
                          command: [find_program('objcopy'), '--redefine-sym', 'main=fuzzed_main',
                                    '@INPUT@', '@OUTPUT@'])
  executable('fuzz-' + name, 'fuzz/target.c', renamed,
             dependencies: programs[name]['dependencies'], link_args: '-fsanitize=fuzzer')
endforeach

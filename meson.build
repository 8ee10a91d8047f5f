project('troff', 'c', version: '0.1.0', meson_version: '>=0.63',
        default_options: ['c_std=c11', 'warning_level=2', 'buildtype=release', 'b_ndebug=false'])

fs = import('fs')
cc = meson.get_compiler('c')
program_prefix = get_option('program_prefix')
data_dir = 'share' / 'troff'
terminal_only = get_option('terminal_only')

# A cross build compiles its own tools for the machine that it runs on. They write tables in their
# own byte order, so for a host of the other order they are the host's, and run under an emulator.
native_tools = meson.is_cross_build() and build_machine.endian() == host_machine.endian()
emulator = meson.get_external_property('emulator', '')
tool_emulator = native_tools ? [] : emulator.split()

# Linux's C libraries hide POSIX from a C11 program until it asks. To ask the BSDs or macOS would only
# hide what they add to it, such as the number of processors.
foreach native : native_tools ? [false, true] : [false]
  machine = native ? build_machine.system() : host_machine.system()
  shows_all = machine in ['darwin', 'dragonfly'] or machine.endswith('bsd')
  add_project_arguments(shows_all ? [] : '-D_XOPEN_SOURCE=700',
                        '-DVERSION="@0@"'.format(meson.project_version()),
                        '-DPROGRAM_PREFIX="@0@"'.format(program_prefix),
                        '-DTERMINAL_ONLY=@0@'.format(terminal_only.to_int()),
                        language: 'c', native: native)
endforeach

if get_option('fuzzers')
  add_project_arguments('-fsanitize=fuzzer-no-link', '-fPIC',
                        '-DFUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION', language: 'c')
endif

root = include_directories('.')
math = cc.find_library('m', required: false)

# Each folder adds its programs here (name: sources and dependencies), and its data folders
# (name under share/troff: where that folder is before installation).
programs = {}
data_folders = {}

subdir('common')
subdir('formatter')
subdir('drivers')
subdir('devfont')
subdir('doc')

# The programs stand side by side at the top of the build tree with share/troff beside them, so
# that they find each other and their data there as they do once installed.
built = {}
foreach name, program : programs
  if name != 'troff'
    built += {name: executable(program_prefix + name, program['sources'],
                               dependencies: program['dependencies'], install: true)}
  endif
endforeach

# troff comes last, since it may be compiled twice; see formatter/troff/train.py.
troff = programs['troff']
training = []
if trains_troff
  trainee = executable('trainee-troff', troff['sources'], build_by_default: false,
                       dependencies: [troff['dependencies'], counts_branches])
  training = declare_dependency(
    sources: custom_target(output: 'trained.h', depends: [font_folder, english_patterns],
                           command: [trainer, '@OUTPUT@', trainee, built['tbl'], built['eqn'],
                                     built['pic']]),
    compile_args: [uses_counts, '-includetrained.h'])
endif
built += {'troff': executable(program_prefix + 'troff', troff['sources'],
                              dependencies: [troff['dependencies'], training], install: true)}

run_command('mkdir', '-p', meson.project_build_root() / data_dir, check: true)
foreach name, folder : data_folders
  run_command('ln', '-sfn', folder, meson.project_build_root() / data_dir / name, check: true)
endforeach

subdir('tests')

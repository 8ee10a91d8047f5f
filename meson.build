project('troff', 'c', version: '0.1.0', meson_version: '>=0.63',
        default_options: ['c_std=c11', 'warning_level=2', 'buildtype=release', 'b_ndebug=false'])

cc = meson.get_compiler('c')
program_prefix = get_option('program_prefix')
data_dir = 'share' / 'troff'

add_project_arguments('-D_XOPEN_SOURCE=700', '-DVERSION="@0@"'.format(meson.project_version()),
                      '-DPROGRAM_PREFIX="@0@"'.format(program_prefix), language: 'c')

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
  built += {name: executable(program_prefix + name, program['sources'],
                             dependencies: program['dependencies'], install: true)}
endforeach
run_command('mkdir', '-p', meson.project_build_root() / data_dir, check: true)
foreach name, folder : data_folders
  run_command('ln', '-sfn', folder, meson.project_build_root() / data_dir / name, check: true)
endforeach

subdir('tests')

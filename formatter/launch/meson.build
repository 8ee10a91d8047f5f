launch_sources = files('devices.c', 'job.c', 'pipeline.c', 'target.c')

# troff cannot start until nroff has, and nroff loads nothing that needs the dynamic linker.
quick_start = []
if get_option('b_sanitize') == 'none' and cc.links('int main(void) { return 0; }',
                                                   args: ['-fPIE', '-static-pie'], name: 'static')
  quick_start = declare_dependency(compile_args: '-fPIE', link_args: '-static-pie')
endif

programs += {'nroff': {'sources': launch_sources + files('nroff.c'),
                       'dependencies': [common, quick_start]}}

programs += {'roff': {
  'sources': launch_sources + files(
    'build.c',
    'dependencies.c',
    'groff_names.c',
    'messages.c',
    'options.c',
    'parts.c',
    'passes.c',
    'plan.c',
    'roff.c',
    'scan.c',
    'source.c',
    'starter.c',
    'survey.c',
    'text_file.c',
    'watch.c',
  ),
  'dependencies': [preprocessor],
}}

# roff answers to groff's names, in a folder that people may put first in PATH.
foreach name : ['groff', 'grog', 'gropdf', 'grops', 'grotty', 'pdfmom', 'pdfroff']
  install_symlink(name, install_dir: 'libexec' / 'troff', install_tag: 'runtime',
                  pointing_to: '..' / '..' / get_option('bindir') / program_prefix + 'roff')
endforeach

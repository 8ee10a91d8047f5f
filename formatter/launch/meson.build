launch_sources = files('pipeline.c', 'restraint.c', 'terminal.c')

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
    'job.c',
    'passes.c',
    'roff.c',
    'scratch.c',
    'source.c',
    'survey.c',
    'target.c',
  ),
  'dependencies': [preprocessor, dependency('zlib')],
}}

mkfontdesc_dependencies = [face, declare_dependency(link_with: static_library(
  'mkfontdesc', dependencies: face,
  sources: ['mkfontdesc/accents.c', 'mkfontdesc/kerning.c', 'mkfontdesc/repertoire.c',
            'mkfontdesc/write.c'],
))]
mkfontdesc_main = files('mkfontdesc/main.c')
programs += {'mkfontdesc': {'sources': mkfontdesc_main, 'dependencies': mkfontdesc_dependencies}}

# The installed programs are made last of all, so the build has its own copy of this one.
describer = executable('describer', mkfontdesc_main, dependencies: mkfontdesc_dependencies)

custom_target('font', output: 'font', depfile: 'font.d',
              command: [find_program('make_devices.py'), describer, glyph_names, '@OUTPUT@',
                        '@DEPFILE@'],
              install: true, install_dir: data_dir, install_tag: 'runtime')
data_folders += {'font': meson.current_build_dir() / 'font'}

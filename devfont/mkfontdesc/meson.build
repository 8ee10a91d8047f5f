mkfontdesc_main = files('main.c')
mkfontdesc_sources = files('accents.c', 'kerning.c', 'repertoire.c', 'write.c')
mkfontdesc_dependencies = [face, declare_dependency(
  link_with: static_library('mkfontdesc', mkfontdesc_sources, dependencies: face),
)]
programs += {'mkfontdesc': {'sources': mkfontdesc_main, 'dependencies': mkfontdesc_dependencies}}

# The installed programs are made last of all, so the build has its own copy of this one.
if native_tools
  describer = executable(
    'describer', mkfontdesc_main, mkfontdesc_sources, face_sources, native: true,
    dependencies: [tool_common, dependency('freetype2', include_type: 'system', native: true),
                   meson.get_compiler('c', native: true).find_library('m', required: false)],
  )
else
  describer = executable('describer', mkfontdesc_main, dependencies: mkfontdesc_dependencies)
endif

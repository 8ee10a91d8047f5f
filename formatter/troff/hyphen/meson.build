hyphen_dir = get_option('hyphen_dir')
foreach prefix : package_prefixes
  if hyphen_dir == '' and fs.is_file(prefix / 'share/hyphen/hyph_en_US.dic')
    hyphen_dir = prefix / 'share/hyphen'
  endif
endforeach
english = hyphen_dir / 'hyph_en_US.dic'
if not fs.is_file(english)
  error(english + ' is missing: install it (./dev packages), or give its folder with -Dhyphen_dir')
endif
configure_file(output: 'location.h', configuration: {'HYPHEN_DIRECTORY': '"@0@"'.format(hyphen_dir)})

hyphen_sources = files('compiled.c', 'dic_file.c', 'dictionary.c', 'exceptions.c', 'language.c',
                       'patterns.c', 'rules.c', 'tex_file.c')
hyphen = declare_dependency(
  link_with: static_library('hyphen', hyphen_sources, dependencies: common),
  dependencies: common,
)

hyphen_compile = executable('hyphen-compile', 'compile.c', native_tools ? hyphen_sources : [],
                            dependencies: native_tools ? tool_common : hyphen, native: native_tools)
english_patterns = custom_target(input: english, output: 'en_US.patterns',
                                 command: [tool_emulator, hyphen_compile, '@INPUT@', '@OUTPUT@'],
                                 install: true, install_dir: data_dir / 'hyphen')
data_folders += {'hyphen': meson.current_build_dir()}

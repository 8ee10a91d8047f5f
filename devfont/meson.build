if not terminal_only
  subdir('mkfontdesc')
  digester = executable('font-digest', 'digest/main.c', dependencies: tool_common,
                        native: native_tools)
endif

font_folder = custom_target(
  'font', output: 'font', depfile: 'font.d',
  command: [find_program('make_devices.py'), glyph_names, '@OUTPUT@', '@DEPFILE@',
            terminal_only ? [] : [describer, digester, tool_emulator]],
  install: true, install_dir: data_dir, install_tag: 'runtime')
data_folders += {'font': meson.current_build_dir() / 'font'}

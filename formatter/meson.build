subdir('troff')
subdir('preprocessors')
subdir('launch')

data_folders += {'tmac': meson.current_source_dir() / 'tmac'}
install_subdir('tmac', install_dir: data_dir)

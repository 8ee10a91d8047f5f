# Every page takes the programs' prefix, so that with one none of them replaces groff's.
pages = run_command('find', '.', '-path', './man/*.[1-9]', check: true).stdout().split()
foreach page : pages
  name = page.split('/')[-1]
  if terminal_only and name.endswith('.1') and fs.stem(name) not in programs
    continue
  endif
  install_data(page, rename: program_prefix + name,
               install_dir: get_option('mandir') / 'man' + name.split('.')[-1])
endforeach

# What roff --new copies.
data_folders += {'starters': meson.current_source_dir() / 'starters'}
install_subdir('starters', install_dir: data_dir)

subdir('completion')

names = []
foreach name, _ : programs
  names += program_prefix + name
endforeach
settings = {'PROGRAMS': ' '.join(names), 'PREFIX': program_prefix}

configure_file(input: 'zsh', output: '_' + program_prefix + 'troff', configuration: settings,
               install_dir: get_option('datadir') / 'zsh' / 'site-functions')

# bash-completion loads the file that has the name of the command being completed.
foreach name : names
  configure_file(input: 'bash.sh', output: name, configuration: settings,
                 install_dir: get_option('datadir') / 'bash-completion' / 'completions')
endforeach

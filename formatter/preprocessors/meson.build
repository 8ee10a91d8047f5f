subdir('library')

# Every other folder here holds a preprocessor, or a few small ones.
foreach folder : run_command('ls', check: true).stdout().split()
  if folder != 'library' and fs.is_dir(folder)
    subdir(folder)
  endif
endforeach

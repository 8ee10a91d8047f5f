subdir('picture')
subdir('page')
subdir('dterm')

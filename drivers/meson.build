subdir('face')
subdir('picture')
subdir('page')
subdir('dterm')

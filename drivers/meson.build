subdir('picture')
subdir('page')

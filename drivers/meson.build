subdir('control')
subdir('dterm')

if terminal_only
  subdir_done()
endif

subdir('face')
subdir('picture')
subdir('page')
subdir('dpost')
subdir('dhtml')
subdir('painter')
subdir('dcairo')
subdir('dpng')

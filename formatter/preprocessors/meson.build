subdir('tbl')

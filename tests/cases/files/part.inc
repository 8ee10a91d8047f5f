.tm in \n(.F at line \n(.c

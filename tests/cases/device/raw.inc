# kept \n% as it is

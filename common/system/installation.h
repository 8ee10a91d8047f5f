/* Where this program stands, and where the machine keeps other projects' files. */
#ifndef COMMON_SYSTEM_INSTALLATION_H
#define COMMON_SYSTEM_INSTALLATION_H

#include "common/system/search_path.h"

/*
 * The running program's own file, with links resolved; to be freed. NULL if neither the system nor
 * the name that the program was started by leads to it.
 */
char *installation_program(void);

/* Adds each of `count` paths, such as "lib", under each prefix that packages are installed to. */
void installation_add_prefixed(struct search_path *path, const char *const *names, size_t count);

#endif

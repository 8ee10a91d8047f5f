/*
 * The files that this process has read, so that no output replaces one. If the environment variable
 * TROFF_INPUTS names a descriptor, their paths go there too, each ended by a NUL: that is how a
 * launcher learns what its stages depend on.
 */
#ifndef COMMON_SYSTEM_INPUTS_H
#define COMMON_SYSTEM_INPUTS_H

#include <stdbool.h>
#include <sys/stat.h>

#define INPUTS_VARIABLE "TROFF_INPUTS"

/* Only regular files count. Any thread may call these. */
void inputs_note(const char *path, const struct stat *status);
void inputs_note_open(const char *path, int descriptor);

bool inputs_include(const char *path);

#endif

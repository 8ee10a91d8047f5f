/* The files that a run reads, as its stages tell of them (common/system/inputs.h). */
#ifndef FORMATTER_LAUNCH_DEPENDENCIES_H
#define FORMATTER_LAUNCH_DEPENDENCIES_H

#include "common/base/command.h"

#include <stdio.h>

/* Has the stages that start from now on write to the scratch file that this returns. */
FILE *dependencies_open(void);

/* Adds a path, as the stages do. */
void dependencies_add(FILE *list, const char *path);

/* The files in the list, each once. From now on they count as read by this process too. */
void dependencies_read(FILE *list, struct command *paths);

/* Writes a rule for make, which leaves out the system's files and our own. */
void dependencies_write_rule(const char *path, const char *target, const struct command *paths);

#endif

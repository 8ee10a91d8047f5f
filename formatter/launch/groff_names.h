/* What roff does when it is started under one of the names in libexec/troff/. */
#ifndef FORMATTER_LAUNCH_GROFF_NAMES_H
#define FORMATTER_LAUNCH_GROFF_NAMES_H

#include "formatter/launch/job.h"

/*
 * Reads the command line as the program `name` would, or as roff if groff has no such program. For
 * grog and the drivers, it does the work too and does not return.
 */
void groff_names_read(struct job *job, const char *name, int argc, char **argv);

#endif

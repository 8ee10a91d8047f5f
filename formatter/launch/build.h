/* One run of roff over a document, from its files to its result. */
#ifndef FORMATTER_LAUNCH_BUILD_H
#define FORMATTER_LAUNCH_BUILD_H

#include "formatter/launch/job.h"

#include <stdio.h>

/* `inputs` is from dependencies_open, or NULL if no file is written. Returns the exit status. */
int build_document(const struct job *job, FILE *inputs);

#endif

/* roff's command line, which takes groff's too. */
#ifndef FORMATTER_LAUNCH_OPTIONS_H
#define FORMATTER_LAUNCH_OPTIONS_H

#include "formatter/launch/job.h"

/*
 * `job` is zeroed, or has the defaults of one of groff's names. Paths that the stages get are
 * absolute under --untrusted, which starts them elsewhere.
 */
void options_read(struct job *job, int argc, char **argv);

#endif

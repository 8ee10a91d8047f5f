/* A run of the formatter, from setting up its layers to the last page. */
#ifndef FORMATTER_TROFF_RUN_H
#define FORMATTER_TROFF_RUN_H

#include "formatter/troff/language/troff.h"

/* Formats all the input, as the options in `t` ask, and ends the program. */
_Noreturn void troff_run(struct troff *t);

#endif

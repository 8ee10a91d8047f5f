/* Reading the arguments of a macro or string, and interpolating them (manual, §7.3). */
#ifndef FORMATTER_TROFF_LANGUAGE_ARGUMENTS_H
#define FORMATTER_TROFF_LANGUAGE_ARGUMENTS_H

#include "formatter/troff/input/arguments.h"

struct troff;

/* Reads in copy mode up to `terminator` (a newline or `]`), and consumes that. */
struct arguments *arguments_read(struct troff *t, int terminator);

/* Pushes what \$ gives for a number, `*`, `@` or `^`. */
void arguments_interpolate(struct troff *t, const char *which);

#endif

/* The fast path for a macro's arguments. */
#ifndef FORMATTER_TROFF_LANGUAGE_FAST_ARGUMENTS_H
#define FORMATTER_TROFF_LANGUAGE_FAST_ARGUMENTS_H

#include <stdbool.h>

struct arguments;
struct troff;

/*
 * Reads as many whole arguments as it can from the input that comes next. Returns true if that was
 * all of them, and the newline has been read too.
 */
bool fast_arguments(struct troff *t, struct arguments *arguments);

#endif

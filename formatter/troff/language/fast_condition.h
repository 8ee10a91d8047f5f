/* The fast path for a condition that is an expression, tests a name or compares plain words. */
#ifndef FORMATTER_TROFF_LANGUAGE_FAST_CONDITION_H
#define FORMATTER_TROFF_LANGUAGE_FAST_CONDITION_H

#include <stdbool.h>

struct troff;

/*
 * Reads the condition that follows the current token, and makes the token after it current. If it
 * returns false, nothing has been read.
 */
bool fast_condition(struct troff *t, bool *holds);

#endif

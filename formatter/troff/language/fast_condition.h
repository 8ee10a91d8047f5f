/* The fast path for a condition that is an expression, tests a name or compares plain words. */
#ifndef FORMATTER_TROFF_LANGUAGE_FAST_CONDITION_H
#define FORMATTER_TROFF_LANGUAGE_FAST_CONDITION_H

#include "formatter/troff/language/fast_input.h"

/*
 * Reads the condition that follows the current token, and makes the token after it current. If it
 * returns false, nothing has been read.
 */
bool fast_condition(struct troff *t, bool *holds);

/* The same for a condition at `at`. Returns where it ends, or NULL. */
const char *fast_condition_at(const struct fast_input *in, const char *at, bool *holds);

/* Where to go on after a condition that ends at `at`: in its branch, or past that; or NULL. */
const char *fast_condition_branch(const struct fast_input *in, const char *at, bool holds);

#endif

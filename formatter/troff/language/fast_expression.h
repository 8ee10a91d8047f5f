/* The fast path for expressions, which pushes no register's digits. */
#ifndef FORMATTER_TROFF_LANGUAGE_FAST_EXPRESSION_H
#define FORMATTER_TROFF_LANGUAGE_FAST_EXPRESSION_H

#include "formatter/troff/language/fast_input.h"

/*
 * As expression_read_number, for a whole number at `at`, after any spaces. Returns where it ends,
 * or NULL.
 */
const char *fast_expression_at(const struct fast_input *in, const char *at, char scale, int *sign,
			       double *value);

/* The same for the input that comes next. If it returns false, nothing has been read. */
bool fast_expression(struct troff *t, char scale, int *sign, double *value);

#endif

/* The fast path for expressions, which pushes no register's digits. */
#ifndef FORMATTER_TROFF_LANGUAGE_FAST_EXPRESSION_H
#define FORMATTER_TROFF_LANGUAGE_FAST_EXPRESSION_H

#include <stdbool.h>

struct troff;

/*
 * As expression_read_number, for a whole number that starts at `at` in the top source, after any
 * spaces. If it returns false, nothing has been read.
 */
bool fast_expression(struct troff *t, const char *at, char scale, int *sign, double *value);

#endif

/* Numerical expressions, read from the current token on (manual, §1.3 and §1.4). */
#ifndef FORMATTER_TROFF_LANGUAGE_EXPRESSION_H
#define FORMATTER_TROFF_LANGUAGE_EXPRESSION_H

#include <stdbool.h>
#include <stdint.h>

struct troff;

/*
 * `scale` is the default scale indicator, or 0 where indicators are ignored. Each returns false
 * after a warning, and leaves the first token past the expression as the current one.
 */
bool expression_read(struct troff *t, char scale, int32_t *value);

/* A leading sign adds to or takes from `base`. */
bool expression_read_relative(struct troff *t, char scale, int32_t base, int32_t *value);

/* In floating point if `real`. A leading sign is taken off and reported if `sign` is not NULL. */
bool expression_read_number(struct troff *t, char scale, bool real, int *sign, double *value);

/* Reads one with no warning, and says whether it was well formed. */
bool expression_is_valid(struct troff *t);

#endif

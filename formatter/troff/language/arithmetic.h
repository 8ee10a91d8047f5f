/* What the operators and scale indicators of an expression mean (manual, §1.3 and §1.4). */
#ifndef FORMATTER_TROFF_LANGUAGE_ARITHMETIC_H
#define FORMATTER_TROFF_LANGUAGE_ARITHMETIC_H

#include <math.h>
#include <stdbool.h>
#include <stdint.h>

struct troff;

/* An operator is its character, or one of these. */
enum { AT_MOST = 256, AT_LEAST, UNEQUAL, MINIMUM, MAXIMUM };

static inline bool arithmetic_is_in_range(double value, bool real)
{
	return real ? fabs(value) < 1e18 : value >= INT32_MIN && value <= INT32_MAX;
}

static inline bool arithmetic_starts_operator(int c)
{
	return c == '+' || c == '-' || c == '*' || c == '/' || c == '%' || c == '&' || c == ':' ||
	       c == '=' || c == '<' || c == '>';
}

/* The operator that two characters make together, or 0. */
static inline int arithmetic_paired_operator(int first, int second)
{
	if (first == '<')
		return second == '='   ? AT_MOST
		       : second == '?' ? MINIMUM
		       : second == '>' ? UNEQUAL
				       : 0;
	if (first == '>')
		return second == '=' ? AT_LEAST : second == '?' ? MAXIMUM : 0;
	return first == '=' && second == '=' ? '=' : 0;
}

/* The manual's scale indicators, which every dialect has. */
static inline bool arithmetic_is_classic_indicator(int c)
{
	return c == 'i' || c == 'c' || c == 'P' || c == 'm' || c == 'n' || c == 'p' || c == 'u' ||
	       c == 'v';
}

/* `digits / divisor` of an indicator's unit, in basic units and not rounded. */
double arithmetic_scale(struct troff *t, double digits, double divisor, int indicator);

/* A divisor must not be 0. */
double arithmetic_apply(int operation, double left, double right, bool real);

#endif

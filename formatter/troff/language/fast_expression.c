#include "formatter/troff/language/fast_expression.h"

#include "formatter/troff/language/arithmetic.h"

enum { DEEPEST = 8, MOST_DIGITS = 6 };

/* Each function here returns where its part ends, or NULL if that is not for the fast path. */
static const char *read_terms(struct troff *t, const char *at, char scale, int depth,
			      double *value);

static bool is_digit(int c)
{
	return c >= '0' && c <= '9';
}

static const char *skip_spaces(const struct troff *t, const char *at)
{
	while (fast_byte(t, at) == ' ')
		at++;
	return at;
}

/* Any scale indicator after the number `*value / divisor`. */
static inline const char *read_scale(struct troff *t, const char *at, char scale, double divisor,
				     double *value)
{
	int c = fast_byte(t, at);

	if (c >= 'P' && scale && arithmetic_is_classic_indicator(c)) {
		scale = (char)c;
		at++;
	}
	if ((scale && scale != 'u') || divisor != 1) {
		*value = arithmetic_scale(t, *value, divisor, scale);
		if (!arithmetic_is_in_range(*value, false))
			return NULL;
		*value = (int32_t)*value;
	}
	return at;
}

static const char *read_literal(struct troff *t, const char *at, char scale, double *value)
{
	int32_t digits = 0;
	int32_t divisor = 1;
	int count = 0;

	for (; is_digit(fast_byte(t, at)) && count < MOST_DIGITS; count++)
		digits = digits * 10 + (*at++ - '0');
	if (fast_byte(t, at) == '.') {
		for (at++; is_digit(fast_byte(t, at)) && count < MOST_DIGITS; count++) {
			digits = digits * 10 + (*at++ - '0');
			divisor *= 10;
		}
	}
	*value = digits;
	return count ? read_scale(t, at, scale, divisor, value) : NULL;
}

/* A negative register brings a minus with it, and that too goes into `*sign` if it comes first. */
static inline const char *read_term(struct troff *t, const char *at, char scale, int depth,
				    int *sign, double *value)
{
	bool is_negative = fast_byte(t, at) == '-';
	int32_t number;

	at += is_negative;
	int c = fast_byte(t, at);

	if (c == '\\' && fast_byte(t, at + 1) == 'n') {
		at += 2;
		if (!fast_register(t, &at, &number) || number == INT32_MIN)
			return NULL;
		if (number < 0 && sign)
			*sign = -1;
		else if (number < 0)
			is_negative = !is_negative;
		*value = number < 0 ? -number : number;
		at = read_scale(t, at, scale, 1, value);
	} else if (c == '(' && depth < DEEPEST) {
		at = read_terms(t, at + 1, scale, depth + 1, value);
		at = at && fast_byte(t, at) == ')' ? at + 1 : NULL;
	} else {
		at = read_literal(t, at, scale, value);
	}
	if (at && is_negative)
		*value = 0 - *value;
	return at;
}

/* 0 if there is none at `*at`. */
static inline int read_operator(const struct troff *t, const char **at)
{
	int c = fast_byte(t, *at);

	if (!arithmetic_starts_operator(c))
		return 0;
	int pair = arithmetic_paired_operator(c, fast_byte(t, ++*at));

	*at += pair != 0;
	return pair ? pair : c;
}

/* Goes on from a first term, which is in `*value`. */
static const char *read_rest(struct troff *t, const char *at, char scale, int depth, double *value)
{
	while (at) {
		double right;

		at = depth ? skip_spaces(t, at) : at;
		int operation = read_operator(t, &at);

		if (!operation)
			break;
		at = read_term(t, depth ? skip_spaces(t, at) : at, scale, depth, NULL, &right);
		if (!at || ((operation == '/' || operation == '%') && right == 0))
			return NULL;
		*value = arithmetic_apply(operation, *value, right, false);
		if (!arithmetic_is_in_range(*value, false))
			return NULL;
	}
	return at;
}

static const char *read_terms(struct troff *t, const char *at, char scale, int depth, double *value)
{
	return read_rest(t, read_term(t, skip_spaces(t, at), scale, depth, NULL, value), scale,
			 depth, value);
}

/* Whether what is at `at` can neither continue an expression nor bring in anything that could. */
static bool ends_expression(const struct troff *t, const char *at)
{
	int c = fast_byte(t, at);

	return c == ' ' || c == '\n' || c == '\'' ||
	       ((c == BYTE_CODE || c == '\\') && fast_byte(t, at + 1) == '{');
}

bool fast_expression(struct troff *t, const char *at, char scale, int *sign, double *value)
{
	if (!fast_paths_apply(t) || scale == 'z')
		return false;
	at = skip_spaces(t, at);
	if (sign) {
		*sign = (fast_byte(t, at) == '+') - (fast_byte(t, at) == '-');
		at += *sign != 0;
	}
	at = read_term(t, at, scale, 0, sign && !*sign ? sign : NULL, value);
	if (at && !ends_expression(t, at))
		at = read_rest(t, at, scale, 0, value);
	if (!at || !ends_expression(t, at))
		return false;
	t->input.at = at;
	token_next(t);
	return true;
}

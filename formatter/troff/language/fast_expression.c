#include "formatter/troff/language/fast_expression.h"

#include "formatter/troff/language/arithmetic.h"
#include "formatter/troff/language/fast_copy.h"
#include "formatter/troff/language/fast_names.h"
#include "formatter/troff/language/scan.h"

/* Most expressions are one term, which takes less time to read than a call does. */
#define ALWAYS_INLINE static inline __attribute__((always_inline))

enum { DEEPEST = 8, MOST_DIGITS = 6 };

struct reader {
	const struct fast_input *in;
	char scale;
	int depth; /* of parentheses */
	bool takes_registers;
};

/* Each function here returns where its part ends, or NULL if that is not for the fast path. */

static const char *read_parenthesis(struct reader reader, const char *at, double *value);

static bool is_digit(int c)
{
	return c >= '0' && c <= '9';
}

/* Any scale indicator after the number `*value / divisor`. */
static inline const char *read_scale(const struct reader *reader, const char *at, int32_t divisor,
				     double *value)
{
	int c = fast_byte(reader->in, at);
	char scale = reader->scale;

	if (scale == 'z' ? c == 'u' && !reader->in->t->input.compatible
			 : c >= 'P' && scale && arithmetic_is_classic_indicator(c)) {
		scale = (char)c;
		at++;
	}
	if ((scale && scale != 'u') || divisor != 1) {
		*value = arithmetic_scale(reader->in->t, *value, divisor, scale);
		if (!arithmetic_is_in_range(*value, false))
			return NULL;
		*value = (int32_t)*value;
	}
	return at;
}

static inline const char *read_literal(const struct reader *reader, const char *at, double *value)
{
	const struct fast_input *in = reader->in;
	int64_t digits = 0;
	int32_t divisor = 1;
	int count = 0;

	for (; is_digit(fast_byte(in, at)) && digits < INT32_MAX / 10; count++)
		digits = digits * 10 + (*at++ - '0');
	if (fast_byte(in, at) == '.') {
		for (at++; is_digit(fast_byte(in, at)) && count < MOST_DIGITS; count++) {
			digits = digits * 10 + (*at++ - '0');
			divisor *= 10;
		}
	}
	*value = (double)digits;
	return count ? read_scale(reader, at, divisor, value) : NULL;
}

/* A negative register brings a minus with it, and that too goes into `*sign` if it comes first. */
ALWAYS_INLINE const char *read_term(const struct reader *reader, const char *at, int *sign,
				    double *value)
{
	const struct fast_input *in = reader->in;
	bool is_negative = fast_byte(in, at) == '-';

	at += is_negative;
	int c = fast_byte(in, at);

	if (c == '\\' && fast_byte(in, at + 1) == 'n' && reader->takes_registers) {
		const char *after = at + 2;
		const struct reg *reg = fast_register(in, &after);

		if (!reg || !register_is_plain(reg))
			return NULL;
		double number = register_number(in->t, reg);

		if (number < -INT32_MAX)
			return NULL;
		if (number < 0 && sign)
			*sign = -1;
		else if (number < 0)
			is_negative = !is_negative;
		*value = fabs(number);
		at = read_scale(reader, after, 1, value);
	} else if (c == '(') {
		at = read_parenthesis(*reader, at + 1, value);
	} else {
		at = read_literal(reader, at, value);
	}
	if (at && is_negative)
		*value = 0 - *value;
	return at;
}

/* 0 if there is none at `*at`. */
static inline int read_operator(const struct fast_input *in, const char **at)
{
	int c = fast_byte(in, *at);

	if (!arithmetic_starts_operator(c))
		return 0;
	int pair = arithmetic_paired_operator(c, fast_byte(in, ++*at));

	*at += pair != 0;
	return pair ? pair : c;
}

/* Goes on from a first term, which is in `*value`. */
static const char *read_rest(const struct reader *reader, const char *at, double *value)
{
	const struct fast_input *in = reader->in;

	while (at) {
		double right;

		at = reader->depth ? fast_skip_spaces(in, at) : at;
		int operation = read_operator(in, &at);

		if (!operation)
			break;
		at = read_term(reader, reader->depth ? fast_skip_spaces(in, at) : at, NULL, &right);
		if (!at || ((operation == '/' || operation == '%') && right == 0))
			return NULL;
		*value = arithmetic_apply(operation, *value, right, false);
		if (!arithmetic_is_in_range(*value, false))
			return NULL;
	}
	return at;
}

static const char *read_parenthesis(struct reader reader, const char *at, double *value)
{
	int c = fast_byte(reader.in, at);

	if (++reader.depth > DEEPEST)
		return NULL;
	if (arithmetic_is_classic_indicator(c) && fast_byte(reader.in, at + 1) == ';') {
		reader.scale = (char)c;
		at += 2;
	}
	at = read_rest(&reader, read_term(&reader, fast_skip_spaces(reader.in, at), NULL, value),
		       value);
	return at && fast_byte(reader.in, at) == ')' ? at + 1 : NULL;
}

ALWAYS_INLINE const char *read_signed(const struct reader *reader, const char *at, int *sign,
				      double *value)
{
	if (sign) {
		*sign = (fast_byte(reader->in, at) == '+') - (fast_byte(reader->in, at) == '-');
		at += *sign != 0;
	}
	at = read_term(reader, at, sign && !*sign ? sign : NULL, value);
	return at && !fast_ends_word(fast_byte(reader->in, at)) ? read_rest(reader, at, value) : at;
}

/* Whether what is at `at` can neither continue an expression nor bring in anything that could. */
static bool ends_expression(const struct fast_input *in, const char *at)
{
	int c = fast_byte(in, at);

	return c == ' ' || c == '\n' || c == '\'' ||
	       ((c == BYTE_CODE || c == '\\') && fast_byte(in, at + 1) == '{');
}

/* A string or an argument may hold any part of an expression, so the whole is copied out first. */
static const char *read_copy(const struct fast_input *in, const char *at, char scale, int *sign,
			     double *value)
{
	struct buffer *copy = &in->t->interpreter.copied;

	copy->length = 0;
	at = fast_copy_from(in, at, copy, (struct plain_stop){' ' + 1, '\''});
	if (!copy->length || !ends_expression(in, at))
		return NULL;
	const struct fast_input copied = {in->t, .end = copy->bytes + copy->length};
	const struct reader reader = {&copied, .scale = scale};

	return read_signed(&reader, copy->bytes, sign, value) == copied.end ? at : NULL;
}

const char *fast_expression_at(const struct fast_input *in, const char *at, char scale, int *sign,
			       double *value)
{
	const struct reader reader = {in, scale, .takes_registers = true};

	at = fast_skip_spaces(in, at);
	const char *end = read_signed(&reader, at, sign, value);

	return end && ends_expression(in, end) ? end : read_copy(in, at, scale, sign, value);
}

bool fast_expression(struct troff *t, char scale, int *sign, double *value)
{
	const struct fast_input in = fast_input_at_hand(t);
	const char *end = fast_paths_apply(t)
				  ? fast_expression_at(&in, t->input.at, scale, sign, value)
				  : NULL;

	if (!end)
		return false;
	t->input.at = end;
	token_next(t);
	return true;
}

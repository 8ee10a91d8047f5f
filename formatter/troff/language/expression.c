#include "formatter/troff/language/expression.h"

#include "formatter/troff/language/arithmetic.h"
#include "formatter/troff/language/fast_expression.h"
#include "formatter/troff/language/scan.h"
#include "formatter/troff/line/line.h"

/* Whole numbers are computed in doubles too: they hold 32 bits exactly, and show any overflow. */
struct reader {
	struct troff *t;
	char scale;
	bool real;
	bool strict; /* for \B: nothing is forgiven and nothing is said */
	bool in_parentheses;
};

static bool fail(const struct reader *reader, const char *message)
{
	if (!reader->strict)
		report_mistake(&reader->t->core, "%s", message);
	return false;
}

static bool check_range(const struct reader *reader, double value)
{
	return arithmetic_is_in_range(value, reader->real) || fail(reader, "a number overflows");
}

static bool is_digit(int c)
{
	return c >= '0' && c <= '9';
}

static bool is_indicator(const struct troff *t, int c)
{
	switch (c) {
	case 'f':
	case 'M':
	case 's':
	case 'z':
		return t->core.dialect.has_extra_scales || !t->input.compatible;
	case 't':
	case 'T':
	case 'D':
	case 'C':
		return t->core.dialect.has_printers_numbers;
	default:
		return arithmetic_is_classic_indicator(c);
	}
}

/*
 * Units of two letters, as CSS and TeX have them, are read by their first letter. That is right for
 * cm, in and pt, unless the expression goes on; the rest would silently mean something else.
 */
static void check_foreign_unit(const struct reader *reader)
{
	static const struct {
		char letters[3];
		const char *advice;
	} units[] = {
		{"mm", "m is an em; for millimetres use centimetres, as in 2.5c"},
		{"em", "write m for an em"},
		{"px", "p is a point"},
		{"pc", "write P for a pica"},
		{"cm", NULL},
		{"in", NULL},
		{"pt", NULL},
	};
	struct troff *t = reader->t;
	int second = input_peek(&t->input);

	for (size_t i = 0; i < COUNT_OF(units) && !reader->strict; i++) {
		if (t->token.c != units[i].letters[0] || second != units[i].letters[1] ||
		    (t->token.c == 'e' && reader->scale == 'm'))
			continue;
		if (units[i].advice)
			report_warning(&t->core, WARN_NUMBER, "'%s' is no scale indicator: %s",
				       units[i].letters, units[i].advice);
		else if (t->input.at + 1 < t->input.end && t->input.at[1] &&
			 strchr("+-*/", t->input.at[1]))
			report_warning(&t->core, WARN_NUMBER,
				       "'%s' ends the expression; write just %c", units[i].letters,
				       t->token.c);
	}
}

/* The scale of a number: the indicator that follows it, if it suits, or else the default. */
static int read_indicator(const struct reader *reader)
{
	struct troff *t = reader->t;
	int given = t->token.c;
	char scale = reader->scale;

	if (given >= 'a' && input_peek(&t->input) >= 'a')
		check_foreign_unit(reader);
	if (!is_indicator(t, given))
		return scale;
	/* A size is counted in scaled points already. */
	if (scale == 'z' && given == 's') {
		token_next(t);
		return 'u';
	}
	bool suits = scale == 'z' ? given == 'z' || (given == 'u' && !t->input.compatible)
				  : scale == 'u' || (scale && given != 'z');

	if (!suits && !reader->strict && !(scale == 'z' && given == 'p'))
		report_warning(&t->core, WARN_SCALE, "the scale indicator '%c' means nothing here",
			       given);
	token_next(t);
	return suits ? given : scale;
}

static void read_exponent(struct troff *t, double *digits, double *divisor)
{
	int next = input_peek(&t->input);
	int power = 0;

	if (t->token.c != 'e' || !(next == '+' || next == '-' || is_digit(next)))
		return;
	token_next(t);
	bool is_negative = t->token.c == '-';

	if (!is_digit(t->token.c))
		token_next(t);
	for (; is_digit(t->token.c); token_next(t))
		power = (int)units_min(power * 10 + t->token.c - '0', 100);
	while (power--)
		*(is_negative ? divisor : digits) *= 10;
}

static bool read_literal(const struct reader *reader, double *value)
{
	const double finest = reader->real ? 1e12 : 1e6;
	struct troff *t = reader->t;
	double digits = 0;
	double divisor = 1;

	for (; is_digit(t->token.c); token_next(t))
		digits = digits < 1e30 ? digits * 10 + (t->token.c - '0') : digits;
	if (token_take(t, '.')) {
		for (; is_digit(t->token.c); token_next(t)) {
			if (divisor < finest && (reader->real || digits < INT32_MAX / 10)) {
				digits = digits * 10 + (t->token.c - '0');
				divisor *= 10;
			}
		}
	}
	if (reader->real || t->core.dialect.has_printers_numbers)
		read_exponent(t, &digits, &divisor);
	int indicator = read_indicator(reader);

	*value = indicator == 'u' && divisor == 1 ? digits
						  : arithmetic_scale(t, digits, divisor, indicator);
	if (!reader->real && *value < 1e18)
		*value = (double)(int64_t)*value;
	return check_range(reader, *value);
}

static bool read_terms(struct reader reader, double *value);

static bool read_parenthesis(struct reader reader, double *value)
{
	struct troff *t = reader.t;
	int c = t->token.c;

	if (c == ')') {
		if (reader.strict)
			return false;
		report_warning(&t->core, WARN_SYNTAX, "the parentheses are empty");
		token_next(t);
		*value = 0;
		return true;
	}
	if (is_indicator(t, c)) {
		token_next(t);
		if (!token_take(t, ';'))
			return fail(&reader,
				    "a ';' must follow the scale indicator in parentheses");
		reader.scale = (char)c;
	} else if (token_take(t, ';')) {
		reader.scale = 0;
	}
	reader.in_parentheses = true;
	if (!read_terms(reader, value))
		return false;
	if (token_take(t, ')'))
		return true;
	if (!reader.strict)
		report_warning(&t->core, WARN_SYNTAX, "a ')' is missing before %s",
			       token_describe(t, &t->token));
	return !reader.strict;
}

static bool read_term(const struct reader *reader, double *value);

static bool read_absolute_place(const struct reader *reader, double *value)
{
	struct troff *t = reader->t;

	if (!read_term(reader, value))
		return false;
	*value -= (double)(reader->scale == 'v' ? t->page.current->position
						: line_input_position(&t->setter));
	return check_range(reader, *value);
}

static bool read_unsigned_term(const struct reader *reader, double *value)
{
	struct troff *t = reader->t;
	int c = t->token.c;

	if (is_digit(c) || c == '.')
		return read_literal(reader, value);
	if (c == '(' || c == '|') {
		budget_enter(&t->core);
		token_next(t);
		bool is_valid = c == '(' ? read_parenthesis(*reader, value)
					 : read_absolute_place(reader, value);

		budget_leave(&t->core);
		return is_valid;
	}
	if (reader->strict)
		return false;
	if (c > 0 && c < 0x80 && strchr("/*%:&><=", c)) {
		report_warning(&t->core, WARN_SYNTAX,
			       "nothing comes before the '%c'; taking it as 0", c);
		*value = 0;
		return true;
	}
	enum warning kind = WARN_NUMBER;

	if (token_is_escape(&t->token, '}'))
		kind = WARN_RIGHT_BRACE;
	else if (t->token.kind == TOKEN_TAB)
		kind = WARN_TAB;
	report_warning(&t->core, kind, "a number is expected, not %s",
		       token_describe(t, &t->token));
	return false;
}

static bool read_term(const struct reader *reader, double *value)
{
	struct troff *t = reader->t;
	bool is_negative = false;

	for (;; token_next(t)) {
		if (t->token.c == '-')
			is_negative = !is_negative;
		else if (t->token.c != '+' &&
			 !(reader->in_parentheses && t->token.kind == TOKEN_SPACE))
			break;
	}
	if (!read_unsigned_term(reader, value))
		return false;
	if (is_negative)
		*value = 0 - *value;
	return true;
}

/* 0 if the current token starts none. */
static int read_operator(struct troff *t)
{
	int c = t->token.c;

	if (!arithmetic_starts_operator(c))
		return 0;
	token_next(t);
	int pair = arithmetic_paired_operator(c, t->token.c);

	if (pair)
		token_next(t);
	return pair ? pair : c;
}

/* Left to right, with no precedence. */
static bool read_terms(struct reader reader, double *value)
{
	if (!read_term(&reader, value))
		return false;
	for (;;) {
		double right;

		if (reader.in_parentheses)
			token_skip_spaces(reader.t);
		int operation = read_operator(reader.t);

		if (!operation)
			return true;
		if (!read_term(&reader, &right))
			return false;
		if ((operation == '/' || operation == '%') && right == 0)
			return fail(&reader, "a number is divided by zero");
		*value = arithmetic_apply(operation, *value, right, reader.real);
		if (!check_range(&reader, *value))
			return false;
	}
}

bool expression_read_number(struct troff *t, char scale, bool real, int *sign, double *value)
{
	struct reader reader = {.t = t, .scale = scale, .real = real};

	if (t->token.kind == TOKEN_SPACE && !real && fast_expression(t, scale, sign, value))
		return true;
	token_skip_blanks(t);
	if (t->token.kind == TOKEN_NEWLINE) {
		report_warning(&t->core, WARN_MISSING, "a number is missing");
		return false;
	}
	if (sign) {
		*sign = (t->token.c == '+') - (t->token.c == '-');
		if (*sign)
			token_next(t);
	}
	return read_terms(reader, value) && check_range(&reader, *value);
}

bool expression_read(struct troff *t, char scale, int32_t *value)
{
	double number;

	if (!expression_read_number(t, scale, false, NULL, &number))
		return false;
	*value = (int32_t)number;
	return true;
}

bool expression_read_relative(struct troff *t, char scale, int32_t base, int32_t *value)
{
	double number;
	int sign;

	if (!expression_read_number(t, scale, false, &sign, &number))
		return false;
	if (sign)
		number = base + sign * number;
	if (!check_range(&(struct reader){.t = t}, number))
		return false;
	*value = (int32_t)number;
	return true;
}

bool expression_is_valid(struct troff *t)
{
	double value;

	token_skip_spaces(t);
	return read_terms((struct reader){.t = t, .scale = 'u', .strict = true}, &value);
}

/* Numbers, positions and strings, which are evaluated as they are read. */
#include "formatter/preprocessors/pic/parse.h"

#include <stdio.h>

enum level {
	LEVEL_NONE,
	LEVEL_OR,
	LEVEL_AND,
	LEVEL_EQUALITY,
	LEVEL_ORDER,
	LEVEL_SUM,
	LEVEL_PRODUCT,
	LEVEL_POWER
};

static struct value parse_level(struct pic *pic, enum level least);

static struct value position(struct pic *pic, struct point point)
{
	if (!isfinite(point.x) || !isfinite(point.y))
		pic_fail(pic, "a calculation has no result, or one that is too large");
	return (struct value){true, point, NULL};
}

static struct value number(struct pic *pic, double value)
{
	return (struct value){false, position(pic, (struct point){value, value}).point, NULL};
}

static double as_number(struct pic *pic, struct value value)
{
	if (value.is_position)
		pic_fail(pic, "expected a number, not a position");
	return value.point.x;
}

bool starts_string(const struct pic *pic)
{
	return pic->token.kind == TOKEN_STRING || pic->token.kind == WORD_SPRINTF;
}

bool starts_expression(const struct pic *pic)
{
	int kind = pic->token.kind;

	if (kind == TOKEN_VARIABLE)
		return pic->token.symbol->has_value;
	return kind == TOKEN_NUMBER || kind == TOKEN_FUNCTION || kind == '(' || kind == '-' ||
	       kind == '+' || kind == '!' || starts_place(pic);
}

/* Adds one number as the conversion that `text` starts with asks, and returns what follows that. */
static const char *convert(struct pic *pic, const char *text, double value)
{
	enum { DIGITS_MAX = 2, FLAGS_MAX = 5 };
	size_t flags = strspn(text + 1, "-+ #0");
	size_t width = strspn(text + 1 + flags, "0123456789");
	const char *end = text + 1 + flags + width;
	size_t precision = *end == '.' ? strspn(++end, "0123456789") : 0;
	char conversion[FLAGS_MAX + 2 * DIGITS_MAX + sizeof "%..0f"];

	end += precision;
	bool is_whole = (*end == 'd' || *end == 'i') && !memchr(text, '.', (size_t)(end - text));

	if (flags > FLAGS_MAX || width > DIGITS_MAX || precision > DIGITS_MAX || !*end ||
	    !(is_whole || strchr("eEfgG", *end)))
		pic_fail(pic,
			 "sprintf takes %%d, %%e, %%f and %%g, with widths of up to two digits");
	snprintf(conversion, sizeof conversion, "%.*s%s", (int)(end - text) + !is_whole, text,
		 is_whole ? ".0f" : "");
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wformat-nonliteral"
	buffer_printf(&pic->scratch, conversion, is_whole ? trunc(value) : value);
#pragma GCC diagnostic pop
	return end + 1;
}

const char *format_numbers(struct pic *pic, const char *format, const double *numbers, size_t count)
{
	size_t used = 0;

	pic->scratch.length = 0;
	while (*format) {
		if (*format != '%' || format[1] == '%') {
			buffer_add_byte(&pic->scratch, *format);
			format += *format == '%' ? 2 : 1;
		} else if (used < count) {
			format = convert(pic, format, numbers[used++]);
		} else {
			pic_fail(pic, "sprintf has too few arguments for its format");
		}
	}
	return pic_copy(pic, buffer_string(&pic->scratch), pic->scratch.length);
}

static const char *parse_quoted(struct pic *pic)
{
	const char *text = pic_copy(pic, buffer_string(&pic->token.text), pic->token.text.length);

	token_expect(pic, TOKEN_STRING, "a string");
	return text;
}

const char *parse_string(struct pic *pic)
{
	double *numbers = NULL;
	size_t count = 0;

	if (!token_take(pic, WORD_SPRINTF))
		return parse_quoted(pic);
	token_expect(pic, '(', "'('");
	const char *format = parse_quoted(pic);

	while (token_take(pic, ',')) {
		numbers = pic_extend(pic, numbers, count, sizeof *numbers);
		numbers[count++] = parse_number(pic);
	}
	token_expect(pic, ')', "')'");
	return format_numbers(pic, format, numbers, count);
}

/* From 0 up to 1. The generator is our own so that a picture is the same on every system. */
static double next_random(struct pic *pic)
{
	pic->random = pic->random * 1664525U + 1013904223U;
	return pic->random / (UINT32_MAX + 1.0);
}

static double apply_function(struct pic *pic, enum function function, double a, double b)
{
	switch (function) {
	case FUNCTION_SIN:
		return sin(a);
	case FUNCTION_COS:
		return cos(a);
	case FUNCTION_LOG:
		return log10(a);
	case FUNCTION_EXP:
		return pow(10, a);
	case FUNCTION_SQRT:
		return sqrt(a);
	case FUNCTION_INT:
		return trunc(a) + 0.0; /* the sum makes -0 into 0 */
	case FUNCTION_RAND:
		return 1 + floor(a * next_random(pic));
	case FUNCTION_ATAN2:
		return atan2(a, b);
	case FUNCTION_MAX:
		return fmax(a, b);
	case FUNCTION_MIN:
		return fmin(a, b);
	default:
		pic->random = (uint32_t)fmod(fabs(a), UINT32_MAX);
		return 0;
	}
}

static double parse_call(struct pic *pic)
{
	enum function function = (enum function)pic->token.detail;
	double second = 0;

	token_next(pic);
	token_expect(pic, '(', "'('");
	if (function == FUNCTION_RAND && token_take(pic, ')'))
		return next_random(pic);
	double first = parse_number(pic);

	if (function >= FUNCTION_ATAN2) {
		token_expect(pic, ',', "','");
		second = parse_number(pic);
	}
	token_expect(pic, ')', "')'");
	return apply_function(pic, function, first, second);
}

static bool parse_string_comparison(struct pic *pic)
{
	const char *first = parse_string(pic);
	bool equal = token_take(pic, TOKEN_EQUAL);

	if (!equal)
		token_expect(pic, TOKEN_UNEQUAL, "'==' or '!=' after a string");
	return (strcmp(first, parse_string(pic)) == 0) == equal;
}

struct value parse_primary(struct pic *pic)
{
	const struct token *token = &pic->token;
	struct value value;

	if (token->kind == TOKEN_VARIABLE && !token->symbol->has_value)
		pic_fail(pic, "there is no variable '%s'", token->symbol->name);
	if (token->kind == TOKEN_NUMBER || token->kind == TOKEN_VARIABLE) {
		value = number(pic, token->symbol ? token->symbol->value : token->number);
		token_next(pic);
		return value;
	}
	if (token->kind == TOKEN_FUNCTION)
		return number(pic, parse_call(pic));
	if (starts_string(pic))
		return number(pic, parse_string_comparison(pic));
	if (starts_place(pic))
		return parse_place(pic);
	token_expect(pic, '(', "a number or a position");
	value = parse_either(pic);
	if (token_take(pic, ','))
		value = position(pic, (struct point){value.point.x, parse_either(pic).point.y});
	token_expect(pic, ')', "')'");
	if (value.is_position && token->kind == TOKEN_MEASURE && token->detail <= MEASURE_Y) {
		value = number(pic, token->detail == MEASURE_X ? value.point.x : value.point.y);
		token_next(pic);
	}
	return value;
}

static struct value parse_signed(struct pic *pic)
{
	if (token_take(pic, '-'))
		return number(pic, 0 - as_number(pic, parse_level(pic, LEVEL_POWER)));
	if (token_take(pic, '+'))
		return parse_level(pic, LEVEL_POWER);
	if (token_take(pic, '!'))
		return number(pic, as_number(pic, parse_level(pic, LEVEL_POWER)) == 0);
	return parse_primary(pic);
}

static enum level operator_level(int kind)
{
	switch (kind) {
	case TOKEN_OR:
		return LEVEL_OR;
	case TOKEN_AND:
		return LEVEL_AND;
	case TOKEN_EQUAL:
	case TOKEN_UNEQUAL:
		return LEVEL_EQUALITY;
	case '<':
	case '>':
	case TOKEN_AT_MOST:
	case TOKEN_AT_LEAST:
		return LEVEL_ORDER;
	case '+':
	case '-':
		return LEVEL_SUM;
	case '*':
	case '/':
	case '%':
		return LEVEL_PRODUCT;
	case '^':
		return LEVEL_POWER;
	default:
		return LEVEL_NONE;
	}
}

static double calculate(struct pic *pic, int kind, double a, double b)
{
	if ((kind == '/' || kind == '%') && b == 0)
		pic_fail(pic, "division by zero");
	switch (kind) {
	case TOKEN_OR:
		return a != 0 || b != 0;
	case TOKEN_AND:
		return a != 0 && b != 0;
	case TOKEN_EQUAL:
		return a == b;
	case TOKEN_UNEQUAL:
		return a != b;
	case TOKEN_AT_MOST:
		return a <= b;
	case TOKEN_AT_LEAST:
		return a >= b;
	case '<':
		return a < b;
	case '>':
		return a > b;
	case '+':
		return a + b;
	case '-':
		return a - b;
	case '*':
		return a * b;
	case '/':
		return a / b;
	case '%':
		return fmod(a, b);
	default:
		return pow(a, b);
	}
}

/* Makes a position of `first`: if it is a number, a comma and a second number must follow. */
static struct value finish_pair(struct pic *pic, struct value first)
{
	if (first.is_position)
		return first;
	token_expect(pic, ',', "',' and the second number of a position");
	return position(pic,
			(struct point){first.point.x, as_number(pic, parse_level(pic, LEVEL_SUM))});
}

static struct value combine(struct pic *pic, int kind, struct value left, struct value right)
{
	if (kind == '<' && right.is_position) {
		token_expect(pic, ',', "','");
		struct point to = finish_pair(pic, parse_level(pic, LEVEL_SUM)).point;

		token_expect(pic, '>', "'>'");
		return position(pic, point_between(right.point, to, as_number(pic, left)));
	}
	if (!left.is_position)
		return number(pic, calculate(pic, kind, left.point.x, as_number(pic, right)));
	if (kind == '+' || kind == '-')
		right = finish_pair(pic, right);
	else if ((kind != '*' && kind != '/') || right.is_position)
		pic_fail(pic, "expected a number, not a position");
	return position(pic, (struct point){calculate(pic, kind, left.point.x, right.point.x),
					    calculate(pic, kind, left.point.y, right.point.y)});
}

/* An expression whose operators all bind at least as tightly as `least`. */
static struct value parse_level(struct pic *pic, enum level least)
{
	pic_nest(pic);
	struct value value = parse_signed(pic);

	for (enum level level; (level = operator_level(pic->token.kind)) >= least;) {
		int kind = pic->token.kind;

		token_next(pic);
		value = combine(pic, kind, value,
				parse_level(pic, level == LEVEL_POWER ? level : level + 1));
	}
	pic->nesting--;
	return value;
}

struct value parse_value(struct pic *pic)
{
	return parse_level(pic, LEVEL_OR);
}

double parse_number(struct pic *pic)
{
	return as_number(pic, parse_value(pic));
}

struct value parse_either(struct pic *pic)
{
	struct value value = parse_value(pic);

	if (value.is_position)
		return value;
	if (pic->token.kind == ',')
		return finish_pair(pic, value);
	if (token_take(pic, WORD_OF)) {
		token_expect(pic, WORD_THE, "'the way between'");
		token_expect(pic, WORD_WAY, "'way between'");
	} else if (pic->token.kind != WORD_BETWEEN) {
		return value;
	}
	token_expect(pic, WORD_BETWEEN, "'between'");
	pic_nest(pic);
	struct point from = parse_position(pic).point;

	token_expect(pic, WORD_AND, "'and'");
	value = position(pic, point_between(from, parse_position(pic).point, value.point.x));
	pic->nesting--;
	return value;
}

struct value parse_position(struct pic *pic)
{
	return finish_pair(pic, parse_either(pic));
}

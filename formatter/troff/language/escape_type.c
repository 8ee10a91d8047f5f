/* The escapes that change font, size, shape and colour (manual, §2). */
#include "formatter/troff/language/copy.h"
#include "formatter/troff/language/escape.h"
#include "formatter/troff/language/expression.h"
#include "formatter/troff/language/scan.h"
#include "formatter/troff/line/style.h"

static int take_sign(struct troff *t)
{
	int sign = (t->token.c == '+') - (t->token.c == '-');

	if (sign)
		token_next(t);
	return sign;
}

/* Appends the digit that the current token must be. */
static bool add_digit(struct troff *t, int32_t *number)
{
	if (t->token.c < '0' || t->token.c > '9') {
		report_mistake(&t->core, "a point size has %s for a digit",
			       token_describe(t, &t->token));
		return false;
	}
	*number = *number * 10 + t->token.c - '0';
	return true;
}

/* Through an accident of history, \s10 to \s39 take two digits (manual, §2.3). */
static bool read_digits(struct troff *t, int *sign, int32_t *size)
{
	bool parenthesised = token_take(t, '(');
	int32_t points = 0;

	if (parenthesised && !*sign)
		*sign = take_sign(t);
	if (!add_digit(t, &points))
		return false;
	if (parenthesised || (!*sign && points >= 1 && points <= 3)) {
		token_next(t);
		if (!add_digit(t, &points))
			return false;
		if (!parenthesised)
			report_warning(
				&t->core, WARN_STYLE,
				"GNU troff 1.23 reads only one digit of \\s%d; write \\s[%d]",
				points, points);
	}
	*size = units_clamp((units)points * t->core.device->sizescale);
	return true;
}

static bool read_delimited_size(struct troff *t, int *sign, int32_t *size)
{
	struct token closer = t->token;

	if (!token_can_delimit(&closer)) {
		report_mistake(&t->core, "a point size cannot start with %s",
			       token_describe(t, &closer));
		return false;
	}
	if (closer.c == '[')
		closer.c = ']';
	token_next(t);
	if (!*sign)
		*sign = take_sign(t);
	if (!expression_read(t, 'z', size))
		return false;
	if (!token_equals(&t->token, &closer))
		report_mistake(&t->core, "the point size is not closed by %s",
			       token_describe(t, &closer));
	return token_equals(&t->token, &closer);
}

static void read_size(struct troff *t)
{
	int32_t size;

	token_next(t);
	int sign = take_sign(t);
	bool has_digits = t->token.c == '(' || (t->token.c >= '0' && t->token.c <= '9');

	if (!(has_digits ? read_digits(t, &sign, &size) : read_delimited_size(t, &sign, &size)))
		return;
	if (sign)
		style_set_size(&t->setter,
			       t->setter.env->settings.requested_size + (units)sign * size);
	else if (size)
		style_set_size(&t->setter, size);
	else
		style_restore_size(&t->setter);
}

static void read_height(struct troff *t)
{
	const struct type *type = &t->setter.env->settings.type;
	int32_t base = type->height && !t->input.compatible
			       ? type->height
			       : t->setter.env->settings.requested_size;
	int32_t height;

	if (escape_number(t, 'z', &base, &height))
		style_set_height(&t->setter, height);
}

static void change_by_name(struct troff *t, int letter)
{
	struct name *name = copy_escape_name(t);

	if (!name)
		return;
	if (!name->length)
		name = NULL;
	if (letter == 'f')
		style_set_font(&t->setter, name);
	else if (letter == 'F')
		style_set_family(&t->setter, name);
	else
		style_set_colour(&t->setter, letter == 'm' ? PAINT_INK : PAINT_FILL, name);
}

enum escape_result escape_change_type(struct troff *t, int letter)
{
	int32_t slant;

	if (letter == 's')
		read_size(t);
	else if (letter == 'H')
		read_height(t);
	else if (letter != 'S')
		change_by_name(t, letter);
	else if (escape_number(t, 0, NULL, &slant))
		style_set_slant(&t->setter, slant);
	t->lexer.has_silent_escape |= !t->input.compatible;
	return ESCAPE_DONE;
}

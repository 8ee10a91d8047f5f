#include "formatter/troff/language/operands.h"

#include "formatter/troff/language/copy.h"
#include "formatter/troff/language/expression.h"
#include "formatter/troff/language/fast_copy.h"
#include "formatter/troff/language/fast_expression.h"
#include "formatter/troff/language/fast_lines.h"
#include "formatter/troff/language/fast_names.h"
#include "formatter/troff/language/slips.h"

#include <stdlib.h>

bool operand_follows(struct troff *t)
{
	for (token_skip_blanks(t); token_is_escape(&t->token, '}'); token_skip_blanks(t))
		token_next(t);
	return !token_ends_line(&t->token);
}

void operands_end(struct troff *t)
{
	if (!token_ends_line(&t->token))
		slips_check_rest_of_line(t);
	token_skip_line(t);
}

static void complain_of_absence(struct troff *t, enum need need, const char *what)
{
	const struct token *token = &t->token;
	bool is_absent = token_ends_line(token) || token_is_escape(token, '}');

	if (is_absent && need == REQUIRED)
		report_warning(&t->core, WARN_MISSING, "%s is missing", what);
	else if (!is_absent)
		report_mistake(&t->core, "%s is expected, not %s", what, token_describe(t, token));
}

static struct name *gather_name(struct troff *t, size_t most_characters, bool quoted)
{
	struct buffer *text = &t->lexer.name;
	size_t start = text->length;

	while (t->token.c ? !(quoted && t->token.c == '"')
			  : quoted && t->token.kind == TOKEN_SPACE) {
		text_add(text, t->token.c ? t->token.c : ' ', NULL);
		text_check_size(&t->core, text);
		if (--most_characters == 0) {
			/* What follows may be the next operand, so it is left unread. */
			token_set(&t->token, TOKEN_SPACE);
			break;
		}
		if (!quoted && most_characters > 2)
			plain_copy(t, text, PLAIN_WORD);
		token_next(t);
	}
	struct name *name =
		name_intern(&t->core, buffer_string(text) + start, text->length - start);

	text->length = start;
	return name;
}

static struct name *read_name_by_tokens(struct troff *t, enum need need, bool is_short)
{
	token_skip_blanks(t);
	if (t->token.c)
		return gather_name(t, is_short ? 2 : SIZE_MAX, false);
	complain_of_absence(t, need, "a name");
	return NULL;
}

static inline struct name *read_name(struct troff *t, enum need need, bool is_short)
{
	const struct fast_input in = fast_input_at_hand(t);
	struct name *name = t->token.kind == TOKEN_SPACE && !is_short && fast_paths_apply(t)
				    ? fast_name(&in, &t->input.at)
				    : NULL;

	if (!name)
		return read_name_by_tokens(t, need, is_short);
	token_next(t);
	return name;
}

struct name *operand_name(struct troff *t, enum need need)
{
	return read_name(t, need, t->input.compatible);
}

struct name *operand_long_name(struct troff *t, enum need need)
{
	return read_name(t, need, false);
}

struct name *operand_quotable_name(struct troff *t, enum need need)
{
	int first = input_peek(&t->input);

	/* With its space still current, a plain name can take the fast path. */
	if (t->token.kind == TOKEN_SPACE && first > '"' && first != t->lexer.escape)
		return operand_long_name(t, need);
	token_skip_blanks(t);
	if (!token_take(t, '"'))
		return operand_long_name(t, need);
	struct name *name = gather_name(t, SIZE_MAX, true);

	token_take(t, '"');
	return name->length ? name : NULL;
}

/* Adds the rest of the line, less any blanks at its end. */
static void add_rest_of_line(struct troff *t, struct buffer *text)
{
	size_t end = text->length;

	for (; !token_ends_line(&t->token); token_next(t)) {
		if (t->token.c || t->token.kind == TOKEN_SPACE || token_is_escape(&t->token, ' '))
			text_add(text, t->token.c ? t->token.c : ' ', NULL);
		if (t->token.c)
			end = text->length;
		text_check_size(&t->core, text);
	}
	text->length = end;
}

struct name *operand_file_name(struct troff *t, file_finder *find)
{
	token_skip_blanks(t);
	bool is_quoted = t->token.c == '"';
	struct name *word = operand_quotable_name(t, REQUIRED);
	struct buffer line = {0};

	if (!word || is_quoted) {
		token_skip_line(t);
		return word;
	}
	buffer_add_string(&line, word->text);
	add_rest_of_line(t, &line);
	struct name *whole = name_intern(&t->core, line.bytes, line.length);

	buffer_free(&line);
	if (whole == word || !find)
		return word;
	char *whole_path = find(&t->core, whole->text, true);
	char *word_path = whole_path ? NULL : find(&t->core, word->text, true);
	struct name *name = word_path ? word : whole;

	free(whole_path);
	free(word_path);
	return name;
}

const struct character *operand_character(struct troff *t, enum need need)
{
	token_skip_blanks(t);
	const struct character *character = token_character(t);

	if (character)
		token_next(t);
	else
		complain_of_absence(t, need, "a character");
	return character;
}

/* As expression_read_number, but false with no message if the line has no more operands. */
static bool read_number(struct troff *t, char scale, int *sign, double *number)
{
	if (t->token.kind == TOKEN_SPACE && fast_expression(t, scale, sign, number))
		return true;
	return operand_follows(t) && expression_read_number(t, scale, false, sign, number);
}

bool operand_number(struct troff *t, char scale, int32_t *number)
{
	double value;

	if (!read_number(t, scale, NULL, &value))
		return false;
	*number = (int32_t)value;
	return true;
}

bool operand_relative_number(struct troff *t, char scale, int32_t *number)
{
	return operand_follows(t) && expression_read_relative(t, scale, *number, number);
}

static bool read_distance(struct troff *t, char scale, int step, bool relative, units *distance)
{
	double number;
	int sign = 0;

	if (!read_number(t, scale, relative ? &sign : NULL, &number))
		return false;
	units rounded = units_round((units)number, step);

	*distance = units_clamp(sign ? *distance + sign * rounded : rounded);
	return true;
}

bool operand_across(struct troff *t, char scale, units *distance)
{
	return read_distance(t, scale, t->core.device->hor, false, distance);
}

bool operand_down(struct troff *t, char scale, units *distance)
{
	return read_distance(t, scale, t->core.device->vert, false, distance);
}

bool operand_relative_across(struct troff *t, char scale, units *distance)
{
	return read_distance(t, scale, t->core.device->hor, true, distance);
}

bool operand_relative_down(struct troff *t, char scale, units *distance)
{
	return read_distance(t, scale, t->core.device->vert, true, distance);
}

int32_t operand_count(struct troff *t, int32_t otherwise)
{
	int32_t number;

	return operand_number(t, 0, &number) ? number : otherwise;
}

bool operand_switch(struct troff *t)
{
	return operand_count(t, 1) != 0;
}

/* Takes off any leading spaces and, if `quoted`, a quote after them. */
static inline void drop_opening(struct buffer *text, bool quoted)
{
	size_t count = 0;

	while (count < text->length && text->bytes[count] == ' ')
		count++;
	count += quoted && count < text->length && text->bytes[count] == '"';
	text->length -= count;
	if (count)
		memmove(text->bytes, text->bytes + count, text->length);
}

struct buffer *operand_text(struct troff *t, bool quoted)
{
	struct buffer *text = &t->interpreter.operand;

	text->length = 0;
	if (token_ends_line(&t->token))
		return text;
	if (t->token.kind == TOKEN_TAB)
		buffer_add_byte(text, '\t');
	fast_copy(t, text, PLAIN_LINE);
	copy_line(t, text, copy_get(t));
	drop_opening(text, quoted);
	token_set(&t->token, TOKEN_NEWLINE);
	return text;
}

struct buffer *operand_text_fast(const struct fast_input *in, const char *at)
{
	struct buffer *text = &in->t->interpreter.operand;

	text->length = 0;
	if (*at != '\n') {
		at = fast_skip_spaces(in, at);
		bool is_quoted = fast_byte(in, at) == '"';

		at = fast_copy_from(in, at + is_quoted, text, PLAIN_LINE);
		if (fast_byte(in, at) != '\n')
			return NULL;
		if (!is_quoted)
			drop_opening(text, true);
	}
	fast_end_line(in, at);
	return text;
}

const char *operand_string(struct troff *t, bool quoted)
{
	struct buffer *spelling = &t->interpreter.spelling;

	spelling->length = 0;
	text_spell(spelling, operand_text(t, quoted));
	return buffer_string(spelling);
}

struct macro *operand_macro(struct troff *t, struct name **name)
{
	*name = operand_name(t, REQUIRED);
	return *name ? macro_for_reading(&t->core, *name, locals_string(&t->input, *name)) : NULL;
}

/* The escapes that build something from their argument, or measure it (manual, §11.2 and §12). */
#include "formatter/troff/items/edges.h"
#include "formatter/troff/language/colour.h"
#include "formatter/troff/language/escape.h"
#include "formatter/troff/language/expression.h"
#include "formatter/troff/language/scan.h"
#include "formatter/troff/line/built.h"
#include "formatter/troff/line/line.h"
#include "formatter/troff/line/spaces.h"
#include "formatter/troff/line/style.h"

#include <stdlib.h>

/* Sets the text between delimiters in a scratch environment, which the caller leaves. */
static const struct line *set_aside(struct troff *t)
{
	token_next(t);
	struct enclosure enclosure = enclosure_open(t);

	environment_enter_scratch(&t->setter);
	while (enclosure_next_in_escape(t, &enclosure))
		interpreter_set_token(t);
	return line_finish_scratch(&t->setter);
}

static enum escape_result read_width(struct troff *t)
{
	bool had_silent_escape = t->lexer.has_silent_escape;
	bool was_measuring = t->interpreter.is_measuring;

	t->interpreter.is_measuring = true;
	const struct line *line = set_aside(t);
	units width = line->width;

	t->interpreter.is_measuring = was_measuring;

	t->interpreter.extent = measure_items(&t->fonts, line->list.items, line->list.count);
	environment_leave_scratch(&t->setter);
	t->lexer.has_silent_escape &= had_silent_escape;
	input_push_number(&t->input, units_clamp(width));
	return ESCAPE_DONE;
}

static enum escape_result read_zero_width_text(struct troff *t)
{
	const struct line *line = set_aside(t);
	struct item item = build_without_width(&t->setter, line->list.items, line->list.count);

	environment_leave_scratch_keeping_type(&t->setter);
	return escape_yield(t, item);
}

/* The current token as one item, if it is a character or is formatted already. */
static bool token_as_item(struct troff *t, struct item *item)
{
	const struct character *character = token_character(t);

	if (character)
		return character_item(&t->setter, character, item);
	if (t->token.kind == TOKEN_ITEM) {
		*item = t->token.item;
		return true;
	}
	if (token_is_escape(&t->token, ' ')) {
		*item = item_motion(space_of_word(&t->setter));
		return true;
	}
	report_mistake(&t->core, "a character is expected, not %s", token_describe(t, &t->token));
	return false;
}

static enum escape_result read_zero_width_character(struct troff *t)
{
	struct item item;

	token_next(t);
	if (t->token.kind == TOKEN_NEWLINE)
		input_push_bytes(&t->input, "\n", 1);
	if (!token_as_item(t, &item))
		return ESCAPE_DONE;
	return escape_yield(t, build_without_width(&t->setter, &item, 1));
}

static enum escape_result read_pile(struct troff *t, int letter)
{
	struct item_list pieces = {0};
	struct item piece;

	token_next(t);
	struct enclosure enclosure = enclosure_open(t);

	while (enclosure_next_in_escape(t, &enclosure)) {
		if (token_as_item(t, &piece))
			items_add(&t->core, &pieces, piece);
	}
	struct item pile = letter == 'b' ? build_bracket(&t->setter, &pieces)
					 : build_overstrike(&t->setter, &pieces);

	items_free(&t->core, &pieces);
	return escape_yield(t, pile);
}

static enum escape_result read_rule(struct troff *t, int letter)
{
	bool across = letter == 'l';
	int32_t length;

	if (!escape_open(t))
		return ESCAPE_DONE;
	struct enclosure enclosure = enclosure_open(t);
	const struct character *character = NULL;

	token_next(t);
	if (!expression_read(t, across ? 'm' : 'v', &length))
		return ESCAPE_DONE;
	if (token_is_escape(&t->token, '&') || token_is_escape(&t->token, ')'))
		token_next(t);
	if (!token_equals(&t->token, &enclosure.delimiter) ||
	    !input_is_at_level(&t->input, enclosure.level)) {
		character = token_character(t);
		if (enclosure_next_in_escape(t, &enclosure))
			report_warning(&t->core, WARN_DELIM, "a rule takes one character");
	}
	if (!character)
		character = character_named(&t->fonts, across ? "ru" : "br");
	if (across)
		return escape_yield(t, build_rule(&t->setter, character,
						  units_round(length, t->core.device->hor)));
	return escape_yield(t, build_vertical_rule(&t->setter, character,
						   units_round(length, t->core.device->vert)));
}

/* How many numbers a kind of drawing takes; 0 for any number of pairs. */
static size_t numbers_wanted(int kind)
{
	if (kind == 'a')
		return 4;
	if (kind == 'l' || kind == 'e' || kind == 'E')
		return 2;
	return kind == 'c' || kind == 'C' || kind == 't' || kind == 'f';
}

static void skip_to_delimiter(struct troff *t, const struct token *delimiter)
{
	while (!token_ends_line(&t->token) && !token_equals(&t->token, delimiter))
		token_next(t);
	if (t->token.kind == TOKEN_NEWLINE)
		input_push_bytes(&t->input, "\n", 1);
}

/* Adds the numbers up to the delimiter or, if `has_edges`, to a word that names a kind of edge. */
static void read_coordinates(struct troff *t, const struct token *delimiter, char scale,
			     bool has_edges, struct buffer *numbers)
{
	const struct device *device = t->core.device;

	for (bool across = true;; across = !across) {
		int32_t number;

		token_skip_spaces(t);
		if (token_equals(&t->token, delimiter) || (has_edges && edges_is_kind(t->token.c)))
			return;
		if (!expression_read(t, across ? scale : 'v', &number))
			break;
		number = units_clamp(units_round(number, across ? device->hor : device->vert));
		buffer_add(numbers, &number, sizeof number);
		text_check_size(&t->core, numbers);
	}
	skip_to_delimiter(t, delimiter);
}

/* In neatroff's polygons, the words l, a and ~ make the edges after them lines, arcs or a spline.
 */
static void read_curved_edges(struct troff *t, const struct token *delimiter, struct buffer *sides)
{
	struct buffer numbers = {0};

	while (edges_is_kind(t->token.c) && !token_equals(&t->token, delimiter)) {
		int kind = t->token.c;

		token_next(t);
		numbers.length = 0;
		read_coordinates(t, delimiter, 'm', true, &numbers);
		budget_spend(&t->core, 16 * numbers.length);
		if (numbers.length > LIMIT_TEXT_BYTES / 64)
			text_exceeds_limit(&t->core);
		edges_flatten(kind, (int32_t *)(void *)numbers.bytes,
			      numbers.length / sizeof(int32_t), sides);
		text_check_size(&t->core, sides);
	}
	buffer_free(&numbers);
}

/* \D'Fr red green blue' and the like, which set the fill colour. */
static void read_fill(struct troff *t, const struct token *delimiter)
{
	static const char letters[] = COLOUR_LETTERS;
	const char *letter =
		t->token.c < 0x80 ? memchr(letters, t->token.c, sizeof letters - 1) : NULL;

	if (!letter) {
		report_mistake(&t->core, "%s is not a colour scheme", token_describe(t, &t->token));
	} else {
		enum colour_scheme scheme = (enum colour_scheme)(letter - letters);

		token_next(t);
		style_use_paint(&t->setter, PAINT_FILL,
				scheme == COLOUR_DEFAULT ? NULL : colour_read(t, "", scheme));
	}
	skip_to_delimiter(t, delimiter);
	t->lexer.has_silent_escape = true;
}

static enum escape_result read_drawing(struct troff *t)
{
	if (!escape_open(t))
		return ESCAPE_DONE;
	struct token delimiter = t->token;

	token_next(t);
	token_skip_spaces(t);
	int kind = t->token.c;

	if (kind <= ' ' || kind >= 0x7F || token_equals(&t->token, &delimiter)) {
		report_mistake(&t->core, "a drawing cannot start with %s",
			       token_describe(t, &t->token));
		return ESCAPE_DONE;
	}
	token_next(t);
	if (kind == 'F') {
		read_fill(t, &delimiter);
		return ESCAPE_DONE;
	}
	struct buffer numbers = {0};
	bool is_polygon = kind == 'p' || kind == 'P';

	read_coordinates(t, &delimiter, kind == 'f' || kind == 't' ? 'u' : 'm', is_polygon,
			 &numbers);
	if (is_polygon)
		read_curved_edges(t, &delimiter, &numbers);
	size_t given = numbers.length / sizeof(int32_t);
	size_t count =
		numbers_wanted(kind) ? numbers_wanted(kind) : given + (given ? given % 2 : 2);

	if (given < count)
		report_mistake(&t->core, "\\D'%c' lacks a number; taking it as 0", kind);
	while (numbers.length < count * sizeof(int32_t))
		buffer_add_byte(&numbers, 0);
	struct item item = build_drawing(&t->setter, kind, (int32_t *)(void *)numbers.bytes, count);

	buffer_free(&numbers);
	return escape_yield(t, item);
}

enum escape_result escape_build(struct troff *t, int letter)
{
	switch (letter) {
	case 'w':
		return read_width(t);
	case 'Z':
		return read_zero_width_text(t);
	case 'z':
		return read_zero_width_character(t);
	case 'b':
	case 'o':
		return read_pile(t, letter);
	case 'D':
		return read_drawing(t);
	default:
		return read_rule(t, letter);
	}
}

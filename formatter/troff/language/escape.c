#include "formatter/troff/language/escape.h"

#include "common/base/utf8.h"
#include "common/text/bidi.h"
#include "formatter/troff/language/copy.h"
#include "formatter/troff/language/expression.h"
#include "formatter/troff/language/operands.h"
#include "formatter/troff/language/registers.h"
#include "formatter/troff/language/slips.h"
#include "formatter/troff/line/direction.h"
#include "formatter/troff/line/spaces.h"

#include <ctype.h>
#include <stdlib.h>

enum escape_result escape_yield(struct troff *t, struct item item)
{
	token_set(&t->token, TOKEN_ITEM);
	t->token.item = item;
	return ESCAPE_MADE_TOKEN;
}

static enum escape_result yield_character(struct troff *t, const struct character *character)
{
	if (!character)
		return ESCAPE_DONE;
	token_set(&t->token, TOKEN_NAMED);
	t->token.character = character;
	return ESCAPE_MADE_TOKEN;
}

static enum escape_result yield_named(struct troff *t, const struct name *name)
{
	return yield_character(t, name && name->length ? character_named(&t->fonts, name->text)
						       : NULL);
}

bool escape_open(struct troff *t)
{
	token_next(t);
	if (token_can_delimit(&t->token))
		return true;
	report_mistake(&t->core, "%s cannot delimit an escape's argument",
		       token_describe(t, &t->token));
	return false;
}

bool escape_number(struct troff *t, char scale, const int32_t *base, int32_t *number)
{
	if (!escape_open(t))
		return false;
	struct token delimiter = t->token;

	/* As if after a space, which an expression passes over, so that its fast path can serve. */
	token_set(&t->token, TOKEN_SPACE);
	if (!(base ? expression_read_relative(t, scale, *base, number)
		   : expression_read(t, scale, number)))
		return false;
	if (!token_equals(&t->token, &delimiter))
		report_warning(&t->core, WARN_DELIM, "the number is not closed by %s",
			       token_describe(t, &delimiter));
	return true;
}

/* Characters in delimiters, or NULL after a mistake. */
static struct name *escape_delimited_name(struct troff *t)
{
	struct buffer *text = &t->lexer.name;

	if (!escape_open(t))
		return NULL;
	struct enclosure enclosure = enclosure_open(t);
	size_t start = text->length;
	struct name *name = NULL;
	bool inside;

	while ((inside = enclosure_next_in_escape(t, &enclosure)) && t->token.c) {
		buffer_add_utf8(text, (uint32_t)t->token.c);
		text_check_size(&t->core, text);
	}
	if (inside || enclosure.is_unclosed || text->length == start)
		report_mistake(&t->core, "the name in an escape is cut short by %s",
			       token_describe(t, &t->token));
	else
		name = name_intern(&t->core, text->bytes + start, text->length - start);
	text->length = start;
	return name;
}

/* \[name], or \[base accent ...] */
static enum escape_result read_bracketed_character(struct troff *t)
{
	enum { MOST_PARTS = 8 };
	struct name *parts[MOST_PARTS];
	size_t count = 0;

	for (bool more = true; more;) {
		more = false;
		struct name *part = copy_bracketed_name(t, &more);

		if (!part)
			return ESCAPE_DONE;
		if (part->length && count < MOST_PARTS)
			parts[count++] = part;
	}
	if (count == 0)
		report_mistake(&t->core, "the name in an escape is empty");
	if (count > 1)
		return yield_character(t, character_composed(&t->fonts, parts, count));
	if (count == 1 && parts[0]->length == 1)
		return yield_character(
			t, character_named(&t->fonts, (char[]){'\\', parts[0]->text[0], '\0'}));
	return yield_named(t, count ? parts[0] : NULL);
}

static enum escape_result read_code_point(struct troff *t)
{
	const struct name *digits = escape_delimited_name(t);
	char *end = NULL;
	unsigned long code_point = digits ? strtoul(digits->text, &end, 16) : 0;

	if (digits && (*end || code_point <= ' ' || code_point > UNICODE_LAST)) {
		report_mistake(&t->core, "U+%s is not a printable character", digits->text);
		return ESCAPE_DONE;
	}
	return yield_character(t,
			       digits ? character_unicode(&t->fonts, (uint32_t)code_point) : NULL);
}

/* \N takes a glyph's number or, as in neatroff, its name in the font's file. */
static enum escape_result read_numbered(struct troff *t)
{
	const struct input *input = &t->input;
	int32_t number;

	if (input->end - input->at > 1 && input_peek(input) == '\'' &&
	    isalpha((unsigned char)input->at[1]))
		return yield_named(t, escape_delimited_name(t));
	return yield_character(t, escape_number(t, 0, NULL, &number)
					  ? character_numbered(&t->fonts, number)
					  : NULL);
}

static void test_name(struct troff *t)
{
	token_next(t);
	struct enclosure enclosure = enclosure_open(t);
	bool is_empty = true;
	bool is_valid = true;

	while (enclosure_next_in_escape(t, &enclosure)) {
		is_valid &= t->token.c != 0;
		is_empty = false;
	}
	input_push_number(&t->input, is_valid && !is_empty);
}

static void test_expression(struct troff *t)
{
	if (!escape_open(t)) {
		input_push_number(&t->input, 0);
		return;
	}
	struct enclosure enclosure = enclosure_open(t);

	token_next(t);
	bool is_valid = expression_is_valid(t);

	if (t->token.kind == TOKEN_NEWLINE) {
		is_valid = false;
		input_push_bytes(&t->input, "\n", 1);
	} else if (!token_equals(&t->token, &enclosure.delimiter) ||
		   !input_is_at_level(&t->input, enclosure.level)) {
		is_valid = false;
		while (enclosure_next_in_escape(t, &enclosure))
			continue;
	}
	input_push_number(&t->input, is_valid);
}

static void set_register(struct troff *t)
{
	if (!escape_open(t))
		return;
	struct token delimiter = t->token;

	token_next(t);
	struct name *name = operand_long_name(t, REQUIRED);
	int32_t value;

	if (!name || !expression_read_relative(t, 'u', register_value(t, name), &value))
		return;
	if (!token_equals(&t->token, &delimiter))
		report_warning(&t->core, WARN_DELIM, "the number is not closed by %s",
			       token_describe(t, &delimiter));
	register_set(t, name, value);
	t->lexer.has_silent_escape |= !t->input.compatible;
}

/* \?text\? */
static enum escape_result read_embedded_input(struct troff *t)
{
	struct buffer text = {0};
	int c;

	while ((c = copy_get(t)) != CODED('?') && c != '\n' && c != INPUT_END) {
		text_add(&text, c, &t->input.item);
		text_check_size(&t->core, &text);
	}
	struct item item = {.kind = ITEM_INPUT,
			    .blob = pool_blob(&t->core, text.bytes, text.length)};

	buffer_free(&text);
	if (c == CODED('?'))
		return escape_yield(t, item);
	report_mistake(&t->core, "the closing \\? is missing");
	if (c == '\n')
		input_push_bytes(&t->input, "\n", 1);
	return ESCAPE_DONE;
}

static enum escape_result move_down(struct troff *t, enum item_kind kind, units distance)
{
	return escape_yield(t, item_amount(kind, units_round(distance, t->core.device->vert)));
}

static enum escape_result read_motion(struct troff *t, int letter)
{
	int32_t distance;

	if (!escape_number(t, letter == 'h' ? 'm' : 'v', NULL, &distance))
		return ESCAPE_DONE;
	if (letter == 'h')
		return escape_yield(t, item_motion(units_round(distance, t->core.device->hor)));
	return move_down(t, letter == 'v' ? ITEM_DOWN : ITEM_EXTRA_SPACE, distance);
}

static enum escape_result read_penalty(struct troff *t, int letter)
{
	int32_t *usual = &t->setter.env->settings.penalty;
	int32_t penalty;

	if (!escape_number(t, 0, usual, &penalty))
		return ESCAPE_DONE;
	if (letter == 'j')
		return escape_yield(t, item_amount(ITEM_PENALTY, penalty));
	*usual = penalty;
	return ESCAPE_DONE;
}

/*
 * GNU troff has none of Heirloom's escapes and prints their letters, which some manual pages rely
 * on. So until .xflag, each is an escape only before the character that usually opens its argument.
 */
static bool is_heirloom_escape(const struct troff *t, int letter)
{
	int next = input_peek(&t->input);

	if (letter == '@')
		return !t->input.compatible && (next == '{' || next == '}');
	if (t->core.dialect.uncommon_escapes_always_count)
		return true;
	if (t->input.compatible || letter == ';')
		return false;
	if ((letter == 'T' || letter == 'W') && t->lexer.link_is_open)
		return true;
	return letter == 'P' ? next == '[' || next == '(' : next == '\'';
}

static enum escape_result read_heirloom_escape(struct troff *t, int letter)
{
	struct name *name;

	switch (letter) {
	case ';':
		return escape_yield(t, (struct item){.kind = ITEM_EMPTY,
						     .flags = EMPTY_TRANSPARENT | ITEM_JOINS});
	case '@':
		if (*t->input.at++ == '{')
			environment_push_inline(&t->setter);
		else
			environment_pop_inline(&t->setter);
		return ESCAPE_DONE;
	case 'I':
		test_name(t);
		return ESCAPE_DONE;
	case 'j':
	case 'J':
		return read_penalty(t, letter);
	case 'P':
		name = copy_escape_name(t);
		return name ? escape_yield(t, (struct item){.kind = ITEM_TRAP, .name = name})
			    : ESCAPE_DONE;
	case 'U':
		return read_code_point(t);
	default:
		return escape_tell_device(t, letter);
	}
}

/* \< and \> stand for the characters by which Unicode overrides the direction, and ends that. */
static enum escape_result force_direction(struct troff *t, bool from_right)
{
	struct settings *settings = &t->setter.env->settings;
	bool reverses = from_right != direction_is_from_right(&t->setter);
	uint32_t override = from_right ? BIDI_RIGHT_TO_LEFT_OVERRIDE : BIDI_LEFT_TO_RIGHT_OVERRIDE;

	if (reverses == settings->is_reversed)
		return ESCAPE_DONE;
	settings->is_reversed = reverses;
	return yield_character(t, character_unicode(&t->fonts, reverses ? override : BIDI_POP));
}

/* The escapes that other functions read, several to each. */
static enum escape_result read_by_kind(struct troff *t, int letter)
{
	if (letter <= 0 || letter >= 0x80)
		return ESCAPE_UNKNOWN;
	if (letter == 'f' || strchr("FsHSmM", letter))
		return escape_change_type(t, letter);
	if (letter == 'w' || strchr("bolLzZD", letter))
		return escape_build(t, letter);
	if (strchr("XYO", letter))
		return escape_tell_device(t, letter);
	if (strchr(";@IjJPTUW", letter) && is_heirloom_escape(t, letter))
		return read_heirloom_escape(t, letter);
	return ESCAPE_UNKNOWN;
}

static enum escape_result read_with_argument(struct troff *t, int letter)
{
	switch (letter) {
	case '(':
		return yield_named(t, copy_two_character_name(t));
	case '[':
		return t->input.compatible ? ESCAPE_UNKNOWN : read_bracketed_character(t);
	case 'C':
		return yield_named(t, escape_delimited_name(t));
	case 'N':
		return read_numbered(t);
	case '<':
	case '>':
		return t->setter.environments.has_chosen_direction
			       ? force_direction(t, letter == '<')
			       : ESCAPE_UNKNOWN;
	case '?':
		return read_embedded_input(t);
	case 'h':
	case 'v':
	case 'x':
		return read_motion(t, letter);
	case 'k':
		t->token.name = copy_escape_name(t);
		token_set(&t->token, TOKEN_MARK_PLACE);
		return t->token.name ? ESCAPE_MADE_TOKEN : ESCAPE_DONE;
	case 'A':
		if (t->core.dialect.escape_a_makes_anchor)
			return escape_tell_device(t, letter);
		test_name(t);
		return ESCAPE_DONE;
	case 'B':
		test_expression(t);
		return ESCAPE_DONE;
	case 'R':
		set_register(t);
		return ESCAPE_DONE;
	default:
		return read_by_kind(t, letter);
	}
}

static enum escape_result read_without_argument(struct troff *t, int letter)
{
	switch (letter) {
	case 'e':
	case '~':
	case ' ':
	case ':':
	case '&':
	case ')':
	case '%':
	case 'c':
	case 'p':
	case '/':
	case '!':
	case '{':
	case '}':
		token_set(&t->token, TOKEN_ESCAPE);
		t->token.letter = letter;
		return ESCAPE_MADE_TOKEN;
	case '-':
		return yield_character(t, t->fonts.characters.minus);
	case '\'':
		return yield_character(t, character_named(&t->fonts, "aa"));
	case '`':
		return yield_character(t, character_named(&t->fonts, "ga"));
	case '_':
		return yield_character(t, character_named(&t->fonts, "ul"));
	case '0':
		return escape_yield(t, item_motion(space_of_digit(&t->setter)));
	case '|':
		return escape_yield(t, item_motion(type_narrow_space(&t->fonts, "\\|", 6)));
	case '^':
		return escape_yield(t, item_motion(type_narrow_space(&t->fonts, "\\^", 12)));
	case 'd':
		return move_down(t, ITEM_DOWN, type_height(&t->fonts) / 2);
	case 'u':
		return move_down(t, ITEM_DOWN, -type_height(&t->fonts) / 2);
	case 'r':
		return move_down(t, ITEM_DOWN, -type_height(&t->fonts));
	case ',':
		return escape_yield(t, (struct item){.kind = ITEM_CORRECTION,
						     .flags = CORRECTION_LEFT | ITEM_JOINS});
	case 'a':
	case 't':
		return escape_yield(
			t, (struct item){
				   .kind = ITEM_INPUT,
				   .blob = pool_blob(&t->core, letter == 't' ? "\t" : "\001", 1)});
	default:
		return ESCAPE_UNKNOWN;
	}
}

enum escape_result escape_read(struct troff *t, int letter)
{
	if (escape_is_off(t, letter))
		return ESCAPE_UNKNOWN;
	enum escape_result result = read_without_argument(t, letter);

	if ((letter == 'a' || letter == 't' || letter == 'c') && slips_are_wanted_in_text(t))
		slips_check_silent_escape(t, letter);
	if (result != ESCAPE_UNKNOWN)
		return result;
	budget_enter(&t->core);
	result = read_with_argument(t, letter);
	budget_leave(&t->core);
	if (result == ESCAPE_UNKNOWN && letter > ' ' && letter < 0x80 && letter != '.' &&
	    letter != t->lexer.escape)
		report_warning(&t->core,
			       isalpha(letter) ? slips_category(t, WARN_ESCAPE) : WARN_ESCAPE,
			       "there is no escape \\%c; printing the %c", letter, letter);
	return result;
}

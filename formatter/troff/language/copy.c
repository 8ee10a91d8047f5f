#include "formatter/troff/language/copy.h"

#include "common/base/utf8.h"
#include "formatter/troff/language/arguments.h"
#include "formatter/troff/language/fast_copy.h"
#include "formatter/troff/language/fast_names.h"
#include "formatter/troff/language/scan.h"
#include "formatter/troff/language/slips.h"

#include <stdlib.h>

void copy_line(struct troff *t, struct buffer *text, int c)
{
	for (; c != '\n' && c != INPUT_END; c = copy_get(t)) {
		text_add(text, c, &t->input.item);
		fast_copy(t, text, PLAIN_LINE);
	}
}

bool copy_rejects(struct troff *t, int c)
{
	bool control = c == 0 || c == '\v' || (c >= '\r' && c < ' ') || (c >= 0x80 && c < 0xA0);

	if (control)
		report_warning(&t->core, t->lexer.is_ignoring ? WARN_IG : WARN_INPUT,
			       "the control character U+%04X is ignored", (unsigned)c);
	return control;
}

/* Returns the newline or the end that closes the comment. */
static int skip_comment(struct troff *t, int letter)
{
	struct input *input = &t->input;

	if (slips_are_wanted_in_text(t))
		slips_check_comment(t, letter);
	for (;;) {
		const struct source *source = input_top(input);

		/* Only stored text can hold an item, whose bytes might look like a newline. */
		if (source && source->kind == SOURCE_FILE) {
			const char *newline =
				memchr(input->at, '\n', (size_t)(input->end - input->at));

			input->at = newline ? newline : input->end;
		}
		int c = input_get(&t->input);

		if (c == '\n' || c == INPUT_END)
			return c;
	}
}

static int read_element(struct troff *t, bool within_escape);

/* The next character of a name within an escape, or 0 after a mistake. */
static int name_character(struct troff *t, bool space_allowed)
{
	int c = read_element(t, true);

	if ((c > ' ' && c < INPUT_ITEM) || (c == ' ' && space_allowed) || (c > '\001' && c < '\b'))
		return c;
	if (c == '\n')
		input_push_bytes(&t->input, "\n", 1);
	if (!t->lexer.is_ignoring)
		report_mistake(&t->core, "the name in an escape is cut short by %s",
			       c == '\n' || c == INPUT_END ? "the end of the line"
			       : c == ' '                  ? "a space"
			       : c < ' '                   ? "a control character"
							   : "another escape");
	return 0;
}

static struct name *name_of_characters(struct troff *t, int first, int second)
{
	char bytes[2 * UTF8_MAX];
	size_t length = utf8_encode((uint32_t)first, bytes);

	if (second)
		length += utf8_encode((uint32_t)second, bytes + length);
	return name_intern(&t->core, bytes, length);
}

struct name *copy_two_character_name(struct troff *t)
{
	int first = name_character(t, false);
	int second = first ? name_character(t, false) : 0;

	return second ? name_of_characters(t, first, second) : NULL;
}

struct name *copy_bracketed_name(struct troff *t, bool *more)
{
	struct input *input = &t->input;
	size_t plain = plain_length(t, PLAIN_BRACKETED);

	if (plain < (size_t)(input->end - input->at) && input->at[plain] == ']') {
		input->at += plain + 1;
		return name_intern(&t->core, input->at - plain - 1, plain);
	}
	size_t start = t->lexer.name.length;
	int level = input_level(input);
	int c;

	do {
		plain_copy(t, &t->lexer.name, PLAIN_BRACKETED);
		c = name_character(t, more != NULL);
		if (c == ' ' && more)
			*more = true;
		if (c == ' ' || (c == ']' && input_level(input) == level))
			break;
		text_add(&t->lexer.name, c, NULL);
	} while (c);
	struct name *name = c ? name_intern(&t->core, buffer_string(&t->lexer.name) + start,
					    t->lexer.name.length - start)
			      : NULL;

	t->lexer.name.length = start;
	return name;
}

static struct name *name_starting_with(struct troff *t, int c, bool *more)
{
	if (c == '(')
		return copy_two_character_name(t);
	if (c == '[' && !t->input.compatible)
		return copy_bracketed_name(t, more);
	return c ? name_of_characters(t, c, 0) : NULL;
}

static struct name *name_at_hand(struct troff *t)
{
	const struct fast_input in = fast_input_at_hand(t);

	return fast_paths_apply(t) ? fast_escape_name(&in, &t->input.at) : NULL;
}

static struct name *read_name(struct troff *t, bool *more)
{
	struct name *name = name_at_hand(t);

	return name ? name : name_starting_with(t, name_character(t, false), more);
}

struct name *copy_escape_name(struct troff *t)
{
	return read_name(t, NULL);
}

static struct name *non_empty(struct troff *t, struct name *name)
{
	if (name && !name->length && !t->lexer.is_ignoring)
		report_mistake(&t->core, "the name in an escape is empty");
	return name && name->length ? name : NULL;
}

static void interpolate_register(struct troff *t)
{
	struct name *name = name_at_hand(t);
	int step = 0;

	if (!name) {
		int c = name_character(t, false);

		step = (c == '+') - (c == '-');
		name = name_starting_with(t, step ? name_character(t, false) : c, NULL);
	}
	if (non_empty(t, name))
		register_interpolate(t, name, step);
}

/*
 * Takes over `arguments`, which may be NULL. A macro that is used as a string stands in for its
 * caller: same name, same arguments.
 */
static void push_string(struct troff *t, struct name *name, struct arguments *arguments)
{
	struct macro **slot = locals_string(&t->input, name);

	if (!*slot && slips_category(t, WARN_MAC) == WARN_DROPPED)
		report_unknown(&t->core, WARN_DROPPED, "string", name->text, &t->core.names.table,
			       macro_is_defined, ", so nothing is printed for it");
	struct macro *macro = macro_for_reading(&t->core, name, slot);

	if (!macro) {
		if (arguments)
			arguments_release(&t->input, arguments);
		return;
	}
	bool is_call = arguments || macro->has_lines;
	bool may_break = false;

	if (is_call && !arguments) {
		const struct source *caller = input_caller(&t->input);

		arguments = arguments_copy(&t->input, caller ? caller->arguments : NULL);
		name = caller ? caller->name : name;
		may_break = caller && caller->may_break;
	}
	struct source *source =
		input_push_text(&t->input, is_call ? SOURCE_MACRO : SOURCE_STRING, macro->text);

	source->name = name;
	source->arguments = arguments;
	source->may_break = may_break;
}

static void interpolate_string(struct troff *t)
{
	bool has_arguments = false;
	struct name *name = read_name(t, &has_arguments);

	if (non_empty(t, name))
		push_string(t, name, has_arguments ? arguments_read(t, ']') : NULL);
}

static void interpolate_variable(struct troff *t, const char *name)
{
	const char *value = t->core.options.untrusted ? NULL : getenv(name);

	if (value) {
		text_add_foreign(input_scratch(&t->input), value, strlen(value));
		input_push_scratch(&t->input, SOURCE_BYTES);
	}
}

static void interpolate_by_name(struct troff *t, int letter)
{
	int digit = input_peek(&t->input);

	if (letter == '$' && digit >= '0' && digit <= '9') {
		t->input.at++;
		arguments_interpolate(t, (const char[]){(char)digit, '\0'});
		return;
	}
	struct name *name = non_empty(t, copy_escape_name(t));

	if (name && letter == '$')
		arguments_interpolate(t, name->text);
	else if (name && letter == 'g')
		register_interpolate_format(t, name);
	else if (name)
		interpolate_variable(t, name->text);
}

bool copy_interpolate(struct troff *t, int letter)
{
	if (escape_is_off(t, letter))
		return false;
	switch (letter) {
	case '\n':
		return true;
	case '"':
		if (skip_comment(t, letter) == '\n')
			t->input.at--;
		return true;
	case '#':
		skip_comment(t, letter);
		return true;
	case 'n':
	case '*':
	case '$':
	case 'g':
	case 'V':
		break;
	default:
		return false;
	}
	budget_enter(&t->core);
	if (letter == 'n')
		interpolate_register(t);
	else if (letter == '*')
		interpolate_string(t);
	else
		interpolate_by_name(t, letter);
	budget_leave(&t->core);
	return true;
}

/* What an escape that interpolates nothing is copied as. */
static int copy_escape(struct troff *t, int letter)
{
	struct input *input = &t->input;

	if (escape_is_off(t, letter))
		return letter;
	if (letter == '{' || letter == '}')
		braces_note(t, letter);
	if (letter == 't')
		return '\t';
	if (letter == 'a')
		return '\001';
	if (letter > 0 && letter < 0x80 && strchr("eE ~:|^{}`'-_c!?&)%", letter))
		return CODED(letter);
	if (letter == '.' || letter == t->lexer.escape || letter == INPUT_END)
		return letter;
	if (letter < 0x80) {
		input->at--;
	} else {
		text_add(input_scratch(&t->input), letter, &input->item);
		input_push_scratch(&t->input, SOURCE_BYTES);
	}
	return t->lexer.escape;
}

/* \E is no escape in copy mode, except within the name of another. */
static int read_element(struct troff *t, bool within_escape)
{
	for (;;) {
		int c = input_get(&t->input);

		if (c == CODED('E') && within_escape && t->lexer.escape)
			c = t->lexer.escape;
		if (c != t->lexer.escape || c == 0) {
			if ((c >= ' ' && c < 0x80) || !copy_rejects(t, c))
				return c;
			continue;
		}
		do
			c = input_get(&t->input);
		while (c == 'E' && within_escape);
		if (!copy_interpolate(t, c))
			return copy_escape(t, c);
	}
}

int copy_get(struct troff *t)
{
	int c = input_peek(&t->input);

	if ((c < ' ' && c != '\n') || c == t->lexer.escape)
		return read_element(t, false);
	t->input.at++;
	return c;
}

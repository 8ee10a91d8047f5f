#include "formatter/troff/language/arguments.h"

#include "formatter/troff/language/copy.h"
#include "formatter/troff/language/fast_arguments.h"
#include "formatter/troff/language/fast_copy.h"

/* Reads the argument that starts with `c`, and returns the element after it. */
static int read_argument(struct troff *t, struct arguments *arguments, int c, int terminator)
{
	struct input *input = &t->input;
	struct buffer *text = &arguments->text;
	struct argument argument = {.start = text->length, .opens_quote = c == '"'};
	int level = input_level(input);
	/* An argument keeps the syntax of the line that it came from. */
	bool keeps_syntax = input->was_ever_compatible;

	if (keeps_syntax)
		text_add(text, CODED(input->compatible ? CUE_SHORT_NAMES : CUE_LONG_NAMES), NULL);
	if (argument.opens_quote)
		c = copy_get(t);
	for (; c != INPUT_END && c != '\n'; c = copy_get(t)) {
		if (!argument.opens_quote && (c == ' ' || c == terminator))
			break;
		if (argument.opens_quote && c == '"' && input_is_at_level(input, level)) {
			c = copy_get(t);
			argument.closes_quote = c != '"';
			if (argument.closes_quote)
				break;
		}
		if (c == '\t' && !argument.opens_quote)
			report_warning(&t->core, WARN_TAB, "a tab does not separate arguments");
		text_add(text, c, &input->item);
		fast_copy(t, text, argument.opens_quote ? PLAIN_QUOTED : PLAIN_BRACKETED);
	}
	if (keeps_syntax)
		text_add(text, CODED(CUE_RESTORE_NAMES), NULL);
	argument.length = text->length - argument.start;
	arguments_add(&t->input, arguments, argument);
	return c;
}

struct arguments *arguments_read(struct troff *t, int terminator)
{
	struct arguments *arguments = arguments_new(&t->input);
	arguments->origin = input_origin(&t->input);
	if (terminator == '\n' && fast_arguments(t, arguments))
		return arguments;
	int c = copy_get(t);

	for (;;) {
		while (c == ' ')
			c = copy_get(t);
		if (c == INPUT_END || c == '\n' || c == terminator)
			break;
		c = read_argument(t, arguments, c, terminator);
	}
	if (c != terminator && terminator != '\n') {
		report_mistake(&t->core, "a string's arguments lack the closing ']'");
		if (c == '\n')
			input_push_bytes(&t->input, "\n", 1);
	}
	return arguments;
}

static void interpolate_all(struct troff *t, const struct arguments *arguments, char form)
{
	struct buffer *all = input_scratch(&t->input);

	for (size_t i = arguments->first; i < arguments->count; i++) {
		const struct argument *argument = &arguments->items[i];

		if (i > arguments->first)
			buffer_add_byte(all, ' ');
		if (form == '@' || (form == '^' && argument->opens_quote))
			buffer_add_byte(all, '"');
		if (form == '@')
			text_add(all, CODED(CUE_DEEPER), NULL);
		if (argument->length)
			buffer_add(all, arguments->text.bytes + argument->start, argument->length);
		if (form == '@')
			text_add(all, CODED(CUE_SHALLOWER), NULL);
		if (form == '@' || (form == '^' && argument->closes_quote))
			buffer_add_byte(all, '"');
	}
	input_push_scratch(&t->input, SOURCE_BYTES);
	input_top(&t->input)->origin = arguments->origin;
}

void arguments_interpolate(struct troff *t, const char *which)
{
	const struct source *caller = input_caller(&t->input);
	size_t number = 0;

	if (!which[1] && strchr("*@^", which[0])) {
		if (caller)
			interpolate_all(t, caller->arguments, which[0]);
		return;
	}
	for (const char *digit = which; *digit; digit++) {
		if (*digit < '0' || *digit > '9') {
			report_mistake(&t->core, "'%s' is not the number of an argument", which);
			return;
		}
		if (number < LIMIT_TEXT_BYTES)
			number = number * 10 + (size_t)(*digit - '0');
	}
	if (!caller)
		return;
	const struct arguments *arguments = caller->arguments;

	if (number == 0 && caller->name) {
		input_push_bytes(&t->input, caller->name->text, caller->name->length);
	} else if (number > 0 && number <= arguments->count - arguments->first) {
		const struct argument *argument = &arguments->items[arguments->first + number - 1];

		if (!argument->length)
			return;
		input_push_bytes(&t->input, arguments->text.bytes + argument->start,
				 argument->length);
		input_top(&t->input)->origin = arguments->origin;
	}
}

#include "formatter/troff/language/arguments.h"

#include "formatter/troff/language/copy.h"
#include "formatter/troff/language/plain.h"
#include "formatter/troff/language/troff.h"

#include <stdlib.h>

struct arguments *arguments_new(struct troff *t)
{
	struct arguments *arguments = t->input.spare_arguments;

	if (!arguments)
		return memory_new(1, sizeof *arguments);
	t->input.spare_arguments = arguments->next_spare;
	arguments->text.length = arguments->first = arguments->count = arguments->counted = 0;
	return arguments;
}

static void charge(struct troff *t, struct arguments *arguments)
{
	size_t before = arguments->counted;

	arguments->counted = arguments->text.length + arguments->count * sizeof *arguments->items;
	budget_store(t, (int64_t)(arguments->counted - before));
}

static void add(struct troff *t, struct arguments *arguments, struct argument argument)
{
	RESERVE(arguments->items, arguments->capacity, arguments->count + 1);
	arguments->items[arguments->count++] = argument;
	charge(t, arguments);
}

struct arguments *arguments_copy(struct troff *t, const struct arguments *original)
{
	struct arguments *copy = arguments_new(t);

	if (!original)
		return copy;
	budget_spend(t, original->text.length + original->count);
	buffer_add(&copy->text, original->text.bytes, original->text.length);
	for (size_t i = original->first; i < original->count; i++)
		add(t, copy, original->items[i]);
	return copy;
}

void arguments_release(struct troff *t, struct arguments *arguments)
{
	enum { LARGEST_KEPT = 1 << 14 };

	t->budget.memory -= (int64_t)arguments->counted;
	if (arguments->counted > LARGEST_KEPT) {
		buffer_free(&arguments->text);
		free(arguments->items);
		free(arguments);
		return;
	}
	arguments->next_spare = t->input.spare_arguments;
	t->input.spare_arguments = arguments;
}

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
		text_add(text, CODED(input->compatible ? MARK_SHORT_NAMES : MARK_LONG_NAMES), NULL);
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
			report_warning(t, WARN_TAB, "a tab does not separate arguments");
		text_add(text, c, &input->item);
		plain_copy(t, &t->input, text,
			   argument.opens_quote ? PLAIN_QUOTED : PLAIN_BRACKETED);
	}
	if (keeps_syntax)
		text_add(text, CODED(MARK_RESTORE_NAMES), NULL);
	argument.length = text->length - argument.start;
	add(t, arguments, argument);
	return c;
}

struct arguments *arguments_read(struct troff *t, int terminator)
{
	struct arguments *arguments = arguments_new(t);
	int c = copy_get(t);

	for (;;) {
		while (c == ' ')
			c = copy_get(t);
		if (c == INPUT_END || c == '\n' || c == terminator)
			break;
		c = read_argument(t, arguments, c, terminator);
	}
	if (c != terminator && terminator != '\n') {
		report_mistake(t, "a string's arguments lack the closing ']'");
		if (c == '\n')
			input_push_bytes(t, "\n", 1);
	}
	return arguments;
}

size_t arguments_available(const struct troff *t)
{
	const struct source *caller = input_caller(&t->input);

	return caller ? caller->arguments->count - caller->arguments->first : 0;
}

static void interpolate_all(struct troff *t, const struct arguments *arguments, char form)
{
	struct buffer *all = input_scratch(t);

	for (size_t i = arguments->first; i < arguments->count; i++) {
		const struct argument *argument = &arguments->items[i];

		if (i > arguments->first)
			buffer_add_byte(all, ' ');
		if (form == '@' || (form == '^' && argument->opens_quote))
			buffer_add_byte(all, '"');
		if (form == '@')
			text_add(all, CODED(MARK_DEEPER), NULL);
		if (argument->length)
			buffer_add(all, arguments->text.bytes + argument->start, argument->length);
		if (form == '@')
			text_add(all, CODED(MARK_SHALLOWER), NULL);
		if (form == '@' || (form == '^' && argument->closes_quote))
			buffer_add_byte(all, '"');
	}
	input_push_scratch(t, SOURCE_BYTES);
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
			report_mistake(t, "'%s' is not the number of an argument", which);
			return;
		}
		if (number < LIMIT_TEXT_BYTES)
			number = number * 10 + (size_t)(*digit - '0');
	}
	if (!caller)
		return;
	const struct arguments *arguments = caller->arguments;

	if (number == 0 && caller->name) {
		input_push_bytes(t, caller->name->text, caller->name->length);
	} else if (number > 0 && number <= arguments->count - arguments->first) {
		const struct argument *argument = &arguments->items[arguments->first + number - 1];

		if (argument->length)
			input_push_bytes(t, arguments->text.bytes + argument->start,
					 argument->length);
	}
}

#include "formatter/troff/language/fast_arguments.h"

#include "formatter/troff/language/fast_copy.h"

/* Each function here returns where its part ends, or NULL if that is not for the fast path. */

static const char *read_quoted(const struct fast_input *in, const char *at,
			       struct arguments *arguments)
{
	size_t start = arguments->text.length;

	at = fast_copy_from(in, at + 1, &arguments->text, PLAIN_QUOTED);
	if (fast_byte(in, at) != '"' || !fast_ends_word(fast_byte(in, at + 1)))
		return NULL;
	arguments_add(&in->t->input, arguments,
		      (struct argument){start, arguments->text.length - start, true, true});
	return at + 1;
}

/* A string or an argument may bring in nothing, or an opening quote. */
static const char *read_word(const struct fast_input *in, const char *at,
			     struct arguments *arguments)
{
	size_t start = arguments->text.length;

	at = fast_copy_from(in, at, &arguments->text, PLAIN_WORD);
	size_t length = arguments->text.length - start;

	if (!fast_ends_word(fast_byte(in, at)) || (length && arguments->text.bytes[start] == '"'))
		return NULL;
	if (length)
		arguments_add(&in->t->input, arguments,
			      (struct argument){.start = start, .length = length});
	return at;
}

/* \$@ */
static const char *pass_on_all(const struct fast_input *in, const char *at,
			       struct arguments *arguments)
{
	const struct source *caller = input_caller(&in->t->input);

	if (!caller || !fast_ends_word(fast_byte(in, at + strlen("\\$@"))))
		return NULL;
	for (size_t i = caller->arguments->first; i < caller->arguments->count; i++) {
		size_t start = arguments->text.length;

		if (!fast_copy_argument(in, caller->arguments, i, &arguments->text, PLAIN_LINE))
			return NULL;
		arguments_add(&in->t->input, arguments,
			      (struct argument){start, arguments->text.length - start, true, true});
	}
	return at + strlen("\\$@");
}

static const char *read_next(const struct fast_input *in, const char *at,
			     struct arguments *arguments)
{
	if (fast_byte(in, at) == '"')
		return read_quoted(in, at, arguments);
	if (in->end - at >= 3 && memcmp(at, "\\$@", 3) == 0)
		return pass_on_all(in, at, arguments);
	return read_word(in, at, arguments);
}

bool fast_arguments(struct troff *t, struct arguments *arguments)
{
	const struct fast_input in = fast_input_at_hand(t);

	if (!fast_paths_apply(t) || t->input.was_ever_compatible)
		return false;
	for (;;) {
		const char *at = fast_skip_spaces(&in, t->input.at);
		size_t length = arguments->text.length;
		size_t count = arguments->count;

		if (fast_byte(&in, at) == '\n') {
			t->input.at = at + 1;
			return true;
		}
		at = read_next(&in, at, arguments);
		if (!at) {
			arguments->text.length = length;
			arguments->count = count;
			return false;
		}
		t->input.at = at;
	}
}

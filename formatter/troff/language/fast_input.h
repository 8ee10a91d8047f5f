/*
 * What the fast paths for the language read. They look only at bytes that are at hand, push nothing
 * on the input, take only what can cause no message and change nothing, and leave the rest
 * untouched for the general code.
 */
#ifndef FORMATTER_TROFF_LANGUAGE_FAST_INPUT_H
#define FORMATTER_TROFF_LANGUAGE_FAST_INPUT_H

#include "formatter/troff/input/arguments.h"
#include "formatter/troff/language/troff.h"

/* The top source, or a string or an argument that it names. */
struct fast_input {
	struct troff *t;
	const char *end;
	struct text *text; /* that the bytes are part of, or NULL */
	int depth;         /* 0 for the top source */
};

/* The fast paths know only the usual escapes. */
static inline bool fast_paths_apply(const struct troff *t)
{
	return t->lexer.escape == '\\' && !t->lexer.has_turned_off;
}

static inline struct fast_input fast_input_at_hand(struct troff *t)
{
	return (struct fast_input){t, t->input.end, t->input.text, 0};
}

/* The byte at a place, or 0 at the end. */
static inline int fast_byte(const struct fast_input *in, const char *at)
{
	return at < in->end ? (unsigned char)*at : 0;
}

static inline const char *fast_skip_spaces(const struct fast_input *in, const char *at)
{
	while (fast_byte(in, at) == ' ')
		at++;
	return at;
}

static inline bool fast_ends_word(int c)
{
	return c == ' ' || c == '\n';
}

#endif

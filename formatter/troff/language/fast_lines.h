/*
 * The fast path for control lines. A few requests make up most of the lines of any macro, and each
 * of those has a function that does a simple line straight from its bytes, with no tokens.
 */
#ifndef FORMATTER_TROFF_LANGUAGE_FAST_LINES_H
#define FORMATTER_TROFF_LANGUAGE_FAST_LINES_H

#include "formatter/troff/language/fast_input.h"

/*
 * Does the line whose request's name ends at `at`. Returns where a line starts next, or a branch
 * that is to be read as one; or else returns NULL, having done nothing.
 */
typedef const char *fast_request(const struct fast_input *in, const char *at);

/*
 * Does as many lines as it can, starting with the one whose control character is the current token.
 * Returns whether the token that it leaves current is the control character of another. If
 * it sets `*name` too, it has read that much more of the line.
 */
bool fast_lines_run(struct troff *t, struct name **name);

/* A fast_request calls this before it acts, since a message would name the line that was read. */
static inline const char *fast_end_line(const struct fast_input *in, const char *newline)
{
	return in->t->input.at = newline + 1;
}

/* `at`, if the token there is sure to be no space and can cause no message; or NULL. */
static inline const char *fast_branch_at(const struct fast_input *in, const char *at)
{
	int c = fast_byte(in, at);

	if (c == BYTE_CODE)
		return at[1] == '&' || at[1] == ',' || at[1] == '%' ? at : NULL;
	return c == '\n' || (c > ' ' && c < 0x80 && c != '\\') ? at : NULL;
}

#endif

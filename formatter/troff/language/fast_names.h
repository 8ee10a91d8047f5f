/*
 * The fast path for names. Like the other fast paths for the language, it reads only the bytes at
 * hand, takes only what can cause no message, and leaves the rest untouched for the general code.
 */
#ifndef FORMATTER_TROFF_LANGUAGE_FAST_NAMES_H
#define FORMATTER_TROFF_LANGUAGE_FAST_NAMES_H

#include "formatter/troff/input/memo.h"
#include "formatter/troff/language/troff.h"

/* The fast paths know only the usual escape character. */
static inline bool fast_paths_apply(const struct troff *t)
{
	return t->lexer.escape == '\\';
}

/* The byte at a place in the top source, or 0 at its end. */
static inline int fast_byte(const struct troff *t, const char *at)
{
	return at < t->input.end ? (unsigned char)*at : 0;
}

/* Call the two functions below instead. */
struct name *fast_name_unseen(struct troff *t, const char **at);
struct name *fast_escape_name_unseen(struct troff *t, const char **at);

/* Any spaces, and a name with a space or a newline after it; or NULL. `*at` moves past it. */
static inline struct name *fast_name(struct troff *t, const char **at)
{
	const struct memo_entry *known = memo_find(&t->input, MEMO_NAME, *at);

	if (!known)
		return fast_name_unseen(t, at);
	*at = known->end;
	return known->name;
}

/* The same for the name after an escape's letter: x, (xx or [name]. */
static inline struct name *fast_escape_name(struct troff *t, const char **at)
{
	const struct memo_entry *known = memo_find(&t->input, MEMO_ESCAPE_NAME, *at);

	if (!known || t->input.compatible)
		return fast_escape_name_unseen(t, at);
	*at = known->end;
	return known->name;
}

#endif

/* The fast path for names. */
#ifndef FORMATTER_TROFF_LANGUAGE_FAST_NAMES_H
#define FORMATTER_TROFF_LANGUAGE_FAST_NAMES_H

#include "formatter/troff/input/locals.h"
#include "formatter/troff/language/fast_input.h"
#include "formatter/troff/language/registers.h"
#include "formatter/troff/store/register.h"

/* Call the two functions below instead. */
struct name *fast_name_unseen(const struct fast_input *in, const char **at);
struct name *fast_escape_name_unseen(const struct fast_input *in, const char **at);

static inline struct name *fast_name_seen(const struct fast_input *in, enum memo_kind kind,
					  const char **at)
{
	const struct memo_entry *known =
		in->text ? memo_find(in->text->memo, kind, *at, in->end) : NULL;

	if (!known)
		return NULL;
	*at = known->end;
	return known->name;
}

/* Any blanks, and a name with a space or a newline after it; or NULL. `*at` moves past it. */
static inline struct name *fast_name(const struct fast_input *in, const char **at)
{
	struct name *name = fast_name_seen(in, MEMO_NAME, at);

	return name ? name : fast_name_unseen(in, at);
}

/* The same for the name after an escape's letter: x, (xx or [name]. */
static inline struct name *fast_escape_name(const struct fast_input *in, const char **at)
{
	struct name *name =
		in->t->input.compatible ? NULL : fast_name_seen(in, MEMO_ESCAPE_NAME, at);

	return name ? name : fast_escape_name_unseen(in, at);
}

/* The register whose name follows \n at `*at`; or NULL. */
static inline const struct reg *fast_register(const struct fast_input *in, const char **at)
{
	struct name *name = fast_escape_name(in, at);

	return name ? *locals_register(&in->t->input, name) : NULL;
}

#endif

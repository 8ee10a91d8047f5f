/* The fast path for copy mode, which copies a plain string or argument without pushing it. */
#ifndef FORMATTER_TROFF_LANGUAGE_FAST_COPY_H
#define FORMATTER_TROFF_LANGUAGE_FAST_COPY_H

#include "formatter/troff/language/plain.h"

/*
 * Adds to `text` what copy_get would give from `at` in the top source, for as long as that is
 * simple and no `stop`, and returns how far it has come. Needs fast_paths_apply.
 */
const char *fast_copy_from(struct troff *t, const char *at, struct buffer *text,
			   struct plain_stop stop);

/* The same, for the input that comes next. */
void fast_copy(struct troff *t, struct buffer *text, struct plain_stop stop);

#endif

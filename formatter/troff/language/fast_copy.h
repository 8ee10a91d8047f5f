/* The fast path for copy mode, which copies a string or an argument without pushing it. */
#ifndef FORMATTER_TROFF_LANGUAGE_FAST_COPY_H
#define FORMATTER_TROFF_LANGUAGE_FAST_COPY_H

#include "formatter/troff/language/fast_input.h"
#include "formatter/troff/language/plain.h"

enum { FAST_COPY_DEEPEST = 4 }; /* strings and names within each other */

/*
 * Adds to `text` what copy_get would give from `at`, for as long as that is simple and no `stop`,
 * and returns how far it has come. Needs fast_paths_apply.
 */
const char *fast_copy_from(const struct fast_input *in, const char *at, struct buffer *text,
			   struct plain_stop stop);

/* Adds all of an argument in the same way, or else none of it and returns false. */
bool fast_copy_argument(const struct fast_input *in, const struct arguments *arguments,
			size_t index, struct buffer *text, struct plain_stop stop);

/* As fast_copy_from, for the input that comes next. */
void fast_copy(struct troff *t, struct buffer *text, struct plain_stop stop);

#endif

/* Words whose hyphens are given outright. A zeroed struct is an empty list. */
#ifndef FORMATTER_TROFF_HYPHEN_EXCEPTIONS_H
#define FORMATTER_TROFF_HYPHEN_EXCEPTIONS_H

#include "common/base/buffer.h"
#include "common/base/table.h"

#include <stdbool.h>

struct exceptions {
	struct table words;
};

/* Takes the place of any earlier entry for the word. */
void exceptions_add(struct exceptions *exceptions, const uint32_t *letters, const bool *breaks,
		    size_t length);

/* Fills `breaks` if the word is listed. */
bool exceptions_find(const struct exceptions *exceptions, const uint32_t *letters, size_t length,
		     bool *breaks);

void exceptions_remove(struct exceptions *exceptions, const uint32_t *letters, size_t length);

/* These add one word, or every listed one, as a line such as `hy-phen`. */
void exceptions_spell_word(struct buffer *text, const uint32_t *letters, const bool *breaks,
			   size_t length);
void exceptions_spell(const struct exceptions *exceptions, struct buffer *text);

void exceptions_free(struct exceptions *exceptions);

#endif

/*
 * What has been found at a place in a stored text, so that a macro's lines need not be taken apart
 * again at each call. An entry is keyed by the text's edition, and so cannot go stale; it is only
 * ever pushed out by another.
 */
#ifndef FORMATTER_TROFF_INPUT_MEMO_H
#define FORMATTER_TROFF_INPUT_MEMO_H

#include "formatter/troff/input/source.h"

/* What the text at a place was read as. */
enum memo_kind { MEMO_NAME, MEMO_ESCAPE_NAME, MEMO_BODY, MEMO_OPEN_BODY, MEMO_KINDS };

enum { MEMO_ENTRIES = 4096 };

struct memo_entry {
	uint64_t key;
	const char *end; /* of what was read */
	struct name *name;
};

/* No text is so long that two of its addresses leave the same remainder. */
static inline uint64_t memo_key(const struct input *input, enum memo_kind kind, const char *at)
{
	return (input->edition * LIMIT_TEXT_BYTES + (uintptr_t)at % LIMIT_TEXT_BYTES) * MEMO_KINDS +
	       kind;
}

/* Names start about four bytes apart at the least, so those of one macro do not share a slot. */
static inline struct memo_entry *memo_slot(const struct input *input, enum memo_kind kind,
					   const char *at)
{
	return &input->memo[((uintptr_t)at / 4 + (size_t)kind * (MEMO_ENTRIES / MEMO_KINDS)) %
			    MEMO_ENTRIES];
}

/* `at` is a place in the top source. NULL if nothing is known of it. */
static inline const struct memo_entry *memo_find(const struct input *input, enum memo_kind kind,
						 const char *at)
{
	const struct memo_entry *entry = memo_slot(input, kind, at);

	return entry->key == memo_key(input, kind, at) && input->edition && entry->end <= input->end
		       ? entry
		       : NULL;
}

static inline void memo_keep(struct input *input, enum memo_kind kind, const char *at,
			     const char *end, struct name *name)
{
	if (input->edition)
		*memo_slot(input, kind, at) =
			(struct memo_entry){memo_key(input, kind, at), end, name};
}

#endif

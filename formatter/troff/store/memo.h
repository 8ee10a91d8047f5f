/*
 * What has been found at the places in one stored text, so that a macro's lines need not be taken
 * apart again at each call. A text forgets its memo when it changes, so that cannot go stale.
 */
#ifndef FORMATTER_TROFF_STORE_MEMO_H
#define FORMATTER_TROFF_STORE_MEMO_H

#include <stddef.h>
#include <stdint.h>

struct core;
struct name;

/* What the text at a place was read as. */
enum memo_kind { MEMO_NOTHING, MEMO_NAME, MEMO_ESCAPE_NAME, MEMO_BODY, MEMO_OPEN_BODY };

struct memo_entry {
	const char *end; /* of what was read */
	struct name *name;
	enum memo_kind kind;
};

struct memo {
	const char *start;          /* of the text */
	struct memo_entry *entries; /* the first is MEMO_NOTHING */
	size_t count, capacity;
	size_t counted;     /* bytes charged to the budget */
	uint16_t numbers[]; /* of each place's entry */
};

/* NULL if nothing is known of the place `at`, or if what is known reaches past `end`. */
static inline const struct memo_entry *memo_find(const struct memo *memo, enum memo_kind kind,
						 const char *at, const char *end)
{
	if (!memo)
		return NULL;
	const struct memo_entry *entry = &memo->entries[memo->numbers[at - memo->start]];

	return entry->kind == kind && entry->end <= end ? entry : NULL;
}

struct memo *memo_new(struct core *core, const char *start, size_t length);
void memo_free(struct core *core, struct memo *memo);

/* A full memo keeps nothing more. */
void memo_keep(struct core *core, struct memo *memo, const char *at, struct memo_entry entry);

#endif

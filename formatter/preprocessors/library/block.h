/* The lines between two macro calls, such as .TS and .TE, that a preprocessor takes as its own. */
#ifndef FORMATTER_PREPROCESSORS_LIBRARY_BLOCK_H
#define FORMATTER_PREPROCESSORS_LIBRARY_BLOCK_H

#include "formatter/preprocessors/library/code.h"
#include "formatter/preprocessors/library/source.h"

enum {
	BLOCK_LINES_MAX = 1 << 22,
	BLOCK_MADE_LINES =
		3, /* a table or equation that starts with so many requests is troff code already */
};

struct block_kind {
	const char *noun;       /* for messages: "table" */
	const char *opener;     /* the macro that starts a block */
	const char *closers[2]; /* the usual macro that ends it, and another or NULL */
};

struct block_line {
	char *text; /* with no newline */
	struct place place;
};

struct block {
	struct place start; /* of the line that calls the opener */
	struct block_line
		*lines; /* their texts follow one another in memory, each ended by a NUL */
	size_t count, capacity;
	struct buffer text;
	bool closed; /* false if the file ended, or the next block began, before a closer */
};

/*
 * Reads the block whose opener the source has in hand, and leaves in hand the line that ended it.
 * False if the file ended instead. `classic` is as for line_calls.
 */
bool block_read(struct block *block, struct source *source, const struct block_kind *kind,
		bool classic);

/* Copies a block through if a preprocessor has been over it before; false if none has. */
bool block_copy_if_made(const struct block *block, struct code *code);

void block_free(struct block *block);

#endif

/* The arguments of a macro or string (manual, §7.3). */
#ifndef FORMATTER_TROFF_LANGUAGE_ARGUMENTS_H
#define FORMATTER_TROFF_LANGUAGE_ARGUMENTS_H

#include "common/base/buffer.h"

#include <stdbool.h>

struct troff;

struct argument {
	size_t start, length; /* within `text` */
	bool opens_quote, closes_quote;
};

struct arguments {
	struct buffer text;
	struct argument *items;
	size_t first, count, capacity; /* .shift moves `first` */
	size_t counted;                /* bytes charged to the budget */
	struct arguments *next_spare;
};

struct arguments *arguments_new(struct troff *t);
struct arguments *arguments_copy(struct troff *t, const struct arguments *original);
void arguments_release(struct troff *t, struct arguments *arguments);

/* Reads in copy mode up to `terminator` (a newline or `]`), and consumes that. */
struct arguments *arguments_read(struct troff *t, int terminator);

/* How many the innermost macro has. */
size_t arguments_available(const struct troff *t);

/* Pushes what \$ gives for a number, `*`, `@` or `^`. */
void arguments_interpolate(struct troff *t, const char *which);

#endif

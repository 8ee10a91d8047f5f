/* The arguments that a running macro or string was given (manual, §7.3). */
#ifndef FORMATTER_TROFF_INPUT_ARGUMENTS_H
#define FORMATTER_TROFF_INPUT_ARGUMENTS_H

#include "formatter/troff/store/text.h"

struct input;

struct argument {
	size_t start, length; /* within `text` */
	bool opens_quote, closes_quote;
};

struct arguments {
	struct buffer text;
	struct argument *items;
	size_t first, count, capacity; /* .shift moves `first` */
	enum origin origin;            /* of the line that they were on */
	size_t counted;                /* bytes charged to the budget */
	struct arguments *next_spare;
};

struct arguments *arguments_new(struct input *input);
struct arguments *arguments_copy(struct input *input, const struct arguments *original);
void arguments_release(struct input *input, struct arguments *arguments);

/* Its text must have been added already. */
void arguments_add(struct input *input, struct arguments *arguments, struct argument argument);

/* How many the innermost macro has. */
size_t arguments_available(const struct input *input);

#endif

/* How wide spaces are in the current environment. */
#ifndef FORMATTER_TROFF_LINE_SPACES_H
#define FORMATTER_TROFF_LINE_SPACES_H

#include "formatter/troff/fonts/type_cache.h"

struct setter;
struct type_cache;

units space_of_word(struct setter *setter);

/* What is added after the end of a sentence. */
units space_of_sentence(struct setter *setter);

/* The width of \0. */
units space_of_digit(struct setter *setter);

/* A character as an item on its own; one that stands for a space gives that. False for none. */
bool character_item(struct setter *setter, const struct character *character, struct item *item);

/* A space between words, in the type of that cache. */
struct item space_typed(const struct setter *setter, const struct type_cache *type_cache);

#endif

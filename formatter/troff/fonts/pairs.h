/*
 * A table for the fast path of text. For one type, it says which pairs of ASCII characters form no
 * ligature, so that the second need only be appended, and with what kern. A row covers all that may
 * follow one character; characters that never kern or join share the rows named below.
 */
#ifndef FORMATTER_TROFF_FONTS_PAIRS_H
#define FORMATTER_TROFF_FONTS_PAIRS_H

#include "formatter/troff/items/item.h"

/* An entry is the kern plus PAIR_PLAIN, or 0 for a pair that is not known to be so simple. */
enum { PAIR_PLAIN = 0x8000 };

enum { ROW_NOTHING, ROW_GLYPHS, ROW_ANYTHING, SHARED_ROWS };

struct pairs {
	uint16_t (*rows)[0x80];
	size_t count, capacity;
	uint8_t row_after[0x80];
};

void pairs_reset(struct pairs *pairs);

/* Takes note of the item that a character is set as. A glyph that joins gets a row of its own. */
void pairs_add_glyph(struct pairs *pairs, int character, struct item item);

#endif

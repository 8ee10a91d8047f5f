#include "formatter/troff/fonts/pairs.h"

#include "common/base/memory.h"

#include <string.h>

static uint8_t add_row(struct pairs *pairs)
{
	static_assert(SHARED_ROWS + 0x80 <= UINT8_MAX, "every character can have a row");
	RESERVE(pairs->rows, pairs->capacity, pairs->count + 1);
	memset(pairs->rows[pairs->count], 0, sizeof *pairs->rows);
	return (uint8_t)pairs->count++;
}

void pairs_reset(struct pairs *pairs)
{
	*pairs = (struct pairs){.rows = pairs->rows, .capacity = pairs->capacity};
	while (pairs->count < SHARED_ROWS)
		add_row(pairs);
	pairs->rows[ROW_ANYTHING][' '] = PAIR_PLAIN;
	pairs->row_after[' '] = ROW_GLYPHS;
}

void pairs_add_glyph(struct pairs *pairs, int character, struct item item)
{
	pairs->rows[ROW_GLYPHS][character] = pairs->rows[ROW_ANYTHING][character] = PAIR_PLAIN;
	if (!(item.flags & ITEM_JOINS)) {
		pairs->row_after[character] = ROW_ANYTHING;
	} else if (!(item.flags & GLYPH_UNSHAPED) && !pairs->row_after[character]) {
		pairs->row_after[character] = add_row(pairs);
		pairs->rows[pairs->row_after[character]][' '] = PAIR_PLAIN;
	}
}

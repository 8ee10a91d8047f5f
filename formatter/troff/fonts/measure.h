/* How high and deep formatted material reaches (manual, §11.2). */
#ifndef FORMATTER_TROFF_FONTS_MEASURE_H
#define FORMATTER_TROFF_FONTS_MEASURE_H

#include "formatter/troff/items/item.h"

struct fonts;

struct glyph_extent {
	units width, height, depth;
	units skew; /* how far right of centre an accent belongs */
};

/* Upwards is positive, as in the registers that \w sets. */
struct extent {
	units highest_baseline, lowest_baseline;
	units top, bottom;
	units left, right; /* of the glyphs, with their italic corrections */
	bool has_glyphs;
	units subscript_correction, skew; /* of the last glyph */
	int32_t type;                     /* 1 descenders, 2 ascenders */
};

/* All zero for NULL. */
struct glyph_extent measure_sort(const struct fonts *fonts, const struct sort *sort);

struct extent measure_items(const struct fonts *fonts, const struct item *items, size_t count);

/* The last glyph among some items that comes from a font, looking into definitions; or NULL. */
const struct sort *measure_last_glyph(const struct item *items, size_t count);

/* How far down the items leave the baseline. */
units measure_descent(const struct item *items, size_t count);

#endif

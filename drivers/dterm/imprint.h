/* An imprint is a glyph, or one cell of a rule, on its way from the parser to the terminal. */
#ifndef DRIVERS_DTERM_IMPRINT_H
#define DRIVERS_DTERM_IMPRINT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The most cells or lines that one rule or one gap takes, however far the input moves. */
enum { STRETCH_MAX = 10000 };

/* Where a rule leaves the middle of its cell. */
enum arm { ARM_LEFT = 1, ARM_RIGHT = 2, ARM_UP = 4, ARM_DOWN = 8, ARM_ALL = 15 };

/* The bytes that the terminal is sent for one glyph. */
struct sequence {
	size_t length;
	int32_t cells;
	uint8_t arms; /* 0 unless it is part of a rule */
	bool simple;  /* one byte and one cell */
	char bytes[];
};

/*
 * A colour is 0 for the default, 1 more than its number in ISO 6429, or COLOUR_DIRECT with
 * 0xRRGGBB. Styles are compared by memcmp, so the members leave no padding.
 */
struct style {
	uint32_t link; /* a number from links.h, or 0 */
	uint32_t foreground, background;
	uint16_t emphasis;
	uint16_t underlines_spaces;
};

enum { COLOUR_DIRECT = 1 << 24 };
enum { EMPHASIS_BOLD = 1, EMPHASIS_ITALIC = 2 };

/* `h` and `width` are in the units of the input. */
struct imprint {
	const struct sequence *sequence;
	int32_t h, width;
	struct style style;
};

/* How the units of the input fall on the terminal's cells. */
struct grid {
	int32_t cell, line;
	bool proportional; /* the input was set for a typesetter */
};

/* The nearest whole number of `step`s; a half goes right, or down the page. */
static inline int32_t grid_steps(int64_t distance, int32_t step)
{
	int64_t shifted = distance + step / 2;

	return (int32_t)((shifted < 0 ? shifted - step + 1 : shifted) / step);
}

#endif

/* An OpenType math font, read through HarfBuzz. Distances are in hundredths of an em. */
#ifndef FORMATTER_PREPROCESSORS_EQN_MATH_FONT_H
#define FORMATTER_PREPROCESSORS_EQN_MATH_FONT_H

#include "common/font/font.h"

#include <hb-ot.h>

enum { VARIANTS_MAX = 24 };

/* A glyph is its index in the font, and 0 is none. */
struct math_glyph {
	uint32_t index;
	double width, italic_correction;
	double accent_position; /* from its origin */
};

/* The sizes that a glyph comes in, and the pieces that larger ones are built from. */
struct math_growth {
	uint32_t variants[VARIANTS_MAX]; /* ascending */
	double sizes[VARIANTS_MAX];
	size_t count;
	uint32_t extender, top, middle, bottom;
	double least_overlap, most_overlap;
};

struct math_font;

/* NULL if the installed font has no MATH table. `name` is what the document called it. */
struct math_font *math_font_open(const struct font *font, const char *name);
void math_font_close(struct math_font *font);

const char *math_font_name(const struct math_font *font);

/* A name for troff to mount it under, which is free of white space. */
const char *math_font_mount(const struct math_font *font);

/* A distance, or else a percentage, as the constant is. */
double math_font_constant(const struct math_font *font, hb_ot_math_constant_t constant);

/* A character's glyph: the plain one, or that for a script (1) or a script's script (2). */
uint32_t math_font_index(const struct math_font *font, uint32_t code, int script_level);

struct math_glyph math_font_glyph(const struct math_font *font, uint32_t index);

/* There is always one variant at least. Only upright glyphs are given pieces. */
struct math_growth math_font_growth(const struct math_font *font, uint32_t index, bool upright);

#endif

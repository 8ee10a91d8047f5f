/* An OpenType math font, read through HarfBuzz. Distances are in hundredths of an em. */
#ifndef FORMATTER_PREPROCESSORS_EQN_MATH_FONT_H
#define FORMATTER_PREPROCESSORS_EQN_MATH_FONT_H

#include "common/font/font.h"

enum { VARIANTS_MAX = 24 };

/* The constants of the MATH table that we use, under its names for them. */
#define MATH_CONSTANTS(X) \
	X(ACCENT_BASE_HEIGHT) \
	X(AXIS_HEIGHT) \
	X(DISPLAY_OPERATOR_MIN_HEIGHT) \
	X(FRACTION_DENOMINATOR_DISPLAY_STYLE_SHIFT_DOWN) \
	X(FRACTION_DENOMINATOR_GAP_MIN) \
	X(FRACTION_DENOMINATOR_SHIFT_DOWN) \
	X(FRACTION_DENOM_DISPLAY_STYLE_GAP_MIN) \
	X(FRACTION_NUMERATOR_DISPLAY_STYLE_SHIFT_UP) \
	X(FRACTION_NUMERATOR_GAP_MIN) \
	X(FRACTION_NUMERATOR_SHIFT_UP) \
	X(FRACTION_NUM_DISPLAY_STYLE_GAP_MIN) \
	X(FRACTION_RULE_THICKNESS) \
	X(LOWER_LIMIT_BASELINE_DROP_MIN) \
	X(LOWER_LIMIT_GAP_MIN) \
	X(OVERBAR_EXTRA_ASCENDER) \
	X(OVERBAR_VERTICAL_GAP) \
	X(RADICAL_DISPLAY_STYLE_VERTICAL_GAP) \
	X(RADICAL_VERTICAL_GAP) \
	X(SCRIPT_PERCENT_SCALE_DOWN) \
	X(SCRIPT_SCRIPT_PERCENT_SCALE_DOWN) \
	X(SPACE_AFTER_SCRIPT) \
	X(SUBSCRIPT_BASELINE_DROP_MIN) \
	X(SUBSCRIPT_SHIFT_DOWN) \
	X(SUBSCRIPT_TOP_MAX) \
	X(SUB_SUPERSCRIPT_GAP_MIN) \
	X(SUPERSCRIPT_BASELINE_DROP_MAX) \
	X(SUPERSCRIPT_BOTTOM_MAX_WITH_SUBSCRIPT) \
	X(SUPERSCRIPT_BOTTOM_MIN) \
	X(SUPERSCRIPT_SHIFT_UP) \
	X(SUPERSCRIPT_SHIFT_UP_CRAMPED) \
	X(UPPER_LIMIT_BASELINE_RISE_MIN) \
	X(UPPER_LIMIT_GAP_MIN)

#define MATH_CONSTANT(name) MATH_##name,
enum math_constant { MATH_CONSTANTS(MATH_CONSTANT) };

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
double math_font_constant(const struct math_font *font, enum math_constant constant);

/* A character's glyph: the plain one, or that for a script (1) or a script's script (2). */
uint32_t math_font_index(const struct math_font *font, uint32_t code, int script_level);

struct math_glyph math_font_glyph(const struct math_font *font, uint32_t index);

/* There is always one variant at least. Only upright glyphs are given pieces. */
struct math_growth math_font_growth(const struct math_font *font, uint32_t index, bool upright);

#endif

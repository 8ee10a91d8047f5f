/*
 * Takes the place of math_font.c in a build for terminals alone. That finds no installed font to
 * open as a math font, so none of these can be reached.
 */
#include "formatter/preprocessors/eqn/math_font.h"

#include <stdlib.h>

#pragma GCC diagnostic ignored "-Wunused-parameter"

struct math_font *math_font_open(const struct font *font, const char *name)
{
	abort();
}

void math_font_close(struct math_font *font)
{
	abort();
}

const char *math_font_name(const struct math_font *font)
{
	abort();
}

const char *math_font_mount(const struct math_font *font)
{
	abort();
}

double math_font_constant(const struct math_font *font, enum math_constant constant)
{
	abort();
}

uint32_t math_font_index(const struct math_font *font, uint32_t code, int script_level)
{
	abort();
}

struct math_glyph math_font_glyph(const struct math_font *font, uint32_t index)
{
	abort();
}

struct math_growth math_font_growth(const struct math_font *font, uint32_t index, bool upright)
{
	abort();
}

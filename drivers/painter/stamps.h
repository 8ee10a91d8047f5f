/*
 * A cairo font of our own that has any glyph of any face, or of none. On an image surface it stands
 * for all fonts: cairo puts each glyph on a whole pixel, which spaces small text unevenly, so this
 * font has each in four copies that lie a quarter of a pixel apart.
 */
#ifndef DRIVERS_PAINTER_STAMPS_H
#define DRIVERS_PAINTER_STAMPS_H

#include "drivers/face/face.h"

#include <cairo.h>
#include <stdbool.h>

struct stamp {
	const struct face_glyph *glyph; /* NULL until it is first asked about */
	bool compact;
};

/* Starts zeroed, and stays where it is. */
struct stamps {
	cairo_font_face_t *font;
	struct stamp *items; /* by their glyphs' numbers */
	size_t count;
	size_t capacity;
};

cairo_font_face_t *stamps_font(struct stamps *stamps);

/* Whether a glyph's ink is near enough to its origin to be cached as an image. */
bool stamps_suit(struct stamps *stamps, const struct face_glyph *glyph);

/* The glyph's index in the font. */
unsigned long stamps_index(struct stamps *stamps, const struct face_glyph *glyph);

/* Moves each glyph to a whole pixel, and picks the copy that makes up for the move. */
void stamps_align(cairo_t *cairo, cairo_glyph_t *glyphs, size_t count);

void stamps_free(struct stamps *stamps);

#endif

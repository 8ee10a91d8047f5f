/*
 * Glyphs for an image surface. cairo puts each glyph on a whole pixel, which spaces small text
 * unevenly. So all glyphs of all faces go in one font of our own, each in four copies that lie a
 * quarter of a pixel apart, and cairo caches those.
 */
#ifndef DRIVERS_PAINTER_STAMPS_H
#define DRIVERS_PAINTER_STAMPS_H

#include "drivers/face/face.h"

#include <cairo.h>

/* Starts zeroed, and stays where it is. */
struct stamps {
	cairo_font_face_t *font;
	const struct face_glyph **glyphs; /* by their numbers */
	size_t capacity;
};

/* Makes the glyph one that stamps_show takes, with its `number` as the index. */
void stamps_enter(struct stamps *stamps, const struct face_glyph *glyph);

/* Paints with the context's font matrix and source, and overwrites `glyphs`. */
void stamps_show(struct stamps *stamps, cairo_t *cairo, cairo_glyph_t *glyphs, size_t count);

void stamps_free(struct stamps *stamps);

#endif

/*
 * Text. Glyphs are gathered for as long as they look alike, since cairo's cost is largely by the
 * call; so the painter flushes them before it does anything else with the context.
 */
#ifndef DRIVERS_PAINTER_LETTERING_H
#define DRIVERS_PAINTER_LETTERING_H

#include "drivers/page/page.h"

#include <cairo.h>

struct lettering;
struct painter_target;

/* Glyphs of one embedded face, size and colour, each with text of its own. */
struct plain_run {
	const struct face *face;
	cairo_font_face_t *font;
	cairo_matrix_t matrix; /* from ems to points; it may lean, but does not turn */
	double rgb[3];
	const cairo_glyph_t *places;
	const struct face_glyph *const *glyphs; /* NULL for a space between words */
	size_t count;
};

struct lettering *lettering_new(const struct painter_target *target, void *context);
void lettering_add(struct lettering *lettering, cairo_t *cairo, const struct page_text *text);
void lettering_flush(struct lettering *lettering, cairo_t *cairo);
void lettering_free(struct lettering *lettering);

#endif

/*
 * Glyphs that no face has, drawn by rule: the rules and corners that must join up, and letters and
 * signs put together from others. troff-font(5) describes the language.
 */
#ifndef DRIVERS_FACE_DRAWING_H
#define DRIVERS_FACE_DRAWING_H

#include "drivers/face/store.h"

/* A glyph's entity that starts with this is a drawing. */
enum { DRAWING_MARK = '@' };

/* Where a drawing's `glyph` parts come from. */
struct drawing_source {
	struct face_store *store;
	struct device *device;
	const struct face *face; /* of the font that the drawing is in; may be NULL */
};

/* Adds a drawing, mark and all, and sets its width in ems. False if any part of it is faulty. */
bool drawing_add(struct outline *outline, double *advance, const char *drawing,
		 const struct drawing_source *source);

#endif

/* Faces as cairo's fonts, which a vector surface embeds. */
#ifndef DRIVERS_PAINTER_EMBEDDING_H
#define DRIVERS_PAINTER_EMBEDDING_H

#include "drivers/face/face.h"

#include <cairo.h>
#include <stdbool.h>

struct embedded_face {
	bool opened;
	cairo_font_face_t *font; /* NULL if the face cannot be embedded */
	bool has_colour;         /* cairo may paint its glyphs as pictures */
	unsigned space;          /* the index of its space glyph, or 0 */
};

/* Starts zeroed. */
struct embedding {
	struct embedded_face *faces; /* by their numbers */
	size_t count;
	size_t capacity;
};

struct embedded_face embedding_face(struct embedding *embedding, const struct face *face);
void embedding_free(struct embedding *embedding);

#endif

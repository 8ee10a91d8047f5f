/*
 * Gives each glyph a code in one of the document's PostScript fonts. Such a font holds the glyphs
 * that have been used of one face, up to 256: either a resident font with a new encoding, or a
 * subset that is embedded. Code 32 is always a space.
 */
#ifndef DRIVERS_DPOST_FONTS_H
#define DRIVERS_DPOST_FONTS_H

#include "drivers/dpost/writer.h"
#include "drivers/face/face.h"

enum { FONT_CODES = 256, FONT_EM = 1000 };

struct coded_font {
	char *name;     /* of the resident font, or of the subset */
	char *selector; /* the procedure that makes it current */
	bool resident;
	struct face_transform transform;
	const struct face_glyph *glyphs[FONT_CODES];
	size_t count;
};

struct coded_glyph {
	struct coded_font *font; /* NULL until the glyph has a code */
	double advance;          /* in ems, as the font has it */
	char bytes[4];           /* its code as written in a string */
	size_t length;
};

/* Starts zeroed. */
struct fonts {
	struct coded_font **all;
	size_t count, capacity;
	struct table open;          /* the last font of each face and transform */
	struct coded_glyph *glyphs; /* by the number of the shape */
	size_t glyph_count, glyph_capacity;
};

void fonts_add(struct fonts *fonts, const struct face_glyph *shape);

/* Valid until the next call. */
static inline const struct coded_glyph *fonts_glyph(struct fonts *fonts,
						    const struct face_glyph *shape)
{
	if (shape->number >= fonts->glyph_count || !fonts->glyphs[shape->number].font)
		fonts_add(fonts, shape);
	return &fonts->glyphs[shape->number];
}

/* For the three parts of the document's start: comments, prologue and setup. */
bool fonts_write_needed(const struct fonts *fonts, struct writer *writer); /* false if none is */
void fonts_write_supplied(const struct fonts *fonts, struct writer *writer);
void fonts_write_subsets(const struct fonts *fonts, struct writer *writer);
void fonts_write_setup(const struct fonts *fonts, struct writer *writer);

void fonts_free(struct fonts *fonts);

#endif

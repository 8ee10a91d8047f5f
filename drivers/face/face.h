/*
 * From a glyph of the intermediate output to its shape. Every page driver asks here, so that all
 * of them choose the same face, the same stand-in and the same drawn rules and brackets.
 */
#ifndef DRIVERS_FACE_FACE_H
#define DRIVERS_FACE_FACE_H

#include "common/base/diag.h"
#include "common/font/font.h"
#include "drivers/face/outline.h"

/* An open font file. One stands for each file and index, so pointers to it may be compared. */
struct face {
	FT_Face freetype; /* its size and transform are the driver's to set */
	char *path;
	int index;     /* within a collection, as FT_New_Face takes it */
	char *name;    /* its PostScript name, of letters, digits and "-_." only */
	size_t number; /* counts from 0 in order of first use, for a driver's own arrays */
	bool licence_checked;
};

/* For a driver that embeds the face: warns, once, if its licence bits forbid that. */
void face_check_licence(struct face *face);

/*
 * A shape's point (x, y) is drawn at (wide * x + slant * y, tall * y), in ems of the point size.
 * It is 1, 1, 0 but in the slanted Symbol (SS) and for a terminal's cells.
 */
struct face_transform {
	double wide, tall, slant;
};

struct face_glyph {
	struct face *face; /* NULL for a glyph that is drawn by rule: see face_glyph_outline */
	unsigned index;    /* in the face */
	struct face_transform transform;
	double advance; /* the shape's own width in ems, before the transform */

	/* Where every PostScript printer has it, as "Times-Roman" and "eacute"; else both NULL. */
	const char *resident_font, *resident_name;

	const char *text; /* what copying it gives, in UTF-8 with ligatures apart; may be empty */
	size_t number;    /* counts from 0 in order of first use, for a driver's own arrays */
};

/* Owns every face and glyph that it returns. Fonts passed in must outlive it. Not for threads. */
struct faces;

/* Unless `confinement` is NULL, a control may name only installed files and those under it. */
struct faces *faces_new(const struct search_path *confinement);
void faces_free(struct faces *faces);

/*
 * Takes what follows `x X face:`. From then on font_open(device, NAME) gives that font. Where this
 * machine lacks the face, an error names it once and the font is a stand-in of the same style.
 */
void faces_declare(struct faces *faces, struct device *device, const char *control,
		   struct place place);

/*
 * These three never return NULL. What the font lacks comes from the device's special fonts, then
 * from an installed face, and at last is a box, with one warning. Results are cached: faces_glyph
 * costs one integer hash. A name is one character in UTF-8, a glyph name or `g<index>:<text>`.
 */
const struct face_glyph *faces_glyph(struct faces *faces, struct font *font,
				     const struct font_glyph *glyph, struct place place);
const struct face_glyph *faces_glyph_named(struct faces *faces, struct font *font, const char *name,
					   struct place place);
const struct face_glyph *faces_glyph_numbered(struct faces *faces, struct font *font, int32_t code,
					      struct place place);

/* Replaces the contents of `outline` with any glyph's shape, unhinted and before its transform. */
void face_glyph_outline(const struct face_glyph *glyph, struct outline *outline);

#endif

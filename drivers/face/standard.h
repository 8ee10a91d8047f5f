/* The 35 faces of every PostScript printer, and the URW faces that have their shapes and widths. */
#ifndef DRIVERS_FACE_STANDARD_H
#define DRIVERS_FACE_STANDARD_H

#include "drivers/face/face.h"

struct standard_face {
	const char *name; /* as in a description's `internalname` */
	const char *urw;
	enum { STANDARD_TEXT, STANDARD_SYMBOLS, STANDARD_SLANTED, STANDARD_MIRRORED } kind;
	const char *made_from; /* the resident font of the two that groff makes from others */
};

/* NULL for any other name, and for NULL. */
const struct standard_face *standard_face_named(const char *name);

/* The one of Times, Helvetica and Courier that is most like a font. */
const struct standard_face *standard_face_like(const struct font *font);

/* `standard` may be NULL. */
struct face_transform standard_face_transform(const struct standard_face *standard);

/* The resident font that has this glyph on even the oldest printer, or NULL. */
const char *standard_face_resident(const struct standard_face *standard, const char *glyph_name,
				   uint32_t code_point);

#endif

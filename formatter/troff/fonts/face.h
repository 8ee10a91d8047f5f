/* A font with everything that affects how its glyphs are printed. */
#ifndef FORMATTER_TROFF_FONTS_FACE_H
#define FORMATTER_TROFF_FONTS_FACE_H

#include "formatter/troff/core/units.h"
#include "formatter/troff/items/paint.h"

#include <stdbool.h>

struct mount;
struct fonts;

/* Kept in the pool (items/pool.h), so two faces are equal if their addresses are. */
struct face {
	struct font *font;
	const struct mount *mount;
	const struct mount *asked_for; /* the current font, which `mount` may be standing in for */
	const struct font *selected;   /* the font that the driver is told to use */
	const struct paint *ink, *fill;
	const struct name *features;
	const struct name *language; /* for shaping, as a BCP 47 tag; or NULL */
	int32_t position;
	int32_t size, height, slant;
	int32_t embolden;    /* the offset of the second strike, plus one; or 0 */
	int32_t track;       /* added to every width */
	int32_t fixed_width; /* of every glyph; or 0 */
	int32_t stretch;     /* thousandths by which letters are widened */
	int32_t ligature_mode;
	bool kerns, trims_track;
	bool padding[2];
};

/* The face of `mount` in the current type, when `current` is the current font. */
const struct face *face_of(struct fonts *fonts, const struct mount *mount,
			   const struct mount *current);

/* A metric of a face's font at its size, in whole steps across. */
units face_scale(const struct fonts *fonts, const struct face *face, int32_t metric);
units face_em(const struct fonts *fonts, const struct face *face);

#endif

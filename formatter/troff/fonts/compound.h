/* Sorts that are not one glyph of a font, but a group of items that is used as one. */
#ifndef FORMATTER_TROFF_FONTS_COMPOUND_H
#define FORMATTER_TROFF_FONTS_COMPOUND_H

#include "formatter/troff/fonts/type_cache.h"

struct text;

const struct sort *compound_defined(struct fonts *fonts, const struct character *character,
				    struct text *definition);

/* A letter with marks, or a ligature, set from its parts; NULL for any other character. */
const struct sort *compound_from_parts(struct fonts *fonts, const struct character *character);

/* One of Unicode's spaces of fixed width, as a motion; NULL for any other character. */
const struct sort *compound_fixed_space(struct fonts *fonts, const struct character *character);

/* A character that takes no room and prints nothing, but is still there in the line. */
const struct sort *compound_invisible(struct fonts *fonts, const struct character *character);

#endif

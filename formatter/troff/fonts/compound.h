/* Sorts that are no one glyph of a font, but a short line set apart and then used whole. */
#ifndef FORMATTER_TROFF_FONTS_COMPOUND_H
#define FORMATTER_TROFF_FONTS_COMPOUND_H

#include "formatter/troff/fonts/type_cache.h"

struct text;

const struct sort *compound_defined(struct troff *t, struct character *character,
				    struct text *definition);

/* A letter with marks, or a ligature, set from its parts; NULL for any other character. */
const struct sort *compound_from_parts(struct troff *t, struct character *character);

/* One of Unicode's spaces of fixed width, as a motion; NULL for any other character. */
const struct sort *compound_fixed_space(struct troff *t, struct character *character);

#endif

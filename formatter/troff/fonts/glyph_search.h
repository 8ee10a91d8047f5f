/*
 * Where a character comes from: a definition, the current font, a special font or an installed one.
 */
#ifndef FORMATTER_TROFF_FONTS_GLYPH_SEARCH_H
#define FORMATTER_TROFF_FONTS_GLYPH_SEARCH_H

#include "formatter/troff/fonts/type_cache.h"

/* What type_sort gives, found afresh. */
const struct sort *glyph_search(struct fonts *fonts, const struct character *character, bool typed);

#endif

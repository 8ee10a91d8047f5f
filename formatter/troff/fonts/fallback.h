/*
 * Keeping a word in one face when the current font lacks some of it. Each character first finds a
 * face by itself; but letters join, and marks sit on their letters, only within one face.
 */
#ifndef FORMATTER_TROFF_FONTS_FALLBACK_H
#define FORMATTER_TROFF_FONTS_FALLBACK_H

#include "formatter/troff/fonts/type_cache.h"

struct font;
struct fonts;

/* An installed font in the current size and colour. */
const struct face *fallback_face(struct fonts *fonts, struct font *font);

/* A character in such a face; NULL if that lacks it. */
const struct sort *fallback_sort(struct fonts *fonts, const struct face *face,
				 const struct character *character);

/*
 * Chooses one face for `*sort` and the run of its script that ends the list, and sets both in it.
 * Returns the change in the list's width.
 */
units fallback_unite(struct fonts *fonts, struct item_list *list, const struct sort **sort);

#endif

/* What happens between neighbouring glyphs: ligatures and kerning. */
#ifndef FORMATTER_TROFF_FONTS_JOINING_H
#define FORMATTER_TROFF_FONTS_JOINING_H

#include "formatter/troff/fonts/type_cache.h"

/* Appends a sort to any list, joined to the glyph before it. Returns the width that this adds. */
units join_append(struct fonts *fonts, struct item_list *list, const struct sort *sort);

/* Notes the font of a word space, and returns its kerning to the sort `before` it, if not NULL. */
units join_begin_space(struct fonts *fonts, const struct sort *before);

/* The kerning between two sorts. */
units join_kern(const struct fonts *fonts, const struct sort *left, const struct sort *right);

/* Whether all that happens between two sorts of one face is a kern, which may be 0. */
bool join_is_only_kern(struct fonts *fonts, const struct sort *left, const struct sort *right,
		       units *kern);

/* The ligature that two characters make in a font, or NULL. */
const struct character *join_ligature(struct fonts *fonts, const struct mount *mount,
				      const struct font *font, const struct character *left,
				      const struct character *right);

#endif

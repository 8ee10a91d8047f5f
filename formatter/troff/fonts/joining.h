/* Adding characters to the line: ligatures, kerning, and the places where ideographs may break. */
#ifndef FORMATTER_TROFF_FONTS_JOINING_H
#define FORMATTER_TROFF_FONTS_JOINING_H

#include "formatter/troff/fonts/type_cache.h"

/* For `typed`, see type_sort. */
void glyphs_add(struct troff *t, struct character *character, bool typed);

/* Adds a character that has been looked up already. */
void glyphs_add_sort(struct troff *t, const struct sort *sort);

/* One of the escapes that take no argument. */
void glyphs_add_escape(struct troff *t, int letter);

/* Appends a sort to any list, joined to the glyph before it. Returns the width that this adds. */
units glyphs_append(struct troff *t, struct item_list *list, const struct sort *sort);

/* The kerning between two sorts. Either may be NULL, for a word space. */
units glyphs_kern(const struct troff *t, const struct sort *left, const struct sort *right);

/* Whether all that happens between two sorts of one face is a kern, which may be 0. */
bool glyphs_only_kern(struct troff *t, const struct sort *left, const struct sort *right,
		      units *kern);

/* The ligature that two characters make in a font, or NULL. */
struct character *glyphs_ligature(struct troff *t, const struct mount *mount,
				  const struct font *font, const struct character *left,
				  const struct character *right);

#endif

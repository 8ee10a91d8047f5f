/* Adding characters to the line, and the places where ideographs may break. */
#ifndef FORMATTER_TROFF_LINE_GLYPHS_H
#define FORMATTER_TROFF_LINE_GLYPHS_H

#include "formatter/troff/fonts/type_cache.h"

struct setter;

/* For `typed`, see type_sort. */
void glyphs_add(struct setter *setter, const struct character *character, bool typed);

/* Adds a character that has been looked up already. */
void glyphs_add_sort(struct setter *setter, const struct sort *sort);

/* One of the escapes that take no argument, other than \e. */
void glyphs_add_escape(struct setter *setter, int letter);

/* Notes that the glyph just added was typed as the escape character, doubled. */
void glyphs_note_escape(struct setter *setter);

#endif

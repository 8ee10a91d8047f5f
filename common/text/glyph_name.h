/* The names of the manual's last table and of groff_char(7), and the characters they stand for. */
#ifndef COMMON_TEXT_GLYPH_NAME_H
#define COMMON_TEXT_GLYPH_NAME_H

#include <stddef.h>
#include <stdint.h>

enum { GLYPH_TEXT_MAX = 8, GLYPH_FIRST_LIGATURE = 0xFB00 };

/*
 * The text that a glyph name stands for, composed as far as Unicode allows: one character in
 * UTF-8, a name such as `em`, `\-` or `'e`, `uXXXX`, `uXXXX_YYYY...` or `charNNN`. The ligatures
 * are their Unicode presentation forms. Returns the number of code points, 0 for an unknown name.
 */
size_t glyph_name_text(const char *name, uint32_t text[GLYPH_TEXT_MAX]);

/* The name that GNU troff takes `\[uXXXX]` for (`em`, `'e`, `aq`), or NULL if it has none. */
const char *glyph_name_of(uint32_t code_point);

/* The code points of `uXXXX_YYYY...` as they stand. 0 for another name, or for more than `room`. */
size_t glyph_name_code_points(const char *name, uint32_t *text, size_t room);

/* The index in `g<index>:<text>`, where `*text` is then set; or -1 for any other name. */
int32_t glyph_name_index(const char *name, const char **text);

/* The letters of one of troff's five ligatures, or NULL for any other character. */
const char *glyph_ligature_letters(uint32_t code_point);

/* How far past GLYPH_FIRST_LIGATURE the ligature of these letters is; -1 if there is none. */
int glyph_ligature_index(const char *letters, size_t length);

#endif

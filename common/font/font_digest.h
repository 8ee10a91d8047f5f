/*
 * A digest, the file NAME.digest, holds what the glyphs and kerning pairs of the description NAME
 * come to, so that their thousands of lines need not be read at each run. It is only a short cut:
 * one that was made from any other text, or by another release or kind of machine, is passed over.
 */
#ifndef COMMON_FONT_FONT_DIGEST_H
#define COMMON_FONT_FONT_DIGEST_H

#include "common/font/description.h"
#include "common/font/font_tables.h"

/* The digest of a description that has not been cut into words yet, to be freed; or NULL. */
struct font_digest *font_digest_read(const struct description *description);

/* Gives the font its glyphs and their names, from the digest in its tables. */
void font_digest_take_glyphs(struct font *font);

/* As font_kern, for a font that has a digest. */
int32_t font_digest_kern(const struct font_tables *tables, const struct font_glyph *left,
			 const struct font_glyph *right);

/* Makes the digest of a font that has been read without one. False if it cannot have one. */
bool font_digest_make(const struct font *font, struct buffer *digest);

#endif

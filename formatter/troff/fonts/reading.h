/* Reading formatted items back: the characters that they show, and whether two lists look alike. */
#ifndef FORMATTER_TROFF_FONTS_READING_H
#define FORMATTER_TROFF_FONTS_READING_H

#include "common/base/buffer.h"
#include "formatter/troff/items/item.h"

/* Whether two lists would look the same. */
bool items_are_equal(const struct item_list *a, const struct item_list *b);

/* Adds the characters that an item shows, in UTF-8; for a space between words, one space. */
void item_spell(struct buffer *text, const struct item *item);

/* The ASCII character that a plain glyph shows, or 0 for any other item. */
int item_letter(const struct item *item);

#endif

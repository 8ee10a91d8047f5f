/* Text in an installed font is collected glyph by glyph, and shaped when its word ends. */
#ifndef FORMATTER_TROFF_FONTS_SHAPING_H
#define FORMATTER_TROFF_FONTS_SHAPING_H

#include "formatter/troff/items/item.h"

struct fonts;

/* Call shaping_finish instead. */
units shaping_redo_last_word(struct fonts *fonts, struct item_list *list);

/* Shapes the GLYPH_UNSHAPED items, if any, that end a list. Returns the change in its width. */
static inline units shaping_finish(struct fonts *fonts, struct item_list *list)
{
	const struct item *last = items_last(list);

	return last && last->kind == ITEM_GLYPH && (last->flags & GLYPH_UNSHAPED)
		       ? shaping_redo_last_word(fonts, list)
		       : 0;
}

#endif

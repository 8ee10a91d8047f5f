/* Text in an installed font is collected glyph by glyph, and shaped when its word ends. */
#ifndef FORMATTER_TROFF_FONTS_SHAPING_H
#define FORMATTER_TROFF_FONTS_SHAPING_H

#include "formatter/troff/items/item.h"

/* Shapes the GLYPH_UNSHAPED items that end a list. Returns the change in its width. */
units shaping_finish(struct troff *t, struct item_list *list);

#endif

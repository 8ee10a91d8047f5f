#include "formatter/troff/line/breaks.h"

#include "formatter/troff/line/setter.h"

size_t breaks_in_item(struct setter *setter, size_t start, size_t index, units width,
		      struct line_break breaks[MOST_BREAKS_IN_ITEM])
{
	const struct item *item = &setter->env->line.list.items[index];
	size_t count = 0;

	if (item->kind == ITEM_SPACE) {
		if (!(item->flags & SPACE_TIED) && !(index > start && item_stretches(item - 1)))
			breaks[count++] =
				(struct line_break){BREAK_AT_SPACE, index, 0, width, width};
		return count;
	}
	for (size_t letters = 1; item->kind == ITEM_GLYPH && item->count >> (letters - 1);
	     letters++) {
		if (item->count >> (letters - 1) & 1)
			breaks[count++] = (struct line_break){
				BREAK_WITH_HYPHEN, index, letters, width,
				width + hyphenate_width(setter, item->sort, letters)};
	}
	if (item->flags & ITEM_BREAKS_AFTER)
		breaks[count++] =
			(struct line_break){BREAK_AFTER_ITEM, index, 0, width, width + item->width};
	return count;
}

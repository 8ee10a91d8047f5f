#include "formatter/troff/fonts/reading.h"

#include "formatter/troff/fonts/character.h"
#include "formatter/troff/fonts/type_cache.h"

static bool item_equals(const struct item *a, const struct item *b)
{
	if (a->kind != b->kind || a->width != b->width)
		return false;
	switch (a->kind) {
	case ITEM_GLYPH:
		return a->sort == b->sort || (a->sort->face == b->sort->face &&
					      a->sort->character == b->sort->character &&
					      a->sort->contents == b->sort->contents);
	case ITEM_SPACE:
	case ITEM_MOTION:
	case ITEM_EMPTY:
		return a->flags == b->flags;
	default:
		return a->amount == b->amount;
	}
}

bool items_are_equal(const struct item_list *a, const struct item_list *b)
{
	if (a->count != b->count)
		return false;
	for (size_t i = 0; i < a->count; i++) {
		if (!item_equals(&a->items[i], &b->items[i]))
			return false;
	}
	return true;
}

void item_spell(struct buffer *text, const struct item *item)
{
	if (item->kind == ITEM_GLYPH) {
		for (size_t i = 0; i < sort_letter_count(item->sort); i++)
			character_spell(text, sort_letter(item->sort, i));
	} else if (item->kind == ITEM_SPACE
			   ? !(item->flags & SPACE_WITHIN_WORD)
			   : item->kind == ITEM_MOTION &&
				     (item->flags & (MOTION_FIXED_SPACE | MOTION_TAB))) {
		buffer_add_byte(text, ' ');
	}
}

int item_letter(const struct item *item)
{
	return item->kind == ITEM_GLYPH ? item->sort->letter : 0;
}

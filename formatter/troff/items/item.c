#include "formatter/troff/items/item.h"

#include "formatter/troff/language/troff.h"

#include <stdlib.h>

void items_grow(struct troff *t, struct item_list *list, size_t extra)
{
	size_t before = list->capacity;

	if (list->count + extra > LIMIT_LINE_ITEMS)
		limit_exceeded(t, "the glyphs in a line", LIMIT_LINE_ITEMS);
	RESERVE(list->items, list->capacity, list->count + extra);
	budget_store(t, (int64_t)((list->capacity - before) * sizeof *list->items));
}

void items_append(struct troff *t, struct item_list *list, const struct item *items, size_t count)
{
	if (!count)
		return;
	items_reserve(t, list, count);
	memcpy(list->items + list->count, items, count * sizeof *items);
	list->count += count;
}

void items_free(struct troff *t, struct item_list *list)
{
	t->budget.memory -= (int64_t)(list->capacity * sizeof *list->items);
	free(list->items);
	*list = (struct item_list){0};
}

units items_width(const struct item *items, size_t count)
{
	units width = 0;

	for (size_t i = 0; i < count; i++)
		width += items[i].width;
	return width;
}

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

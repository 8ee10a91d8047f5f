#include "formatter/troff/items/item.h"

#include "formatter/troff/core/core.h"

#include <stdlib.h>

void items_grow(struct core *core, struct item_list *list, size_t extra)
{
	size_t before = list->capacity;

	if (list->count + extra > LIMIT_LINE_ITEMS)
		limit_exceeded(core, "the glyphs in a line", LIMIT_LINE_ITEMS);
	RESERVE(list->items, list->capacity, list->count + extra);
	budget_store(core, (int64_t)((list->capacity - before) * sizeof *list->items));
}

void items_append(struct core *core, struct item_list *list, const struct item *items, size_t count)
{
	if (!count)
		return;
	items_reserve(core, list, count);
	memcpy(list->items + list->count, items, count * sizeof *items);
	list->count += count;
}

void items_free(struct core *core, struct item_list *list)
{
	core->budget.memory -= (int64_t)(list->capacity * sizeof *list->items);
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

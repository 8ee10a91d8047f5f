#include "formatter/troff/fonts/group.h"

#include "formatter/troff/fonts/fonts.h"

void group_add(struct fonts *fonts, struct item_list *list, struct item piece)
{
	if (piece.kind == ITEM_GROUP) {
		items_append(fonts->core, list, blob_items(piece.blob),
			     blob_item_count(piece.blob));
		return;
	}
	if (piece.kind == ITEM_GLYPH && piece.sort->contents && fonts->type->defining) {
		const struct blob *contents = piece.sort->contents;

		items_append(fonts->core, list, blob_items(contents), blob_item_count(contents));
		return;
	}
	if (piece.kind == ITEM_GLYPH)
		piece.flags = piece.count = 0;
	items_add(fonts->core, list, piece);
}

struct item group_finish(struct fonts *fonts, struct item_list *list)
{
	struct item group = {
		.kind = ITEM_GROUP,
		.width = units_clamp(items_width(list->items, list->count)),
		.blob = pool_blob(fonts->core, list->items, list->count * sizeof *list->items),
	};

	items_free(fonts->core, list);
	return group;
}

struct item_list group_start(struct fonts *fonts, const struct item *items, size_t count)
{
	struct item_list list = {0};

	for (size_t i = 0; i < count; i++)
		group_add(fonts, &list, items[i]);
	return list;
}

struct item group_of(struct fonts *fonts, const struct item *items, size_t count)
{
	struct item_list list = group_start(fonts, items, count);

	return group_finish(fonts, &list);
}

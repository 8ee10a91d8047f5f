/* A printable approximation of the output, for -a. */
#include "formatter/troff/output/writer.h"

static void add_glyph(struct buffer *text, const struct sort *sort)
{
	for (size_t i = 0; i < sort_letter_count(sort); i++) {
		const struct character *character = sort_letter(sort, i);

		if (character->is_ascii && character->unicode > ' ' && character->unicode < 0x7F)
			buffer_add_string(text, character->name);
		else if (character->is_ascii)
			buffer_printf(text, "<char%u>", (unsigned)character->unicode);
		else
			buffer_printf(text, "<%s>", character->name);
	}
}

void preview_add_items(struct buffer *text, const struct item *items, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		const struct item *item = &items[i];

		if (item->kind == ITEM_GLYPH)
			add_glyph(text, item->sort);
		else if (item->kind == ITEM_GROUP)
			preview_add_items(text, blob_items(item->blob),
					  blob_item_count(item->blob));
		else if ((item->kind == ITEM_SPACE || item->kind == ITEM_MOTION) && item->width > 0)
			buffer_add_byte(text, ' ');
	}
}

#include "formatter/troff/fonts/compound.h"

#include "common/text/glyph_name.h"
#include "formatter/troff/fonts/fonts.h"
#include "formatter/troff/fonts/group.h"
#include "formatter/troff/fonts/shaping.h"

static const struct sort *sort_of_group(struct fonts *fonts, const struct character *character,
					struct item group)
{
	const struct item *only = blob_item_count(group.blob) == 1 ? blob_items(group.blob) : NULL;
	const struct mount *current = fonts_current(fonts);

	/*
	 * Manual pages define - and ' as other glyphs. Nothing kerns on a terminal, so there the
	 * glyph itself will do, and is quicker to set.
	 */
	if (fonts->core->device->terminal && only && only->kind == ITEM_GLYPH &&
	    only->sort->face == type_cache_current(fonts)->face) {
		struct sort same = *only->sort;

		same.character = character;
		return sort_make(fonts, same);
	}
	return sort_make(fonts, (struct sort){
					.face = face_of(fonts, current, current),
					.character = character,
					.contents = group.blob,
					.name = character->name,
					.natural_width = group.width,
				});
}

const struct sort *compound_defined(struct fonts *fonts, const struct character *character,
				    struct text *definition)
{
	bool varies = false;

	character_notes(character)->is_being_expanded = true;
	struct item group =
		fonts->set_definition(fonts->interpreter, character, definition, &varies);

	character_notes(character)->is_being_expanded = false;
	fonts->caches.one_off_results += varies;
	return sort_of_group(fonts, character, group);
}

const struct sort *compound_from_parts(struct fonts *fonts, const struct character *character)
{
	uint32_t parts[GLYPH_TEXT_MAX];
	size_t count = character->is_ascii ? 0 : glyph_name_text(character->name, parts);
	const char *letters = count == 1 ? glyph_ligature_letters(parts[0]) : NULL;

	if (letters) {
		for (count = 0; letters[count]; count++)
			parts[count] = (uint32_t)letters[count];
	}
	if (count < 2)
		return NULL;
	struct item_list list = {0};

	for (size_t i = 0; i < count; i++) {
		const struct sort *part = type_sort(fonts, character_typed(fonts, parts[i]), true);

		if (part)
			items_add(fonts->core, &list, sort_item(part));
		shaping_finish(fonts, &list);
	}
	struct item group = group_of(fonts, list.items, list.count);

	items_free(fonts->core, &list);
	return sort_of_group(fonts, character, group);
}

static units width_of(struct fonts *fonts, int ascii)
{
	const struct sort *sort = type_sort(fonts, &fonts->characters.ascii[ascii], false);

	return sort ? sort->width : 0;
}

/* 0 for a character that is no such space. */
static units fixed_space_width(struct fonts *fonts, uint32_t code_point)
{
	static const int parts_of_em[] = {2, 1, 2, 1, 3, 4, 6, 0, 0, 5, 12};

	if (code_point == 0x2007)
		return width_of(fonts, '0');
	if (code_point == 0x2008)
		return width_of(fonts, '.');
	if (code_point == 0x202F)
		code_point = 0x2009;
	return code_point >= 0x2000 && code_point <= 0x200A
		       ? units_round(type_height(fonts) / parts_of_em[code_point - 0x2000],
				     fonts->core->device->hor)
		       : 0;
}

const struct sort *compound_fixed_space(struct fonts *fonts, const struct character *character)
{
	struct item motion = item_motion(fixed_space_width(fonts, character->unicode));

	return motion.width ? sort_of_group(fonts, character, group_of(fonts, &motion, 1)) : NULL;
}

const struct sort *compound_invisible(struct fonts *fonts, const struct character *character)
{
	return sort_of_group(fonts, character, group_of(fonts, NULL, 0));
}

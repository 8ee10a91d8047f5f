#include "formatter/troff/line/spaces.h"

#include "formatter/troff/line/setter.h"

bool character_item(struct setter *setter, const struct character *character, struct item *item)
{
	if (character->stands_for == ' ' || character->stands_for == '~') {
		*item = item_fixed_space(space_of_word(setter));
		return true;
	}
	const struct sort *sort =
		character->stands_for ? NULL : type_sort(setter->fonts, character, false);

	if (sort) {
		*item = sort_item(sort);
		item->flags = 0;
	}
	return sort != NULL;
}

/* The sizes of spaces are in twelfths of the font's own (manual, §2: 12/36 of an em). */
static units scaled_space(const struct setter *setter, const struct type_cache *type_cache,
			  int32_t twelfths)
{
	const struct face *face = type_cache->face;
	units width = type_cache->space_width;

	if (twelfths != 12 && !face->fixed_width)
		width = units_share(width * twelfths, 12, setter->core->device->hor);
	return units_clamp(width + (face->trims_track && twelfths ? face->track : 0));
}

units space_of_word(struct setter *setter)
{
	return scaled_space(setter, type_cache_current(setter->fonts),
			    setter->env->settings.word_space);
}

units space_of_sentence(struct setter *setter)
{
	return scaled_space(setter, type_cache_current(setter->fonts),
			    setter->env->settings.sentence_space);
}

struct item space_typed(const struct setter *setter, const struct type_cache *type_cache)
{
	const struct settings *settings = &setter->env->settings;

	return item_typed_space(scaled_space(setter, type_cache, settings->word_space),
				scaled_space(setter, type_cache, settings->sentence_space));
}

units space_of_digit(struct setter *setter)
{
	struct item digit;

	return character_item(setter, &setter->fonts->characters.ascii['0'], &digit) ? digit.width
										     : 0;
}

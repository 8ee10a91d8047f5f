#include "formatter/troff/fonts/type_cache.h"

#include "formatter/troff/fonts/fonts.h"
#include "formatter/troff/fonts/glyph_search.h"

units type_height(const struct fonts *fonts)
{
	return (units)fonts->type->size * fonts->core->device->res /
	       (72 * (units)fonts->core->device->sizescale);
}

static units space_width(const struct fonts *fonts, const struct face *face)
{
	const struct font *font = face->font;

	if (face->fixed_width)
		return face->fixed_width;
	if (face->mount->space_width > 0)
		return units_round(face_em(fonts, face) * face->mount->space_width / 1000,
				   fonts->core->device->hor);
	if (font->space_width && (!fonts->settings->ignores_space_widths || font->monospaced ||
				  face->mount->space_width))
		return face_scale(fonts, face, font->space_width);
	return units_max(units_round((face_em(fonts, face) + 1) / 3, fonts->core->device->hor),
			 fonts->core->device->hor);
}

static inline bool cache_holds(const struct type_cache *type_cache, const struct fonts *fonts)
{
	return type_cache && type_cache->generation == fonts->generation &&
	       memcmp(&type_cache->type, fonts->type, sizeof(struct type)) == 0;
}

static size_t slot_for(const struct type *type)
{
	uint64_t hash = (uint64_t)type->position + 31 * (uint64_t)type->size +
			(uintptr_t)type->family + 3 * (uintptr_t)type->ink +
			5 * (uintptr_t)type->fill + (uint64_t)type->height + (uint64_t)type->slant +
			(uintptr_t)type->defining;

	return (size_t)((hash * 0x9E3779B97F4A7C15U) >> 32) % (CACHE_COUNT - 1);
}

/* Kept apart, so that its callers have only the quick test to inline. */
__attribute__((noinline)) static struct type_cache *find_cache(struct fonts *fonts)
{
	const struct type *type = fonts->type;
	struct type_cache **slot = &fonts->caches.slots[slot_for(type)];

	/* Two busy types would keep pushing each other out of one slot, so each has a choice of
	 * two. */
	if (!cache_holds(*slot, fonts) &&
	    (cache_holds(slot[1], fonts) || (*slot && (*slot)->generation == fonts->generation)))
		slot++;
	if (cache_holds(*slot, fonts))
		return *slot;
	const struct mount *mount = fonts_current(fonts);
	const struct face *face = face_of(fonts, mount, mount);

	if (!*slot)
		*slot = memory_new(1, sizeof **slot);
	number_map_free(&(*slot)->others, NULL);
	**slot = (struct type_cache){
		.type = *type,
		.generation = fonts->generation,
		.face = face,
		.space_width = space_width(fonts, face),
		.pairs = (*slot)->pairs,
	};
	pairs_reset(&(*slot)->pairs);
	budget_spend(fonts->core, sizeof **slot / 32);
	return *slot;
}

struct type_cache *type_cache_current(struct fonts *fonts)
{
	if (!cache_holds(fonts->caches.last, fonts))
		fonts->caches.last = find_cache(fonts);
	return fonts->caches.last;
}

static bool may_start_ligature(const struct sort *sort)
{
	const struct face *face = sort->face;
	const struct character *character = sort->character;

	if (!face->ligature_mode || !character)
		return false;
	return face->mount->overrides.count ||
	       (face->font->ligatures &&
		(character->unicode == 'f' || character->unicode == 0xFB00));
}

const struct sort *sort_make(struct fonts *fonts, struct sort sort)
{
	const struct face *face = sort.face;
	bool is_altered = face->embolden || face->fixed_width || face->stretch || sort.raise;
	units width = sort.natural_width;

	width += width * face->stretch / 1000 + face->track +
		 (face->embolden ? face->embolden - 1 : 0);
	sort.width = face->fixed_width ? face->fixed_width : units_clamp(width);
	sort.letter = 0;
	if (sort.name && sort.glyph && !is_altered && sort.name[0] > ' ' && sort.name[0] < 0x7F &&
	    !sort.name[1])
		sort.letter = sort.name[0];
	if ((sort.item_flags & GLYPH_UNSHAPED) || fonts->settings->has_own_kerning ||
	    may_start_ligature(&sort) || (face->kerns && sort.glyph && sort.glyph->starts_kern) ||
	    (sort.character && (sort.character->flags & CHARACTER_PAIRWISE)))
		sort.item_flags |= ITEM_JOINS;
	return pool_value(fonts->core, &sort, sizeof sort);
}

/* Spaces and tabs depend on the environment, and a definition within another on that one. */
static bool is_repeatable(const struct fonts *fonts, const struct sort *sort)
{
	for (size_t i = 0; i < blob_item_count(sort->contents); i++) {
		if (!item_is_glyph_or_kern(&blob_items(sort->contents)[i]))
			return false;
	}
	return !fonts->type->defining;
}

const struct sort *type_sort(struct fonts *fonts, const struct character *character, bool typed)
{
	struct type_cache *type_cache = type_cache_current(fonts);
	uintptr_t key = (uintptr_t)character | typed;

	/* An apostrophe that may be an opening quote must not reach the fast path for text. */
	bool is_direct = character->is_ascii && character->unicode > ' ' &&
			 !(character->unicode == '\'' && fonts->settings->quotes.single_opening);

	if (is_direct && type_cache->ascii[character->unicode].sort)
		return type_cache->ascii[character->unicode].sort;
	const struct number_entry *known = number_map_get(&type_cache->others, key);

	if (known)
		return known->pointer;
	size_t one_off_results = fonts->caches.one_off_results;
	const struct sort *sort = glyph_search(fonts, character, typed);

	if (!sort || one_off_results != fonts->caches.one_off_results ||
	    !is_repeatable(fonts, sort))
		return sort;
	type_cache = type_cache_current(fonts);
	if (is_direct) {
		type_cache->ascii[character->unicode] = sort_item(sort);
		pairs_add_glyph(&type_cache->pairs, (int)character->unicode, sort_item(sort));
	} else {
		if (type_cache->others.count == CACHE_MOST_OTHERS)
			number_map_free(&type_cache->others, NULL);
		number_map_enter(&type_cache->others, key)->pointer = (void *)sort;
	}
	return sort;
}

units type_narrow_space(struct fonts *fonts, const char *name, int parts)
{
	const struct face *face = type_cache_current(fonts)->face;
	const struct font_glyph *glyph = font_glyph_named(face->font, name);

	return glyph ? face_scale(fonts, face, glyph->width)
		     : units_round(type_height(fonts) / parts, fonts->core->device->hor);
}

struct glyph_extent type_extent(struct fonts *fonts, int letter)
{
	return measure_sort(fonts, type_sort_in(fonts, type_cache_current(fonts)->face,
						&fonts->characters.ascii[letter]));
}

const struct sort *type_hyphen(struct fonts *fonts, const struct face *face)
{
	struct last_hyphen *last = &fonts->caches.last_hyphen;

	if (last->face == face && last->generation == fonts->generation)
		return last->sort;
	const struct character *hyphen = fonts->settings->soft_hyphen;
	const struct sort *sort = type_sort_in(fonts, face, hyphen);

	if (!sort && !fonts->core->dialect.missing_glyphs_are_dropped &&
	    hyphen == character_named(fonts, "hy"))
		sort = type_sort_in(fonts, face, &fonts->characters.ascii['-']);
	*last = (struct last_hyphen){face, fonts->generation, sort};
	return sort;
}

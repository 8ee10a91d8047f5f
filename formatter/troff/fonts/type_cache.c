#include "formatter/troff/fonts/glyph_search.h"
#include "formatter/troff/language/troff.h"

units type_height(const struct troff *t)
{
	return (units)t->env->settings.type.size * t->device->res /
	       (72 * (units)t->device->sizescale);
}

static units space_width(const struct troff *t, const struct face *face)
{
	const struct font *font = face->font;

	if (face->fixed_width)
		return face->fixed_width;
	if (face->mount->space_width > 0)
		return units_round(face_em(t, face) * face->mount->space_width / 1000,
				   t->device->hor);
	if (font->space_width &&
	    (!t->fonts.ignores_space_widths || font->monospaced || face->mount->space_width))
		return face_scale(t, face, font->space_width);
	return units_max(units_round((face_em(t, face) + 1) / 3, t->device->hor), t->device->hor);
}

static bool case_holds(const struct type_case *type_case, const struct troff *t)
{
	return type_case && type_case->generation == t->fonts.generation &&
	       memcmp(&type_case->type, &t->env->settings.type, sizeof(struct type)) == 0;
}

static size_t slot_for(const struct type *type)
{
	uint64_t hash = (uint64_t)type->position + 31 * (uint64_t)type->size +
			(uintptr_t)type->family + 3 * (uintptr_t)type->ink +
			5 * (uintptr_t)type->fill + (uint64_t)type->height + (uint64_t)type->slant +
			(uintptr_t)type->defining;

	return (size_t)((hash * 0x9E3779B97F4A7C15U) >> 32) % CASE_COUNT;
}

static struct type_case *find_case(struct troff *t)
{
	const struct type *type = &t->env->settings.type;
	struct type_case **slot = &t->cases.slots[slot_for(type)];

	if (case_holds(*slot, t))
		return *slot;
	struct mount *mount = fonts_current(t);
	const struct face *face = face_of(t, mount, mount);

	if (!*slot)
		*slot = memory_new(1, sizeof **slot);
	**slot = (struct type_case){
		.type = *type,
		.generation = t->fonts.generation,
		.face = face,
		.space_width = space_width(t, face),
		.pairs = (*slot)->pairs,
	};
	pairs_reset(&(*slot)->pairs);
	budget_spend(t, sizeof **slot / 32);
	return *slot;
}

struct type_case *type_case_current(struct troff *t)
{
	if (!case_holds(t->cases.last, t))
		t->cases.last = find_case(t);
	return t->cases.last;
}

static bool may_start_ligature(const struct sort *sort)
{
	const struct face *face = sort->face;
	const struct character *character = sort->character;

	if (!face->ligature_mode || !character)
		return false;
	return face->mount->tailoring.count ||
	       (face->font->ligatures &&
		(character->unicode == 'f' || character->unicode == 0xFB00));
}

const struct sort *type_cast(struct troff *t, struct sort sort)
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
	if ((sort.item_flags & GLYPH_UNSHAPED) || t->fonts.has_own_kerning ||
	    may_start_ligature(&sort) || (face->kerns && sort.glyph && sort.glyph->starts_kern) ||
	    (sort.character && (sort.character->flags & CHARACTER_PAIRWISE)))
		sort.item_flags |= ITEM_JOINS;
	return pool_value(t, &sort, sizeof sort);
}

/*
 * A definition may come out differently the next time if it interpolates anything, if it moves by
 * a measure of the environment's, or if it is set within another.
 */
static bool is_repeatable(const struct troff *t, const struct sort *sort)
{
	for (size_t i = 0; i < blob_item_count(sort->contents); i++) {
		if (blob_items(sort->contents)[i].kind > ITEM_KERN)
			return false;
	}
	return !t->env->settings.type.defining;
}

const struct sort *type_sort(struct troff *t, struct character *character, bool typed)
{
	struct type_case *type_case = type_case_current(t);
	uintptr_t key = (uintptr_t)character | typed;
	size_t slot = (key >> 4 ^ key >> 11) % CASE_OTHERS;

	bool is_direct = character->is_ascii && character->unicode > ' ';

	if (is_direct && type_case->ascii[character->unicode].sort)
		return type_case->ascii[character->unicode].sort;
	if (type_case->others[slot].key == key)
		return type_case->others[slot].sort;
	size_t interpolations = t->input.interpolations;
	const struct sort *sort = glyph_search(t, character, typed);

	if (!sort || interpolations != t->input.interpolations || !is_repeatable(t, sort))
		return sort;
	type_case = type_case_current(t);
	if (is_direct) {
		type_case->ascii[character->unicode] = sort_item(sort);
		pairs_add_glyph(&type_case->pairs, (int)character->unicode, sort_item(sort));
	} else {
		type_case->others[slot].key = key;
		type_case->others[slot].sort = sort;
	}
	return sort;
}

bool type_item(struct troff *t, struct character *character, struct item *item)
{
	if (character->stands_for == ' ' || character->stands_for == '~') {
		*item = item_fixed_space(type_word_space(t));
		return true;
	}
	const struct sort *sort = character->stands_for ? NULL : type_sort(t, character, false);

	if (sort) {
		*item = sort_item(sort);
		item->flags = 0;
	}
	return sort != NULL;
}

/* The sizes of spaces are in twelfths of the font's own (manual, §2: 12/36 of an em). */
static units scaled_space(struct troff *t, int32_t twelfths)
{
	const struct type_case *type_case = type_case_current(t);

	if (twelfths == 12 || type_case->face->fixed_width)
		return type_case->space_width;
	return units_clamp(units_share(type_case->space_width * twelfths, 12, t->device->hor));
}

units type_word_space(struct troff *t)
{
	return scaled_space(t, t->env->settings.word_space);
}

units type_sentence_space(struct troff *t)
{
	return scaled_space(t, t->env->settings.sentence_space);
}

units type_digit_width(struct troff *t)
{
	struct item digit;

	return type_item(t, &t->characters.ascii['0'], &digit) ? digit.width : 0;
}

units type_narrow_space(struct troff *t, const char *name, int parts)
{
	const struct face *face = type_case_current(t)->face;
	const struct font_glyph *glyph = font_glyph_named(face->font, name);

	return glyph ? face_scale(t, face, glyph->width)
		     : units_round(type_height(t) / parts, t->device->hor);
}

struct glyph_extent type_extent(struct troff *t, int letter)
{
	return measure_sort(
		t, type_sort_in(t, type_case_current(t)->face, &t->characters.ascii[letter]));
}

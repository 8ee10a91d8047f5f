#include "formatter/troff/fonts/joining.h"

#include "common/text/glyph_name.h"
#include "formatter/troff/fonts/fonts.h"
#include "formatter/troff/fonts/shaping.h"

enum { MOST_LIGATURE_LETTERS = 8 };

/* An installed font's pairs are kerned by shaping, so they count here only if `even_installed`. */
static units font_pair_kern(const struct fonts *fonts, const struct sort *left,
			    const struct sort *right, bool even_installed)
{
	const struct face *face = left->face;

	if (face != right->face || !face->kerns || !left->glyph || !right->glyph ||
	    (face->font->system && !even_installed) || left->character->is_numbered ||
	    right->character->is_numbered)
		return 0;
	int32_t unscaled = font_kern(face->font, left->glyph, right->glyph);

	if (!unscaled ||
	    ((left->character->flags & (CHARACTER_BREAKS_AFTER | CHARACTER_BREAKS_BEFORE)) &&
	     fonts->core->dialect.breaking_dashes_do_not_kern))
		return 0;
	units kern = face_scale(fonts, face, unscaled);
	int32_t least = face->mount->least_kern;

	return least > 1 && (kern < 0 ? -kern : kern) * 1000 < least * face_em(fonts, face) ? 0
											    : kern;
}

/*
 * A pair of .kernpair may span two fonts, so it is found in two steps: the second character's entry
 * in its own mount is part of the key in the first's mount.
 */
static const struct override *own_pair(const struct mount *left, const struct character *first,
				       const struct mount *right, const struct character *second)
{
	const struct override *key = mount_find_override(right, OVERRIDE_KERN_PAIR, NULL, second);

	return key ? mount_find_override(left, OVERRIDE_KERN_PAIR, first, key) : NULL;
}

static units own_amount(const struct sort *sort, enum override_kind kind)
{
	const struct override *override =
		mount_find_override(sort->face->mount, kind, sort->character, NULL);

	return override ? override->number : 0;
}

static units of_em(const struct fonts *fonts, const struct sort *sort, units thousandths)
{
	return units_round(units_clamp(thousandths) * face_em(fonts, sort->face) / 1000,
			   fonts->core->device->hor);
}

static bool uses_own_kerning(const struct fonts *fonts)
{
	return fonts->settings->has_own_kerning && fonts->settings->kerns_installed;
}

units join_kern(const struct fonts *fonts, const struct sort *left, const struct sort *right)
{
	units kern = font_pair_kern(fonts, left, right, false);

	if (!uses_own_kerning(fonts))
		return kern;
	const struct override *pair =
		own_pair(left->face->mount, left->character, right->face->mount, right->character);

	/* The document's pair takes the place of the font's. */
	if (pair)
		kern -= font_pair_kern(fonts, left, right, true);
	return kern + of_em(fonts, left,
			    (pair ? pair->number : 0) + own_amount(left, OVERRIDE_KERN_AFTER) +
				    own_amount(right, OVERRIDE_KERN_BEFORE));
}

units join_begin_space(struct fonts *fonts, const struct sort *before)
{
	fonts->space_mount = fonts_current(fonts);
	const struct override *pair =
		before && uses_own_kerning(fonts)
			? own_pair(before->face->mount, before->character, fonts->space_mount,
				   &fonts->characters.ascii[' '])
			: NULL;

	return pair ? of_em(fonts, before, pair->number) : 0;
}

static units kern_after_space(const struct fonts *fonts, const struct sort *after)
{
	const struct override *pair =
		uses_own_kerning(fonts)
			? own_pair(fonts->space_mount, &fonts->characters.ascii[' '],
				   after->face->mount, after->character)
			: NULL;

	return pair ? of_em(fonts, after, pair->number) : 0;
}

/* Shaping does not reach across Heirloom's \;, so an installed font's pair is added here. */
static units kern_across_ligature_stop(const struct fonts *fonts, const struct sort *left,
				       const struct sort *right)
{
	return join_kern(fonts, left, right) +
	       (left->face->font->system ? font_pair_kern(fonts, left, right, true) : 0);
}

const struct character *join_ligature(struct fonts *fonts, const struct mount *mount,
				      const struct font *font, const struct character *left,
				      const struct character *right)
{
	static const struct {
		uint32_t left, right;
		enum ligature bit;
		const char *name;
	} standard[] = {
		{'f', 'f', LIGATURE_FF, "ff"},
		{'f', 'i', LIGATURE_FI, "fi"},
		{'f', 'l', LIGATURE_FL, "fl"},
		{GLYPH_FIRST_LIGATURE, 'i', LIGATURE_FFI, "Fi"},
		{GLYPH_FIRST_LIGATURE, 'l', LIGATURE_FFL, "Fl"},
	};
	const struct override *own = mount_find_override(mount, OVERRIDE_LIGATURE, left, right);

	if (own)
		return own->character;
	for (size_t i = 0; i < COUNT_OF(standard); i++) {
		if (left->unicode == standard[i].left && right->unicode == standard[i].right &&
		    (font->ligatures & standard[i].bit))
			return character_named(fonts, standard[i].name);
	}
	return NULL;
}

static const struct sort *ligature_of(struct fonts *fonts, const struct sort *left,
				      const struct sort *right)
{
	const struct face *face = left->face;
	const struct character *letters[MOST_LIGATURE_LETTERS];

	if (face != right->face || !face->ligature_mode || !left->glyph || !right->glyph ||
	    !left->character || !right->character)
		return NULL;
	const struct character *character =
		join_ligature(fonts, face->mount, face->font, left->character, right->character);
	const struct sort *plain = character ? type_sort_in(fonts, face, character) : NULL;
	size_t count = sort_letter_count(left);

	if (!plain || count >= (face->ligature_mode == 2 ? 2 : MOST_LIGATURE_LETTERS))
		return NULL;
	for (size_t i = 0; i < count; i++)
		letters[i] = sort_letter(left, i);
	letters[count++] = right->character;
	struct sort ligature = *plain;

	ligature.item_flags = 0;
	ligature.letters = pool_blob(fonts->core, letters, count * sizeof(struct character *));
	return sort_make(fonts, ligature);
}

/*
 * Puts a ligature in place of the last glyph. The kern before that glyph stays, unless the ligature
 * has one of its own.
 */
static units replace_last(struct fonts *fonts, struct item_list *list, const struct sort *ligature)
{
	struct item *last = items_last(list);
	units change = (units)ligature->width - last->width;
	uint16_t hyphens = last->count;

	*last = sort_item(ligature);
	last->count = hyphens;
	if (list->count > 2 && last[-1].kind == ITEM_KERN && last[-2].kind == ITEM_GLYPH) {
		int32_t kern = units_clamp(join_kern(fonts, last[-2].sort, ligature));

		if (kern) {
			change += (units)kern - last[-1].width;
			last[-1].width = kern;
		}
	}
	return change;
}

static units append_kerned(struct fonts *fonts, struct item_list *list, units kern,
			   const struct sort *sort)
{
	if (kern)
		items_add(fonts->core, list,
			  (struct item){.kind = ITEM_KERN, .width = units_clamp(kern)});
	items_add(fonts->core, list, sort_item(sort));
	return units_clamp(kern) + (units)sort->width;
}

/* .fdeferlig: of `ffi`, the first letter stands alone and the other two make the ligature. */
static bool defer_ligature(struct fonts *fonts, struct item_list *list, const struct sort *sort,
			   units *change)
{
	const struct sort *pair = items_last(list)->sort;

	if (sort_letter_count(pair) != 2 ||
	    !mount_find_override(pair->face->mount, OVERRIDE_DEFERRAL, pair->character,
				 sort->character))
		return false;
	const struct sort *first = type_sort_in(fonts, pair->face, sort_letter(pair, 0));
	const struct sort *second = type_sort_in(fonts, pair->face, sort_letter(pair, 1));
	const struct sort *ligature = first && second ? ligature_of(fonts, second, sort) : NULL;

	if (!ligature)
		return false;
	*change = replace_last(fonts, list, first);
	*change += append_kerned(fonts, list, join_kern(fonts, first, ligature), ligature);
	return true;
}

/* Sets the \, at `index`, if there is one, for the glyph after it. Returns the change in width. */
static units correct_left(const struct fonts *fonts, struct item_list *list, size_t index,
			  const struct sort *sort)
{
	if (index >= list->count || list->items[index].kind != ITEM_CORRECTION ||
	    !(list->items[index].flags & CORRECTION_LEFT))
		return 0;
	struct item *correction = &list->items[index];
	units before = correction->width;

	correction->width = sort && sort->glyph
				    ? (int32_t)face_scale(fonts, sort->face,
							  sort->glyph->left_italic_correction)
				    : 0;
	return correction->width - before;
}

static units join_to_glyph(struct fonts *fonts, struct item_list *list, const struct sort *sort)
{
	const struct sort *left = items_last(list)->sort;
	units change = 0;

	if (left->face->mount->overrides.count && defer_ligature(fonts, list, sort, &change))
		return change;
	const struct sort *ligature = ligature_of(fonts, left, sort);

	if (ligature)
		return correct_left(fonts, list, list->count - 2, ligature) +
		       replace_last(fonts, list, ligature);
	if (items_last(list)->flags & GLYPH_UNSHAPED) {
		if (!(sort->item_flags & GLYPH_UNSHAPED) || sort->face != left->face ||
		    mount_find_override(left->face->mount, OVERRIDE_LIGATURE, left->character,
					sort->character))
			change = shaping_finish(fonts, list);
	}
	units kern = join_kern(fonts, left, sort);

	if (kern && fonts->core->dialect.kerning_drops_left_correction)
		change += correct_left(fonts, list, list->count - 2, NULL);
	return change + append_kerned(fonts, list, kern, sort);
}

bool join_is_only_kern(struct fonts *fonts, const struct sort *left, const struct sort *right,
		       units *kern)
{
	const struct mount *mount = left->face->mount;

	if (mount->overrides.count ||
	    ((left->character->flags | right->character->flags) & CHARACTER_PAIRWISE) ||
	    join_ligature(fonts, mount, left->face->font, left->character, right->character))
		return false;
	*kern = join_kern(fonts, left, right);
	return true;
}

units join_append(struct fonts *fonts, struct item_list *list, const struct sort *sort)
{
	struct item *last = items_last(list);
	units kern = 0;

	if (!last || !(last->flags & ITEM_JOINS))
		return append_kerned(fonts, list, 0, sort);
	if (last->kind == ITEM_GLYPH)
		return join_to_glyph(fonts, list, sort);
	last->flags &= (uint8_t)~ITEM_JOINS;
	units change = correct_left(fonts, list, list->count - 1, sort);

	if (last->kind == ITEM_SPACE)
		kern = kern_after_space(fonts, sort);
	else if (last->kind == ITEM_EMPTY && list->count > 1 && last[-1].kind == ITEM_GLYPH)
		kern = kern_across_ligature_stop(fonts, last[-1].sort, sort);
	return change + append_kerned(fonts, list, kern, sort);
}

#include "formatter/troff/fonts/fallback.h"

#include "common/font/system_font.h"
#include "common/text/bidi.h"
#include "common/text/unicode.h"
#include "formatter/troff/fonts/fonts.h"

/* Only so much of a run is moved to another face. */
enum { LONGEST_RUN = 64 };

const struct face *fallback_face(struct fonts *fonts, struct font *font)
{
	const struct mount *current = fonts_current(fonts);

	return face_of(fonts, fonts_mount_fallback(fonts, font), current);
}

/* An invisible character needs no glyph of its own: shaping uses it, and then takes it out. */
static const struct sort *invisible_in(struct fonts *fonts, const struct face *face,
				       const struct character *character)
{
	const struct sort *space = type_sort_in(fonts, face, &fonts->characters.ascii[' ']);

	if (!space)
		return NULL;
	struct sort sort = *space;

	sort.character = character;
	sort.natural_width = 0;
	return sort_make(fonts, sort);
}

const struct sort *fallback_sort(struct fonts *fonts, const struct face *face,
				 const struct character *character)
{
	const struct sort *plain = unicode_is_invisible(character->unicode)
					   ? invisible_in(fonts, face, character)
					   : type_sort_in(fonts, face, character);

	if (!plain)
		return NULL;
	struct sort sort = *plain;

	sort.is_fallback = true;
	return sort_make(fonts, sort);
}

/* Marks, joiners and variation selectors belong to the character before them. */
static bool clings(uint32_t c)
{
	return unicode_is_mark(c) || (unicode_is_invisible(c) && !bidi_is_control(c));
}

/* Whether a glyph is still one character, in the size and colour of `face`, and so can be moved. */
static bool can_move(const struct item *item, const struct face *face)
{
	const struct sort *sort = item->sort;

	return item->kind == ITEM_GLYPH && sort->glyph && !sort->letters &&
	       sort->character->unicode && !item->count && sort->face->size == face->size &&
	       sort->face->ink == face->ink &&
	       (!sort->face->font->system || (item->flags & GLYPH_UNSHAPED));
}

/*
 * Where the glyphs start that must share a face with the character `next`. Latin letters do not
 * join, and an author's font should keep all that it has; so there, it is only a letter and its
 * marks.
 */
static size_t run_start(const struct item_list *list, const struct face *face, uint32_t next)
{
	uint32_t script = clings(next) ? 0 : system_font_script(next);
	size_t start = list->count;

	if (!clings(next) && (!script || script == SYSTEM_FONT_LATIN))
		return start;
	for (size_t i = start; i-- > 0 && list->count - i < LONGEST_RUN;) {
		if (list->items[i].kind == ITEM_KERN)
			continue;
		if (!can_move(&list->items[i], face))
			break;
		uint32_t c = list->items[i].sort->character->unicode;
		uint32_t own = clings(c) ? script : system_font_script(c);

		if (script && own != script)
			break;
		start = i;
		script = own;
		if (!clings(c) && (!script || script == SYSTEM_FONT_LATIN))
			break;
	}
	return start;
}

/* Sets the glyphs from `start` on in another face, which has them all. Returns the change in width.
 */
static units move_run(struct fonts *fonts, struct item_list *list, size_t start,
		      const struct face *face)
{
	units before = items_width(list->items + start, list->count - start);
	size_t end = list->count;

	list->count = start;
	for (size_t i = start; i < end; i++) {
		if (list->items[i].kind != ITEM_GLYPH)
			continue;
		const struct sort *sort =
			fallback_sort(fonts, face, list->items[i].sort->character);

		list->items[list->count++] = sort ? sort_item(sort) : list->items[i];
	}
	return items_width(list->items + start, list->count - start) - before;
}

static const struct face *face_for_run(struct fonts *fonts, const struct item_list *list,
				       size_t start, uint32_t next)
{
	enum { STEPS_PER_SEARCH = 5000 };
	uint32_t text[LONGEST_RUN + 1];
	size_t length = 0;

	for (size_t i = start; i < list->count; i++) {
		if (list->items[i].kind == ITEM_GLYPH)
			text[length++] = list->items[i].sort->character->unicode;
	}
	text[length++] = next;
	budget_spend(fonts->core, STEPS_PER_SEARCH);
	struct font *font = system_font_covering(fonts->core->device, text, length,
						 fonts_font(fonts, fonts_current(fonts)));

	return font ? fallback_face(fonts, font) : NULL;
}

/* The face of the run that ends the list, if `sort` can simply go on in it. */
static const struct sort *continued(struct fonts *fonts, const struct item *last,
				    const struct sort *sort)
{
	uint32_t c = sort->character->unicode;
	uint32_t script = system_font_script(c);
	bool shares_script =
		script ? script != SYSTEM_FONT_LATIN &&
				 script == system_font_script(last->sort->character->unicode)
		       : sort->is_fallback;

	if (!(last->flags & GLYPH_UNSHAPED) ||
	    !(clings(c) || (shares_script && last->sort->is_fallback)))
		return NULL;
	return fallback_sort(fonts, last->sort->face, sort->character);
}

units fallback_unite(struct fonts *fonts, struct item_list *list, const struct sort **sort)
{
	const struct item *last = items_last(list);
	const struct sort *next = *sort;
	uint32_t c = next->character->unicode;

	if (!last || last->kind != ITEM_GLYPH || !last->sort->character || !c ||
	    bidi_is_control(c) ||
	    (next->glyph ? last->sort->face == next->face : !unicode_is_invisible(c)))
		return 0;
	/* A change of style within the word is the author's, and stands. */
	if (last->sort->face->size != next->face->size ||
	    last->sort->face->ink != next->face->ink ||
	    last->sort->face->asked_for != next->face->asked_for)
		return 0;
	const struct sort *same = continued(fonts, last, next);

	if (same)
		*sort = same;
	if (same || !next->is_fallback)
		return 0;
	size_t start = run_start(list, next->face, c);
	const struct face *face = start < list->count ? face_for_run(fonts, list, start, c) : NULL;

	same = face ? fallback_sort(fonts, face, next->character) : NULL;
	if (!same)
		return 0;
	*sort = same;
	return move_run(fonts, list, start, face);
}

#include "formatter/troff/fonts/joining.h"

#include "common/text/glyph_name.h"
#include "common/text/unicode.h"
#include "formatter/troff/fonts/shaping.h"
#include "formatter/troff/language/troff.h"
#include "formatter/troff/line/line.h"
#include "formatter/troff/line/tabs.h"

enum { MOST_LIGATURE_LETTERS = 8 };

static int32_t tailored_number(const struct sort *sort, enum tailoring kind, const void *first,
			       const void *second)
{
	const struct tailored *tailored =
		sort ? fonts_tailored(sort->face->mount, kind, first, second) : NULL;

	return tailored ? tailored->number : 0;
}

/*
 * A pair is kept in the mount of its first glyph, under a key that holds the mount of the second.
 */
static units own_kern(const struct troff *t, const struct sort *left, const struct sort *right)
{
	const struct character *space = &t->characters.ascii[' '];
	const struct sort *either = left ? left : right;
	const struct character *first = left ? left->character : space;
	const struct character *second = right ? right->character : space;
	const struct tailored *key =
		fonts_tailored((right ? right : left)->face->mount, TAILOR_KERN_PAIR, NULL, second);
	units thousandths = key ? tailored_number(either, TAILOR_KERN_PAIR, first, key) : 0;

	if (left && right)
		thousandths += (units)tailored_number(left, TAILOR_KERN_AFTER, first, NULL) +
			       tailored_number(right, TAILOR_KERN_BEFORE, second, NULL);
	return units_round(units_clamp(thousandths) * face_em(t, either->face) / 1000,
			   t->device->hor);
}

static units font_pair_kern(const struct troff *t, const struct sort *left,
			    const struct sort *right)
{
	const struct face *face = left->face;

	if (face != right->face || !face->kerns || !left->glyph || !right->glyph ||
	    face->font->system || left->character->is_numbered || right->character->is_numbered)
		return 0;
	int32_t unscaled = font_kern(face->font, left->glyph, right->glyph);

	/*
	 * GNU troff, whose positions we keep, does not kern after a dash that a line may break at.
	 */
	if (!unscaled ||
	    (left->character->flags & (CHARACTER_BREAKS_AFTER | CHARACTER_BREAKS_BEFORE)))
		return 0;
	units kern = face_scale(t, face, unscaled);
	int32_t least = face->mount->least_kern;

	return least > 1 && (kern < 0 ? -kern : kern) * 1000 < least * face_em(t, face) ? 0 : kern;
}

units glyphs_kern(const struct troff *t, const struct sort *left, const struct sort *right)
{
	units kern = left && right ? font_pair_kern(t, left, right) : 0;

	return t->fonts.has_own_kerning && t->fonts.kerns_installed
		       ? kern + own_kern(t, left, right)
		       : kern;
}

struct character *glyphs_ligature(struct troff *t, const struct mount *mount,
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
	const struct tailored *own = fonts_tailored(mount, TAILOR_LIGATURE, left, right);

	if (own)
		return own->pointer;
	for (size_t i = 0; i < COUNT_OF(standard); i++) {
		if (left->unicode == standard[i].left && right->unicode == standard[i].right &&
		    (font->ligatures & standard[i].bit))
			return character_named(t, standard[i].name);
	}
	return NULL;
}

static const struct sort *ligature_of(struct troff *t, const struct sort *left,
				      const struct sort *right)
{
	const struct face *face = left->face;
	struct character *letters[MOST_LIGATURE_LETTERS];

	if (face != right->face || !face->ligature_mode || !left->glyph || !right->glyph ||
	    !left->character || !right->character)
		return NULL;
	struct character *character =
		glyphs_ligature(t, face->mount, face->font, left->character, right->character);
	const struct sort *plain = character ? type_sort_in(t, face, character) : NULL;
	size_t count = sort_letter_count(left);

	if (!plain || count >= (face->ligature_mode == 2 ? 2 : MOST_LIGATURE_LETTERS))
		return NULL;
	for (size_t i = 0; i < count; i++)
		letters[i] = sort_letter(left, i);
	letters[count++] = right->character;
	struct sort ligature = *plain;

	ligature.item_flags = 0;
	ligature.letters = pool_blob(t, letters, count * sizeof(struct character *));
	return type_cast(t, ligature);
}

/* Puts a ligature in place of the last glyph. One that does not kern keeps that glyph's kerning. */
static units replace_last(struct troff *t, struct item_list *list, const struct sort *ligature)
{
	struct item *last = items_last(list);
	units change = (units)ligature->width - last->width;
	uint16_t hyphens = last->count;

	*last = sort_item(ligature);
	last->count = hyphens;
	if (list->count > 2 && last[-1].kind == ITEM_KERN && last[-2].kind == ITEM_GLYPH) {
		int32_t kern = units_clamp(glyphs_kern(t, last[-2].sort, ligature));

		if (kern) {
			change += (units)kern - last[-1].width;
			last[-1].width = kern;
		}
	}
	return change;
}

static units append_kerned(struct troff *t, struct item_list *list, units kern,
			   const struct sort *sort)
{
	if (kern)
		items_add(t, list, (struct item){.kind = ITEM_KERN, .width = units_clamp(kern)});
	items_add(t, list, sort_item(sort));
	return units_clamp(kern) + (units)sort->width;
}

/* .fdeferlig: of `ffi`, the first letter stands alone and the other two make the ligature. */
static bool defer_ligature(struct troff *t, struct item_list *list, const struct sort *sort,
			   units *change)
{
	const struct sort *pair = items_last(list)->sort;

	if (sort_letter_count(pair) != 2 ||
	    !fonts_tailored(pair->face->mount, TAILOR_DEFERRAL, pair->character, sort->character))
		return false;
	const struct sort *first = type_sort_in(t, pair->face, sort_letter(pair, 0));
	const struct sort *second = type_sort_in(t, pair->face, sort_letter(pair, 1));
	const struct sort *ligature = first && second ? ligature_of(t, second, sort) : NULL;

	if (!ligature)
		return false;
	*change = replace_last(t, list, first);
	*change += append_kerned(t, list, glyphs_kern(t, first, ligature), ligature);
	return true;
}

/* Sets the \, at `index`, if there is one, for the glyph after it. Returns the change in width. */
static units correct_left(const struct troff *t, struct item_list *list, size_t index,
			  const struct sort *sort)
{
	if (index >= list->count || list->items[index].kind != ITEM_CORRECTION ||
	    !(list->items[index].flags & CORRECTION_LEFT))
		return 0;
	struct item *correction = &list->items[index];
	units before = correction->width;

	correction->width =
		sort && sort->glyph
			? (int32_t)face_scale(t, sort->face, sort->glyph->left_italic_correction)
			: 0;
	return correction->width - before;
}

/* As in GNU troff, a glyph that is kerned to the next loses its left italic correction. */
static units join_to_glyph(struct troff *t, struct item_list *list, const struct sort *sort)
{
	const struct sort *left = items_last(list)->sort;
	units change = 0;

	if (left->face->mount->tailoring.count && defer_ligature(t, list, sort, &change))
		return change;
	const struct sort *ligature = ligature_of(t, left, sort);

	if (ligature)
		return correct_left(t, list, list->count - 2, ligature) +
		       replace_last(t, list, ligature);
	if (items_last(list)->flags & GLYPH_UNSHAPED) {
		if (!(sort->item_flags & GLYPH_UNSHAPED) || sort->face != left->face ||
		    fonts_tailored(left->face->mount, TAILOR_LIGATURE, left->character,
				   sort->character))
			change = shaping_finish(t, list);
	}
	units kern = glyphs_kern(t, left, sort);

	if (kern)
		change += correct_left(t, list, list->count - 2, NULL);
	return change + append_kerned(t, list, kern, sort);
}

bool glyphs_only_kern(struct troff *t, const struct sort *left, const struct sort *right,
		      units *kern)
{
	struct mount *mount = left->face->mount;

	if (mount->tailoring.count ||
	    ((left->character->flags | right->character->flags) & CHARACTER_PAIRWISE) ||
	    glyphs_ligature(t, mount, left->face->font, left->character, right->character))
		return false;
	*kern = glyphs_kern(t, left, right);
	return true;
}

units glyphs_append(struct troff *t, struct item_list *list, const struct sort *sort)
{
	struct item *last = items_last(list);
	units kern = 0;

	if (!last || !(last->flags & ITEM_JOINS))
		return append_kerned(t, list, 0, sort);
	if (last->kind == ITEM_GLYPH)
		return join_to_glyph(t, list, sort);
	last->flags &= (uint8_t)~ITEM_JOINS;
	units change = correct_left(t, list, list->count - 1, sort);

	if (last->kind == ITEM_SPACE)
		kern = glyphs_kern(t, NULL, sort);
	else if (last->kind == ITEM_EMPTY && list->count > 1 && last[-1].kind == ITEM_GLYPH)
		kern = glyphs_kern(t, last[-1].sort, sort);
	return change + append_kerned(t, list, kern, sort);
}

static const struct character *glyph_character(const struct item *item)
{
	size_t count = item->kind == ITEM_GLYPH ? sort_letter_count(item->sort) : 0;

	return count ? sort_letter(item->sort, count - 1) : NULL;
}

static bool is_ideograph(const struct character *character)
{
	return character && (character->flags & CHARACTER_PAIRWISE) &&
	       unicode_breaks_between(character->unicode);
}

/* Two characters that .cflags has marked, or an ideograph and a letter of any other script. */
static bool breaks_between(const struct character *left, const struct character *right)
{
	if (!left || (left->flags & CHARACTER_NEVER_LAST) || (right->flags & CHARACTER_NEVER_FIRST))
		return false;
	if ((left->flags & CHARACTER_PAIRWISE) && (right->flags & CHARACTER_PAIRWISE))
		return true;
	return (is_ideograph(left) && unicode_is_letter(right->unicode)) ||
	       (is_ideograph(right) && unicode_is_letter(left->unicode));
}

/* Ideographs have no spaces between them, not even where the input line happened to end. */
static void allow_break_before(struct troff *t, const struct character *right)
{
	struct line *line = &t->env->line;
	struct item *last = items_last(&line->list);

	if (!last || t->env->is_scratch || !t->env->settings.fills || line->tab.kind != TAB_NONE ||
	    line->field.is_open)
		return;
	if (last->kind == ITEM_SPACE && (last->flags & SPACE_FROM_NEWLINE) &&
	    line->list.count > 1 && is_ideograph(right) &&
	    is_ideograph(glyph_character(last - 1)) && !t->dialect.foreign_driver) {
		line->width -= last->width;
		line->input_start -= last->width;
		last = &line->list.items[--line->list.count - 1];
	}
	if (breaks_between(glyph_character(last), right)) {
		line_add(t, item_space(0, SPACE_WITHIN_WORD |
						  (t->device->terminal ? SPACE_FROZEN : 0)));
		line_fill(t, false);
	}
}

void glyphs_add_sort(struct troff *t, const struct sort *sort)
{
	struct line *line = &t->env->line;
	const struct item *last = items_last(&line->list);
	const struct character *before =
		last && (last->flags & ITEM_JOINS) ? glyph_character(last) : NULL;

	if ((sort->character->flags | (before ? before->flags : 0)) & CHARACTER_PAIRWISE)
		allow_break_before(t, sort->character);
	if (!line->has_begun)
		line_begin(t);
	if (t->dialect.spaces_take_next_font)
		line_measure_space(t);
	line->width += glyphs_append(t, &line->list, sort);
}

/* \%: a place to hyphenate after a glyph, and anywhere else a ban on hyphenating the word. */
static void add_hyphen_indicator(struct troff *t)
{
	struct line *line = &t->env->line;

	if (line->tab.kind != TAB_NONE || line->field.is_open || line->is_interrupted)
		return;
	struct item *last = items_last(&line->list);

	if (last && last->kind == ITEM_CORRECTION && !(last->flags & CORRECTION_LEFT) &&
	    line->list.count > 1)
		last--;
	if (last && last->kind == ITEM_GLYPH)
		hyphenate_allow(t, last, sort_letter_count(last->sort));
	else
		line_add(t, (struct item){.kind = ITEM_NO_HYPHEN});
}

static void add_italic_correction(struct troff *t)
{
	struct line *line = &t->env->line;

	line_settle(t);
	const struct item *last = items_last(&line->list);
	const struct sort *sort =
		last && last->kind == ITEM_GLYPH ? measure_last_glyph(last, 1) : NULL;
	units correction = sort ? face_scale(t, sort->face, sort->glyph->italic_correction) : 0;

	if (correction)
		line_add(t, (struct item){.kind = ITEM_CORRECTION, .width = (int32_t)correction});
}

void glyphs_add_escape(struct troff *t, int letter)
{
	switch (letter) {
	case 'e':
		if (t->input.escape)
			glyphs_add(t, character_typed(t, (uint32_t)t->input.escape), false);
		break;
	case '~':
		line_add(t, item_space(type_word_space(t), SPACE_TIED));
		break;
	case ' ':
		line_add(t, item_fixed_space(type_word_space(t)));
		break;
	case ':':
		line_add(t, item_space(0, SPACE_FROZEN | SPACE_WITHIN_WORD));
		break;
	case '&':
	case ')':
		line_add(t, (struct item){.kind = ITEM_EMPTY,
					  .flags = letter == ')' ? EMPTY_TRANSPARENT : 0});
		break;
	case '%':
		if (!t->env->settings.hyphen_indicator)
			add_hyphen_indicator(t);
		break;
	case '/':
		add_italic_correction(t);
		break;
	case 'c':
		line_interrupt(t);
		break;
	case 'p':
		t->env->line.spreads = true;
		break;
	default: /* braces, and \! within a line */
		break;
	}
}

void glyphs_add(struct troff *t, struct character *character, bool typed)
{
	const struct line *line = &t->env->line;

	if (line->is_interrupted)
		return;
	if (character == t->characters.field_delimiter) {
		tabs_delimit_field(t);
	} else if (character == t->characters.field_padding && line->field.is_open) {
		tabs_pad_field(t);
	} else if (character == t->env->settings.hyphen_indicator) {
		add_hyphen_indicator(t);
	} else if (character->stands_for) {
		glyphs_add_escape(t, character->stands_for);
	} else if (typed && t->dialect.foreign_driver && character_escape_for(character->unicode)) {
		glyphs_add_escape(t, character_escape_for(character->unicode));
	} else {
		const struct sort *sort = type_sort(t, character, typed);

		if (sort)
			glyphs_add_sort(t, sort);
		else if (!line->has_begun)
			line_begin(t);
	}
}

#include "formatter/troff/line/glyphs.h"

#include "common/text/thai.h"
#include "common/text/unicode.h"
#include "formatter/troff/fonts/fallback.h"
#include "formatter/troff/fonts/joining.h"
#include "formatter/troff/input/blame.h"
#include "formatter/troff/line/line.h"
#include "formatter/troff/line/setter.h"
#include "formatter/troff/line/spaces.h"
#include "formatter/troff/line/tabs.h"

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

/* The number of items up to the last that shows, among the first `count`. */
static size_t count_to_visible(const struct item *items, size_t count)
{
	while (count &&
	       (items[count - 1].kind == ITEM_EMPTY || items[count - 1].kind == ITEM_CONTROL ||
		items[count - 1].kind == ITEM_CORRECTION || items[count - 1].kind == ITEM_TAG))
		count--;
	return count;
}

/* Ideographs have no spaces between them, not even where the input line happened to end. */
static void drop_newline_before(struct setter *setter, const struct character *right)
{
	struct line *line = &setter->env->line;
	struct item *items = line->list.items;
	size_t after = count_to_visible(items, line->list.count);
	size_t before = after ? count_to_visible(items, after - 1) : 0;

	if (!before || items[after - 1].kind != ITEM_SPACE ||
	    !(items[after - 1].flags & SPACE_FROM_NEWLINE) || !is_ideograph(right) ||
	    !is_ideograph(glyph_character(&items[before - 1])))
		return;
	line->width -= items[after - 1].width;
	line->input_start -= items[after - 1].width;
	memmove(items + after - 1, items + after, (line->list.count - after) * sizeof *items);
	line->list.count--;
}

static void allow_break_before(struct setter *setter, const struct character *right)
{
	struct line *line = &setter->env->line;

	if (setter->env->is_scratch || !setter->env->settings.fills || line->tab.kind != TAB_NONE ||
	    line->field.is_open)
		return;
	if (!setter->core->dialect.newline_parts_ideographs)
		drop_newline_before(setter, right);
	if (line->list.count && breaks_between(glyph_character(items_last(&line->list)), right)) {
		line_add(setter, item_space(0, SPACE_WITHIN_WORD | (setter->core->device->terminal
									    ? SPACE_FROZEN
									    : 0)));
		line_fill(setter, false);
	}
}

void glyphs_add_sort(struct setter *setter, const struct sort *sort)
{
	struct line *line = &setter->env->line;
	const struct item *last = items_last(&line->list);
	const struct character *before =
		last && (last->flags & ITEM_JOINS) ? glyph_character(last) : NULL;
	bool follows_fallback = last && last->kind == ITEM_GLYPH && last->sort->is_fallback;

	if ((sort->character->flags | (before ? before->flags : 0)) & CHARACTER_PAIRWISE)
		allow_break_before(setter, sort->character);
	if (!line->has_begun)
		line_begin(setter);
	if (setter->core->dialect.spaces_take_next_font)
		line_measure_space(setter);
	if (sort->is_fallback || !sort->glyph || follows_fallback)
		line->width += fallback_unite(setter->fonts, &line->list, &sort);
	line->has_thai |= thai_holds(sort->character->unicode);
	line->width += join_append(setter->fonts, &line->list, sort);
}

/* \%: a place to hyphenate after a glyph, and anywhere else a ban on hyphenating the word. */
static void add_hyphen_indicator(struct setter *setter)
{
	struct line *line = &setter->env->line;

	if (line->tab.kind != TAB_NONE || line->field.is_open || line->is_interrupted)
		return;
	struct item *last = items_last(&line->list);

	if (last && last->kind == ITEM_CORRECTION && !(last->flags & CORRECTION_LEFT) &&
	    line->list.count > 1)
		last--;
	if (last && last->kind == ITEM_GLYPH)
		hyphenate_allow(setter, last, sort_letter_count(last->sort));
	else
		line_add(setter, (struct item){.kind = ITEM_NO_HYPHEN});
}

static void add_italic_correction(struct setter *setter)
{
	struct line *line = &setter->env->line;

	line_settle(setter);
	const struct item *last = items_last(&line->list);
	const struct sort *sort =
		last && last->kind == ITEM_GLYPH ? measure_last_glyph(last, 1) : NULL;
	units correction =
		sort ? face_scale(setter->fonts, sort->face, sort->glyph->italic_correction) : 0;

	if (correction)
		line_add(setter,
			 (struct item){.kind = ITEM_CORRECTION, .width = (int32_t)correction});
}

void glyphs_add_escape(struct setter *setter, int letter)
{
	switch (letter) {
	case '~':
		line_add(setter, item_space(space_of_word(setter), SPACE_TIED));
		break;
	case ' ':
		line_add(setter, item_fixed_space(space_of_word(setter)));
		break;
	case ':':
		line_add(setter, item_space(0, SPACE_FROZEN | SPACE_WITHIN_WORD));
		break;
	case '&':
	case ')':
		line_add(setter, (struct item){.kind = ITEM_EMPTY,
					       .flags = letter == ')' ? EMPTY_TRANSPARENT : 0});
		break;
	case '%':
		if (!setter->env->settings.hyphen_indicator)
			add_hyphen_indicator(setter);
		break;
	case '/':
		add_italic_correction(setter);
		break;
	case 'c':
		line_interrupt(setter);
		break;
	case 'p':
		setter->env->line.spreads = true;
		break;
	default: /* braces, and \! within a line */
		break;
	}
}

/* A driver complains only once of a glyph that it lacks, and never of ASCII. */
static void note_first_use(struct setter *setter, const struct character *character)
{
	if (setter->env->is_compared)
		return;
	character_notes(character)->was_placed = true;
	if (setter->core->options.tells_places && !character->is_ascii)
		character_notes(character)->first_use = blame_place(setter->input);
}

/* A quote opens unless it follows a word or its punctuation. Program text keeps straight ones. */
static const struct character *choose_quote(struct setter *setter, const struct character *typed)
{
	const struct font_settings *settings = setter->fonts->settings;
	const struct item_list *list = &setter->env->line.list;
	size_t count = count_to_visible(list->items, list->count);
	const struct character *before = count ? glyph_character(&list->items[count - 1]) : NULL;
	bool opens = !before || before == settings->quotes.opening ||
		     before == settings->quotes.single_opening || before->unicode == 0x2014 ||
		     (before->is_ascii && strchr("([{", (int)before->unicode));

	if (type_cache_current(setter->fonts)->face->font->monospaced && !setter->core->nroff)
		return typed;
	if (typed->unicode == '"')
		return opens ? settings->quotes.opening : settings->quotes.closing;
	return opens && settings->quotes.single_opening ? settings->quotes.single_opening : typed;
}

void glyphs_add(struct setter *setter, const struct character *character, bool typed)
{
	const struct line *line = &setter->env->line;

	if (line->is_interrupted)
		return;
	if (setter->fonts->settings->quotes.opening && character->is_ascii &&
	    (character->unicode == '"' || character->unicode == '\''))
		character = choose_quote(setter, character);
	if (character == setter->fonts->characters.field_delimiter) {
		tabs_delimit_field(setter);
	} else if (character == setter->fonts->characters.field_padding && line->field.is_open) {
		tabs_pad_field(setter);
	} else if (character == setter->env->settings.hyphen_indicator) {
		add_hyphen_indicator(setter);
	} else if (character->stands_for) {
		glyphs_add_escape(setter, character->stands_for);
	} else if (typed && setter->core->dialect.named_spaces_are_glyphs &&
		   character_escape_for(character->unicode)) {
		glyphs_add_escape(setter, character_escape_for(character->unicode));
	} else {
		const struct sort *sort = type_sort(setter->fonts, character, typed);

		if (sort && !sort->character->was_placed)
			note_first_use(setter, sort->character);
		if (sort)
			glyphs_add_sort(setter, sort);
		else if (!line->has_begun)
			line_begin(setter);
	}
}

void glyphs_note_escape(struct setter *setter)
{
	struct item *last = items_last(&setter->env->line.list);

	if (last && last->kind == ITEM_GLYPH && !setter->env->line.is_interrupted)
		last->flags |= GLYPH_WAS_ESCAPE;
}

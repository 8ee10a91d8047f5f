#include "formatter/troff/line/hyphenate.h"

#include "common/text/unicode.h"
#include "formatter/troff/fonts/fallback.h"
#include "formatter/troff/fonts/joining.h"
#include "formatter/troff/fonts/shaping.h"
#include "formatter/troff/hyphen/dictionary.h"
#include "formatter/troff/line/line.h"
#include "formatter/troff/line/paragraph.h"

enum { LONGEST_RUN = 256 }; /* letters; a longer run is hyphenated in pieces */

/* A character of a word, or a motion within it, which has code 0 as punctuation does. */
struct letter {
	struct item *item;
	uint32_t code;
	uint16_t flags;
	uint8_t number; /* in its glyph, from 1 */
};

struct language *hyphenator_language(struct setter *setter, const struct name *name)
{
	struct table_entry *entry =
		table_enter(&setter->hyphenator.languages, name->text, name->length);
	struct language *language = entry->value;

	if (!language) {
		entry->value = language = memory_new(1, sizeof *language);
		*language = (struct language){.name = name->text, .dictionary = dictionary_new()};
		budget_store(setter->core, 1 << 20);
	}
	return language;
}

void hyphenator_set_up(struct setter *setter)
{
	struct hyphenator *hyphenator = &setter->hyphenator;

	for (uint32_t c = 0; c < COUNT_OF(hyphenator->pattern_codes); c++)
		hyphenator->pattern_codes[c] = c >= 'A' && c <= 'Z' ? c | 0x20 : c;
	hyphenator->language = hyphenator_language(setter, name_of(setter->core, "us"));
}

struct language *hyphenator_current(const struct setter *setter)
{
	return setter->env->settings.language ? setter->env->settings.language
					      : setter->hyphenator.language;
}

void hyphenator_load(struct setter *setter, struct language *language)
{
	struct search_path *tables = &setter->hyphenator.tables;

	if (language->has_patterns || language->was_missed || !*language->name)
		return;
	if (!tables->count)
		search_path_add_data(tables, "hyphen");
	language->has_patterns =
		dictionary_use_language(language->dictionary, tables, language->name);
	language->was_missed = !language->has_patterns;
	if (language->was_missed)
		report_warning(setter->core, WARN_FILE,
			       "no hyphenation patterns for '%s'; Debian has them in hyphen-%.*s",
			       language->name, (int)strcspn(language->name, "_-."), language->name);
}

uint32_t hyphenate_code(const struct language *language, const struct character *character)
{
	uint32_t c = character->unicode;

	if (character->hyphenation_code || character->is_ascii || language->has_own_patterns)
		return character->hyphenation_code;
	return (unicode_is_letter(c) || unicode_is_mark(c)) &&
			       !(character->flags & CHARACTER_PAIRWISE)
		       ? unicode_lower(c)
		       : 0;
}

void hyphenate_allow(struct setter *setter, struct item *glyph, size_t letters)
{
	if (letters >= 1 && letters <= 16 && type_hyphen(setter->fonts, glyph->sort->face))
		glyph->count |= (uint16_t)(1U << (letters - 1));
}

/* Sets some of a glyph's letters afresh, each with the hyphen that may follow it. */
static units add_letters(struct setter *setter, struct item_list *list, struct item glyph,
			 size_t first, size_t end)
{
	units width = 0;

	for (size_t i = first; i < end; i++) {
		const struct character *character = sort_letter(glyph.sort, i);
		const struct sort *letter =
			unicode_is_invisible(character->unicode)
				? fallback_sort(setter->fonts, glyph.sort->face, character)
				: type_sort_in(setter->fonts, glyph.sort->face, character);

		if (!letter)
			continue;
		width += join_append(setter->fonts, list, letter);
		if (i < 16 && (glyph.count >> i & 1))
			hyphenate_allow(setter, items_last(list),
					sort_letter_count(items_last(list)->sort));
	}
	return width;
}

static bool is_shaped(const struct item *item, const struct face *face)
{
	return item->kind == ITEM_GLYPH && item->sort->face == face && item->sort->glyph &&
	       face->font->system && !item->sort->character->is_numbered &&
	       !(item->flags & ITEM_BREAKS_AFTER) &&
	       (item->sort->letters || item->sort->character->unicode);
}

size_t hyphenate_word_start(const struct item *items, size_t first, size_t broken)
{
	size_t start = broken;

	for (size_t i = broken; i-- > first && broken - i < LONGEST_RUN &&
				is_shaped(&items[broken], items[broken].sort->face);) {
		if (is_shaped(&items[i], items[broken].sort->face))
			start = i;
		else if (items[i].kind != ITEM_KERN)
			break;
	}
	return start;
}

size_t hyphenate_word_end(const struct item *items, size_t count, size_t broken)
{
	const struct face *face = items[broken].sort->face;
	size_t end = broken + 1;

	while (is_shaped(&items[broken], face) && end < count && end - broken < LONGEST_RUN &&
	       (is_shaped(&items[end], face) || items[end].kind == ITEM_KERN))
		end++;
	return end;
}

static units add_glyphs_afresh(struct setter *setter, struct item_list *list,
			       const struct item *items, size_t count)
{
	units width = 0;

	for (size_t i = 0; i < count; i++) {
		if (items[i].kind == ITEM_GLYPH)
			width += add_letters(setter, list, items[i], 0,
					     sort_letter_count(items[i].sort));
	}
	return width;
}

/* The head is built in a list of its own, or its first letter would be kerned a second time. */
units hyphenate_add_head(struct setter *setter, struct item_list *list, const struct item *word,
			 size_t count, size_t letters)
{
	const struct sort *sort = word[count - 1].sort;
	const struct sort *hyphen = type_hyphen(setter->fonts, sort->face);
	struct item_list *head = &setter->hyphenator.head;
	units width = sort->width;

	head->count = 0;
	if (letters == sort_letter_count(sort) && !(sort->glyph && sort->face->font->system)) {
		items_add(setter->core, head, sort_item(sort));
	} else {
		width = add_glyphs_afresh(setter, head, word, count - 1);
		width += add_letters(setter, head, sort_item(sort), 0, letters);
	}
	if (hyphen)
		width += join_append(setter->fonts, head, hyphen);
	width += shaping_finish(setter->fonts, head);
	if (list)
		items_append(setter->core, list, head->items, head->count);
	return width;
}

units hyphenate_width(struct setter *setter, const struct sort *sort, size_t letters)
{
	return hyphenate_add_head(setter, NULL, (struct item[]){sort_item(sort)}, 1, letters);
}

units hyphenate_add_tail(struct setter *setter, struct item_list *list, const struct item *word,
			 size_t count, size_t letters)
{
	units width = add_letters(setter, list, word[0], letters, sort_letter_count(word[0].sort));

	width += add_glyphs_afresh(setter, list, word + 1, count - 1);
	return width + shaping_finish(setter->fonts, list);
}

static bool is_within_word(const struct item *item)
{
	switch (item->kind) {
	case ITEM_SPACE:
		return item->flags & (SPACE_TIED | SPACE_WITHIN_WORD);
	case ITEM_GROUP:
		return item->flags & GROUP_WITHIN_WORD;
	case ITEM_GLYPH:
		return !item->count && !(item->flags & ITEM_BREAKS_AFTER);
	case ITEM_KERN:
	case ITEM_MOTION:
	case ITEM_CORRECTION:
	case ITEM_EMPTY:
	case ITEM_PENALTY:
	case ITEM_TRAP:
		return true;
	default:
		return false;
	}
}

static bool separates_letters(const struct item *item)
{
	return item->kind == ITEM_MOTION || item->kind == ITEM_GROUP ||
	       (item->kind == ITEM_SPACE && (item->flags & SPACE_TIED));
}

/* The first of the glyphs that are kerned, one to the next, up to `glyph`. */
static const struct item *kerned_from(const struct item *first, const struct item *glyph)
{
	while (glyph > first + 1 && glyph[-1].kind == ITEM_KERN)
		glyph -= 2;
	return glyph;
}

static size_t gather_letters(struct setter *setter, struct item *items, size_t count,
			     unsigned *all_flags)
{
	struct hyphenator *hyphenator = &setter->hyphenator;
	const struct language *language = hyphenator_current(setter);
	size_t length = 0;

	budget_spend(setter->core, count);
	for (struct item *item = items; item < items + count; item++) {
		size_t letters = item->kind == ITEM_GLYPH ? sort_letter_count(item->sort)
							  : separates_letters(item);

		RESERVE(hyphenator->letters, hyphenator->capacity, length + letters);
		for (size_t i = 0; i < letters; i++) {
			const struct character *character =
				item->kind == ITEM_GLYPH ? sort_letter(item->sort, i) : NULL;
			unsigned flags = character ? character_flags(setter, character) : 0;

			*all_flags |= flags;

			hyphenator->letters[length++] = (struct letter){
				item, character ? hyphenate_code(language, character) : 0,
				(uint16_t)flags, (uint8_t)(i + 1)};
		}
	}
	return length;
}

static void allow_breaks_at_dashes(struct setter *setter, const struct letter *letters,
				   size_t length)
{
	const struct item *first = setter->env->line.list.items;

	for (size_t i = 0; i < length; i++) {
		const struct letter *letter = &letters[i];
		bool is_inside = i > 0 && i + 1 < length;

		if (!(letter->flags & CHARACTER_BREAKS_ANYWHERE) &&
		    !(is_inside && (setter->core->dialect.dashes_always_break ||
				    (letter[-1].code && letter[1].code))))
			continue;
		if ((letter->flags & CHARACTER_BREAKS_BEFORE) && letter->item > first)
			letter->item[letter->item[-1].kind == ITEM_KERN && letter->item > first + 1
					     ? -2
					     : -1]
				.flags |= ITEM_BREAKS_AFTER;
		if ((letter->flags & CHARACTER_BREAKS_AFTER) && i + 1 < length)
			letter->item->flags |= ITEM_BREAKS_AFTER;
	}
}

static size_t fewest_before(int32_t mode)
{
	return 2 + !!(mode & HYPHENATE_NOT_FIRST_TWO) - !!(mode & HYPHENATE_FIRST_ONE);
}

static size_t fewest_after(int32_t mode)
{
	return 2 + !!(mode & HYPHENATE_NOT_LAST_TWO) - !!(mode & HYPHENATE_LAST_ONE);
}

static enum hyphenation look_up(struct setter *setter, const uint32_t *codes, size_t length,
				bool *breaks)
{
	struct language *language = hyphenator_current(setter);

	hyphenator_load(setter, language);
	if (setter->core->dialect.exceptions_cover_plural && language->has_words &&
	    codes[length - 1] == 's') {
		breaks[length - 1] = false;
		if (dictionary_hyphenate(language->dictionary, codes, length - 1, breaks) ==
		    HYPHENATION_BY_DOCUMENT)
			return HYPHENATION_BY_DOCUMENT;
	}
	return dictionary_hyphenate(language->dictionary, codes, length, breaks);
}

static bool is_held_by_correction(const struct setter *setter, const struct item *glyph)
{
	const struct item *first = setter->env->line.list.items;

	glyph = kerned_from(first, glyph);
	return setter->core->dialect.left_correction_forbids_hyphen && glyph > first &&
	       glyph[-1].kind == ITEM_CORRECTION && (glyph[-1].flags & CORRECTION_LEFT) &&
	       glyph->kind == ITEM_GLYPH && glyph->sort->glyph &&
	       glyph->sort->glyph->left_italic_correction;
}

static void hyphenate_run(struct setter *setter, const struct letter *letters, size_t length)
{
	const struct hyphenation_settings *settings = &setter->env->settings.hyphenation;
	uint32_t codes[LONGEST_RUN];
	bool breaks[LONGEST_RUN];

	if (length <= 2 || (int64_t)length < settings->shortest_word)
		return;
	for (size_t i = 0; i < length; i++)
		codes[i] = letters[i].code;
	bool is_listed = look_up(setter, codes, length, breaks) == HYPHENATION_BY_DOCUMENT;
	size_t before = is_listed ? 1 : fewest_before(settings->mode);
	size_t after = is_listed ? 1 : fewest_after(settings->mode);

	for (size_t i = before; i + after <= length; i++) {
		if (breaks[i - 1] && !unicode_is_mark(codes[i]) &&
		    !is_held_by_correction(setter, letters[i - 1].item))
			hyphenate_allow(setter, letters[i - 1].item, letters[i - 1].number);
	}
}

static bool is_last_line(const struct setter *setter)
{
	return !paragraph_mode_is_on(setter) &&
	       page_distance_to_trap(setter->page) <= line_pitch(setter);
}

/*
 * A fast path: whether the line's last word, from item `first`, will go whole to the next line
 * because even a hyphen after `earliest` cannot take `excess` off this one.
 */
static bool moves_whole(struct setter *setter, size_t first, const struct letter *earliest,
			units excess)
{
	const struct line *line = &setter->env->line;
	const struct item *word = line->list.items + first;
	units width = 0;
	units tail = 0;

	if (excess <= 0 || word[-1].kind != ITEM_SPACE || hyphenator_current(setter)->has_words)
		return false;
	for (const struct item *item = word; item < items_last(&line->list); item++) {
		if (!item_is_glyph_or_kern(item))
			return false;
		width += item->width;
		tail += item >= earliest->item ? item->width : 0;
	}
	return width <= line->room &&
	       tail - hyphenate_width(setter, earliest->item->sort, earliest->number) < excess;
}

static uint32_t unicode_of(const struct letter *letter)
{
	return letter->item->kind == ITEM_GLYPH
		       ? sort_letter(letter->item->sort, letter->number - 1U)->unicode
		       : 0;
}

static bool letters_start_with(const struct letter *letters, size_t length, const char *text)
{
	for (size_t i = 0; text[i]; i++) {
		if (i == length || unicode_of(&letters[i]) != (uint32_t)text[i])
			return false;
	}
	return true;
}

/* Returns whether the word is an address on the web, where a hyphen would mislead. */
static bool allow_breaks_in_address(const struct letter *letters, size_t length)
{
	size_t i = 0;

	while (i < length && !letters_start_with(letters + i, length - i, "://") &&
	       !letters_start_with(letters + i, length - i, "www."))
		i++;
	if (i == length)
		return false;
	for (i += 3; i + 1 < length; i++) {
		uint32_t c = unicode_of(&letters[i]);

		if (c == '/' || c == '?' || c == '&')
			letters[i].item->flags |= ITEM_BREAKS_AFTER;
	}
	return true;
}

static void hyphenate_items(struct setter *setter, size_t start, size_t first, size_t end,
			    units excess)
{
	struct item *items = setter->env->line.list.items;
	int32_t mode = setter->env->settings.hyphenation.mode;
	unsigned flags = 0;

	while (first > start && is_within_word(&items[first - 1]))
		first--;
	if (first > start && (items[first - 1].kind == ITEM_NO_HYPHEN ||
			      (items[first - 1].kind == ITEM_GLYPH && items[first - 1].count)))
		return;
	size_t length = gather_letters(setter, items + first, end - first, &flags);
	const struct letter *letters = setter->hyphenator.letters;

	if (flags & (CHARACTER_BREAKS_BEFORE | CHARACTER_BREAKS_AFTER))
		allow_breaks_at_dashes(setter, letters, length);
	if (setter->hyphenator.breaks_addresses && allow_breaks_in_address(letters, length))
		return;
	if (!mode || (flags & CHARACTER_STOPS_HYPHENATION) || headline_holds(setter) ||
	    length < fewest_before(mode) + fewest_after(mode) ||
	    ((mode & HYPHENATE_NOT_LAST_LINE) && is_last_line(setter)) ||
	    (first > start &&
	     moves_whole(setter, first, &letters[fewest_before(mode) - 1], excess)))
		return;
	for (size_t i = 0; i < length;) {
		size_t run = 0;

		while (i + run < length && letters[i + run].code && run < LONGEST_RUN)
			run++;
		hyphenate_run(setter, letters + i, run);
		i += run ? run : 1;
	}
}

void hyphenate_word(struct setter *setter, size_t start, size_t end)
{
	if (end >= setter->env->line.hyphenated)
		hyphenate_items(setter, start, end, end, 0);
}

void hyphenate_collected_words(struct setter *setter)
{
	struct line *line = &setter->env->line;

	for (size_t i = line->hyphenated; i < line->list.count && paragraph_mode_is_on(setter);
	     i++) {
		if (line->list.items[i].kind == ITEM_SPACE &&
		    !is_within_word(&line->list.items[i])) {
			hyphenate_word(setter, line->hyphenated, i);
			line->hyphenated = i + 1;
		}
	}
}

void hyphenate_last_word(struct setter *setter, size_t start, bool is_unfinished, units excess)
{
	const struct item_list *list = &setter->env->line.list;
	size_t end = list->count - 1;

	if (is_unfinished) {
		hyphenate_items(setter, start, end, end + 1, 0);
		return;
	}
	while (end > start && list->items[end - 1].kind != ITEM_GLYPH &&
	       list->items[end - 1].kind != ITEM_NO_HYPHEN &&
	       !is_within_word(&list->items[end - 1]))
		end--;
	if (end >= setter->env->line.hyphenated)
		hyphenate_items(setter, start, end, end, excess);
}

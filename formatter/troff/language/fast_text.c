#include "formatter/troff/language/fast_text.h"

#include "formatter/troff/fonts/joining.h"
#include "formatter/troff/language/troff.h"
#include "formatter/troff/line/glyphs.h"
#include "formatter/troff/line/line.h"
#include "formatter/troff/line/spaces.h"

/* The row of the characters that may simply be appended to a line. */
static unsigned row_at_end(const struct type_cache *type_cache, const struct item_list *list)
{
	const struct item *last = items_last(list);

	if (!last || (last->flags & SPACE_AWAITS_FONT))
		return ROW_NOTHING;
	if (!(last->flags & ITEM_JOINS))
		return last->kind == ITEM_GLYPH && !(last->flags & GLYPH_UNSHAPED) ? ROW_ANYTHING
										   : ROW_GLYPHS;
	if (last->kind != ITEM_GLYPH || (list->count > 1 && last[-1].kind == ITEM_CORRECTION))
		return ROW_NOTHING;
	int letter = (unsigned char)last->sort->letter;

	return type_cache->ascii[letter].sort == last->sort ? type_cache->pairs.row_after[letter]
							    : ROW_NOTHING;
}

/* Appends glyphs, their kerns and single spaces for as long as the pairs are known. */
static void append_known_pairs(struct troff *t, const struct type_cache *type_cache)
{
	struct line *line = &t->setter.env->line;
	unsigned row = row_at_end(type_cache, &line->list);

	if (row == ROW_NOTHING)
		return;
	uint16_t(*rows)[0x80] = type_cache->pairs.rows;
	const unsigned char *at = (const unsigned char *)t->input.at;
	size_t capacity = (line->list.capacity - line->list.count) / 2;
	size_t at_hand = (size_t)(t->input.end - t->input.at);
	const unsigned char *end = at + (capacity < at_hand ? capacity : at_hand);
	struct item *item = line->list.items + line->list.count;
	units room = line_spaces_are_plain(&t->setter) ? line_room_before_filling(&t->setter)
						       : INT64_MIN;
	units width = line->width;
	int escape = t->lexer.escape;

	for (; at < end; at++) {
		int c = *at;

		if (c >= 0x80 || c == escape || !rows[row][c] || (width > room && c == ' '))
			break;
		int32_t kern = rows[row][c] - PAIR_PLAIN;

		if (kern)
			*item++ = (struct item){.kind = ITEM_KERN, .width = kern};
		*item++ = type_cache->ascii[c];
		width += (units)kern + type_cache->ascii[c].width;
		row = type_cache->pairs.row_after[c];
	}
	line->list.count = (size_t)(item - line->list.items);
	line->width = width;
	t->input.at = (const char *)at;
}

static void learn_pair(struct troff *t, struct type_cache *type_cache, int c)
{
	const struct item_list *list = &t->setter.env->line.list;
	unsigned row = row_at_end(type_cache, list);
	units kern;

	if (row >= SHARED_ROWS &&
	    join_is_only_kern(&t->fonts, items_last(list)->sort, type_cache->ascii[c].sort,
			      &kern) &&
	    kern > -PAIR_PLAIN && kern < PAIR_PLAIN)
		type_cache->pairs.rows[row][c] = (uint16_t)(PAIR_PLAIN + kern);
}

void fast_text_set(struct troff *t)
{
	struct input *input = &t->input;

	if (input_peek(input) < ' ' || input_peek(input) == t->lexer.escape ||
	    t->setter.env->line.is_interrupted || t->fonts.characters.field_delimiter ||
	    t->setter.env->settings.hyphen_indicator)
		return;
	struct type_cache *type_cache = type_cache_current(&t->fonts);
	const struct item space =
		item_typed_space(space_of_word(&t->setter), space_of_sentence(&t->setter));

	while (!t->page.trap_is_sprung) {
		/* Sending a line out may have set other type, such as its number. */
		if (t->fonts.caches.last != type_cache ||
		    type_cache->generation != t->fonts.generation)
			return;
		type_cache->ascii[' '] = space;
		append_known_pairs(t, type_cache);
		int c = input_peek(input);

		if (c == t->lexer.escape || (c != ' ' && !type_cache->ascii[c].sort))
			return;
		input->at++;
		if (c == ' ') {
			line_add_space(&t->setter, space.space.word, space.space.sentence);
		} else {
			learn_pair(t, type_cache, c);
			glyphs_add_sort(&t->setter, type_cache->ascii[c].sort);
		}
	}
}

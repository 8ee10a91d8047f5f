#include "formatter/troff/language/fast_text.h"

#include "formatter/troff/fonts/joining.h"
#include "formatter/troff/language/troff.h"
#include "formatter/troff/line/line.h"

/* The row of the characters that may simply be appended to a line. */
static unsigned row_at_end(const struct type_case *type_case, const struct item_list *list)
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

	return type_case->ascii[letter].sort == last->sort ? type_case->pairs.row_after[letter]
							   : ROW_NOTHING;
}

/* Appends glyphs, their kerns and single spaces for as long as the pairs are known. */
static void append_known_pairs(struct troff *t, const struct type_case *type_case)
{
	struct line *line = &t->env->line;
	unsigned row = row_at_end(type_case, &line->list);

	if (row == ROW_NOTHING)
		return;
	uint16_t(*rows)[0x80] = type_case->pairs.rows;
	const unsigned char *at = (const unsigned char *)t->input.at;
	size_t capacity = (line->list.capacity - line->list.count) / 2;
	size_t at_hand = (size_t)(t->input.end - t->input.at);
	const unsigned char *end = at + (capacity < at_hand ? capacity : at_hand);
	struct item *item = line->list.items + line->list.count;
	units room = line_spaces_are_plain(t) ? line_room_before_filling(t) : INT64_MIN;
	units width = line->width;
	int escape = t->input.escape;

	for (; at < end; at++) {
		int c = *at;

		if (c >= 0x80 || c == escape || !rows[row][c] || (width > room && c == ' '))
			break;
		int32_t kern = rows[row][c] - PAIR_PLAIN;

		if (kern)
			*item++ = (struct item){.kind = ITEM_KERN, .width = kern};
		*item++ = type_case->ascii[c];
		width += (units)kern + type_case->ascii[c].width;
		row = type_case->pairs.row_after[c];
	}
	line->list.count = (size_t)(item - line->list.items);
	line->width = width;
	t->input.at = (const char *)at;
}

static void learn_pair(struct troff *t, struct type_case *type_case, int c)
{
	const struct item_list *list = &t->env->line.list;
	unsigned row = row_at_end(type_case, list);
	units kern;

	if (row >= SHARED_ROWS &&
	    glyphs_only_kern(t, items_last(list)->sort, type_case->ascii[c].sort, &kern) &&
	    kern > -PAIR_PLAIN && kern < PAIR_PLAIN)
		type_case->pairs.rows[row][c] = (uint16_t)(PAIR_PLAIN + kern);
}

void run_set(struct troff *t)
{
	struct input *input = &t->input;

	if (input_peek(input) < ' ' || input_peek(input) == input->escape ||
	    t->env->line.is_interrupted || t->characters.field_delimiter ||
	    t->env->settings.hyphen_indicator)
		return;
	struct type_case *type_case = type_case_current(t);
	const struct item space = item_typed_space(type_word_space(t), type_sentence_space(t));

	while (!t->page.trap_is_sprung) {
		/* Sending a line out may have set other type, such as its number. */
		if (t->cases.last != type_case || type_case->generation != t->fonts.generation)
			return;
		type_case->ascii[' '] = space;
		append_known_pairs(t, type_case);
		int c = input_peek(input);

		if (c == input->escape || (c != ' ' && !type_case->ascii[c].sort))
			return;
		input->at++;
		if (c == ' ') {
			line_add_space(t, space.space.word, space.space.sentence);
		} else {
			learn_pair(t, type_case, c);
			glyphs_add_sort(t, type_case->ascii[c].sort);
		}
	}
}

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

/* The end of the line, while glyphs are appended to it with nothing else in between. */
struct appender {
	const struct type_cache *type_cache;
	uint16_t (*rows)[0x80];
	unsigned row;
	struct item *item;
	units width, room;
};

static inline bool append(struct appender *to, unsigned c)
{
	int32_t entry = to->rows[to->row][c];

	if (!entry || (to->width > to->room && c == ' '))
		return false;
	struct item item = to->type_cache->ascii[c];

	to->row = to->type_cache->pairs.row_after[c];
	to->width += item.width;
	if (entry != PAIR_PLAIN) {
		*to->item++ = (struct item){.kind = ITEM_KERN, .width = entry - PAIR_PLAIN};
		to->width += entry - PAIR_PLAIN;
	}
	*to->item++ = item;
	return true;
}

/*
 * Appends `c`, and then glyphs, their kerns and single spaces from the input, for as long as the
 * pairs are known. False if not even the first is.
 */
__attribute__((noinline)) static bool append_known_pairs(struct troff *t,
							 const struct type_cache *type_cache, int c)
{
	struct line *line = &t->setter.env->line;
	size_t capacity = (line->list.capacity - line->list.count) / 2;
	unsigned row = capacity ? row_at_end(type_cache, &line->list) : ROW_NOTHING;

	if (!type_cache->pairs.rows[row][c])
		return false;
	struct appender to = {
		type_cache,
		type_cache->pairs.rows,
		row,
		line->list.items + line->list.count,
		line->width,
		line_spaces_are_plain(&t->setter) ? line_room_before_filling(&t->setter) : INT64_MIN};

	if (!append(&to, (unsigned)c))
		return false;
	const unsigned char *at = (const unsigned char *)t->input.at;
	size_t at_hand = (size_t)(t->input.end - t->input.at);
	const unsigned char *end = at + (capacity - 1 < at_hand ? capacity - 1 : at_hand);
	const int escape = t->lexer.escape;

	while (at < end && *at < 0x80 && *at != escape && append(&to, *at))
		at++;
	line->list.count = (size_t)(to.item - line->list.items);
	line->width = to.width;
	t->input.at = (const char *)at;
	return true;
}

/* Returns whether the pair that `c` would make is known now, and was not before. */
static bool learn_pair(struct troff *t, struct type_cache *type_cache, int c)
{
	const struct item_list *list = &t->setter.env->line.list;
	unsigned row = row_at_end(type_cache, list);
	units kern;

	if (row < SHARED_ROWS || type_cache->pairs.rows[row][c] ||
	    !join_is_only_kern(&t->fonts, items_last(list)->sort, type_cache->ascii[c].sort,
			       &kern) ||
	    kern <= -PAIR_PLAIN || kern >= PAIR_PLAIN)
		return false;
	type_cache->pairs.rows[row][c] = (uint16_t)(PAIR_PLAIN + kern);
	return true;
}

static bool is_ready(const struct troff *t, const struct type_cache *type_cache, int c)
{
	return c == ' ' || (c != t->lexer.escape && type_cache->ascii[c].sort);
}

static bool takes_runs(const struct troff *t)
{
	return !t->setter.env->line.is_interrupted && !t->fonts.characters.field_delimiter &&
	       !t->setter.env->settings.hyphen_indicator;
}

bool fast_text_set(struct troff *t)
{
	int c = t->token.kind == TOKEN_SPACE ? ' ' : t->token.c;

	if (c < ' ' || c >= 0x80 || !takes_runs(t))
		return false;
	struct type_cache *type_cache = type_cache_current(&t->fonts);
	const struct item space = space_typed(&t->setter, type_cache);

	if (!is_ready(t, type_cache, c))
		return false;
	for (;; t->input.at++) {
		type_cache->ascii[' '] = space;
		if (!append_known_pairs(t, type_cache, c)) {
			if (c == ' ') {
				line_add_space(&t->setter, space.space.word, space.space.sentence);
			} else if (!learn_pair(t, type_cache, c) ||
				   !append_known_pairs(t, type_cache, c)) {
				glyphs_add_sort(&t->setter, type_cache->ascii[c].sort);
			}
			/* Sending a line out may have set other type, such as its number. */
			if (t->page.trap_is_sprung || t->fonts.caches.last != type_cache ||
			    type_cache->generation != t->fonts.generation)
				return true;
		}
		c = input_peek(&t->input);
		if (!is_ready(t, type_cache, c))
			return true;
	}
}

/* Whether the input goes on with a stored item. */
static bool peek_item(const struct input *input, struct item *item)
{
	if (input->at == input->end || (unsigned char)*input->at != BYTE_ITEM)
		return false;
	memcpy(item, input->at + 1, sizeof *item);
	return true;
}

void fast_text_reread(struct troff *t)
{
	struct line *line = &t->setter.env->line;
	const struct item *last = items_last(&line->list);
	struct item item;

	if (!last || !line->has_begun || !takes_runs(t) || line->has_thai ||
	    t->page.trap_is_sprung || (last->flags & SPACE_AWAITS_FONT) ||
	    (last->kind == ITEM_GLYPH && (last->flags & GLYPH_UNSHAPED)))
		return;
	units room = line_can_fill(&t->setter) ? line->room : INT64_MAX;

	while (line->width <= room && peek_item(&t->input, &item) &&
	       (item.kind == ITEM_SPACE
			? (item.flags & (SPACE_FROZEN | ITEM_UNFORMATTED | SPACE_AWAITS_FONT)) ==
				  SPACE_FROZEN
			: item_is_glyph_or_kern(&item) &&
				  !(item.flags & (GLYPH_WAS_ESCAPE | GLYPH_UNSHAPED)))) {
		items_add(&t->core, &line->list, item);
		line->width += item.width;
		t->input.at += STORED_ITEM_SIZE;
	}
}

/* Cutting full lines off the text that has been collected, and adjusting them (manual, §4.1). */
#include "formatter/troff/fonts/joining.h"
#include "formatter/troff/line/breaks.h"
#include "formatter/troff/line/line.h"
#include "formatter/troff/line/paragraph.h"
#include "formatter/troff/line/spread.h"
#include "formatter/troff/line/tabs.h"

#include <stdlib.h>

enum {
	LONG_WORD = 1000,      /* items; beyond this, no part of a word is looked at twice */
	LONG_PARAGRAPH = 8000, /* items; beyond this, its first lines are sent on */
	LINES_HELD_BACK =
		12, /* ...and these last ones are kept, to be broken again with what follows */
};

/* How far an unjustified line is moved from its indent. */
static units alignment_shift(const struct troff *t, units spare)
{
	if (t->env->settings.adjust == ADJUST_CENTRE)
		return units_share(spare, 2, t->device->hor);
	return t->env->settings.adjust == ADJUST_RIGHT ? spare : 0;
}

static bool starts_at_margin(const struct troff *t)
{
	return t->env->settings.adjust != ADJUST_CENTRE && t->env->settings.adjust != ADJUST_RIGHT;
}

/* How far the last glyph lets the line reach past the right margin. */
static units overhang(struct troff *t, const struct line_break *at, size_t start)
{
	const struct item *items = t->env->line.list.items;
	size_t end = at->index + (at->kind != BREAK_AT_SPACE);

	if (end == start || items[end - 1].kind != ITEM_GLYPH)
		return 0;
	struct item last = items[end - 1];
	const struct face *face = last.sort->face;

	if (at->kind == BREAK_WITH_HYPHEN && t->fonts.has_hanging)
		last = sort_item(hyphenate_hyphen(t, face));
	return spread_hang(t, &last, TAILOR_HANG_RIGHT) + (face->trims_track ? face->track : 0);
}

static units justify(struct troff *t, struct item_list *output, size_t first, units spare,
		     const struct line_break *at)
{
	units added = spread_line(t, output, first, spare);
	const struct item *space = &t->env->line.list.items[at->index];

	if (!added && spare > 0 && at->width > 0 &&
	    !(at->kind == BREAK_AT_SPACE && space->flags & SPACE_WITHIN_WORD) &&
	    !spread_count_spaces(output->items + first, output->count - first) &&
	    t->dialect.claims_gnu)
		report_on_page(t, "a line has no spaces to widen");
	return added;
}

static void send_line(struct troff *t, size_t start, const struct line_break *at)
{
	struct line *line = &t->env->line;
	const struct item *items = line->list.items;
	units left = starts_at_margin(t) ? spread_hang(t, &items[start], TAILOR_HANG_LEFT) : 0;
	units right = t->env->settings.adjust != ADJUST_CENTRE ? overhang(t, at, start) : 0;
	units spare = line->room - left + right - at->width;
	units indent = line->indent + left + alignment_shift(t, spare);
	struct item_list *output = line_open_output(t, indent);
	size_t first = output->count;
	units width = at->width;

	items_append(t, output, items + start, at->index - start + (at->kind == BREAK_AFTER_ITEM));
	if (at->kind == BREAK_WITH_HYPHEN)
		hyphenate_add_head(t, output, items[at->index].sort, at->letters);
	if (t->env->settings.adjust == ADJUST_BOTH && output->count > first)
		width += justify(t, output, first, spare, at);
	t->environments.spreads_from_left ^= !t->dialect.spread_side_counts_all_lines;
	if (!t->dialect.input_place_ignores_breaks)
		line->input_start -= width;
	line->hyphenated_lines =
		at->kind == BREAK_WITH_HYPHEN ? units_clamp(line->hyphenated_lines + 1L) : 0;
	line_close_output(t, indent, width);
}

/*
 * Puts the letters of a ligature that come after the hyphen just before item `next`, where the
 * line that has gone leaves room. Returns the index of the first; `next` itself may have to move.
 */
static size_t restore_tail(struct troff *t, struct item ligature, size_t letters, size_t next,
			   units *width)
{
	struct item_list *list = &t->env->line.list;
	struct item_list tail = {0};

	*width += hyphenate_add_tail(t, &tail, ligature, letters);
	if (tail.count && next < list->count && list->items[next].kind == ITEM_GLYPH &&
	    items_last(&tail)->kind == ITEM_GLYPH) {
		units kern = glyphs_kern(t, items_last(&tail)->sort, list->items[next].sort);

		if (kern)
			items_add(t, &tail,
				  (struct item){.kind = ITEM_KERN, .width = units_clamp(kern)});
		*width += units_clamp(kern);
	}
	if (tail.count > next) {
		items_reserve(t, list, tail.count);
		memmove(list->items + tail.count, list->items + next,
			(list->count - next) * sizeof *list->items);
		list->count += tail.count - next;
		next = tail.count;
	}
	next -= tail.count;
	if (tail.count)
		memcpy(list->items + next, tail.items, tail.count * sizeof *tail.items);
	items_free(t, &tail);
	return next;
}

/* Sends one line, and returns what is left. */
static struct remainder cut(struct troff *t, struct remainder remainder,
			    const struct line_break *at)
{
	struct line *line = &t->env->line;
	struct item broken = line->list.items[at->index];
	size_t next = at->index + 1;
	units before = remainder.width;

	send_line(t, remainder.start, at);
	if (next < line->list.count && line->list.items[next].kind == ITEM_KERN)
		next++;
	remainder.width -= at->before + items_width(line->list.items + at->index, next - at->index);
	if (at->kind == BREAK_WITH_HYPHEN && at->letters < sort_letter_count(broken.sort))
		next = restore_tail(t, broken, at->letters, next, &remainder.width);
	if (t->dialect.input_place_ignores_breaks)
		line->input_start -= before - remainder.width;
	for (; next < line->list.count && item_stretches(&line->list.items[next]); next++) {
		remainder.width -= line->list.items[next].width;
		line->input_start -= line->list.items[next].width;
	}
	remainder.start = next;
	line->shape_line++;
	line->unbreakable = line->field.index = 0;
	if (next < line->list.count)
		line_begin(t);
	return remainder;
}

static void keep_remainder(struct line *line, struct remainder remainder)
{
	if (remainder.start == line->list.count && remainder.start) {
		line_discard(line);
		line->drops_spaces = true;
	} else if (remainder.start) {
		line->list.count -= remainder.start;
		line->hyphenated -=
			line->hyphenated < remainder.start ? line->hyphenated : remainder.start;
		memmove(line->list.items, line->list.items + remainder.start,
			line->list.count * sizeof *line->list.items);
	}
	line->width = remainder.width;
}

/* What must come off the line; 0 if it may yet be squeezed, or be filled again from a diversion. */
static units certain_excess(const struct troff *t, struct remainder remainder)
{
	const struct line *line = &t->env->line;

	if (spread_can_shrink(t) || t->fonts.has_hanging || t->page.current != &t->page.top)
		return 0;
	return remainder.width - items_last(&line->list)->width - line->room;
}

static void fill_by_lines(struct troff *t, bool spread, bool within_word)
{
	struct line *line = &t->env->line;
	struct remainder remainder = {0, line->width};
	struct line_break chosen;

	while (remainder.start < line->list.count &&
	       (spread || remainder.width - items_last(&line->list)->width > line->room)) {
		size_t start = line->unbreakable ? line->unbreakable - 1 : remainder.start;

		if (!remainder.start || line->list.count - start < LONG_WORD)
			hyphenate_last_word(t, start, within_word, certain_excess(t, remainder));
		if (!breaks_choose_first_fit(t, remainder, &chosen)) {
			if (line->list.count - remainder.start > LONG_WORD)
				line->unbreakable = line->list.count - remainder.start;
			break;
		}
		remainder = cut(t, remainder, &chosen);
	}
	keep_remainder(line, remainder);
}

/* Sends all the lines but the last, and `held` more. Stops at a trap if `yields`. */
static void fill_by_paragraph(struct troff *t, size_t held, bool yields)
{
	struct line *line = &t->env->line;
	struct remainder remainder = {0, line->width};
	size_t depth = t->input.depth;
	size_t count;
	struct line_break *breaks = breaks_choose_for_paragraph(t, &count);
	size_t items_before = line->list.count;

	for (size_t i = 0; i + held < count && !(yields && t->input.depth != depth); i++) {
		struct line_break candidates[MOST_BREAKS_IN_ITEM];
		struct line_break *at = &breaks[i];

		/*
		 * Taking a ligature apart can move the items after it, and change the next line's
		 * width.
		 */
		at->index += line->list.count - items_before;
		if (at->index < remainder.start)
			break;
		at->before = items_width(line->list.items + remainder.start,
					 at->index - remainder.start);

		for (size_t n =
			     breaks_in_item(t, remainder.start, at->index, at->before, candidates);
		     n-- > 0;) {
			if (candidates[n].kind == at->kind && candidates[n].letters == at->letters)
				at->width = candidates[n].width;
		}
		remainder = cut(t, remainder, at);
	}
	free(breaks);
	keep_remainder(line, remainder);
}

static bool can_fill(const struct troff *t)
{
	const struct line *line = &t->env->line;

	return t->env->settings.fills && !t->env->is_scratch && line->tab.kind == TAB_NONE &&
	       !line->field.is_open;
}

static void fill(struct troff *t, bool spread, bool within_word)
{
	const struct line *line = &t->env->line;

	if (!can_fill(t))
		return;
	if (!paragraph_mode_is_on(t)) {
		fill_by_lines(t, spread, within_word);
	} else if (spread) {
		fill_by_paragraph(t, 0, false);
		fill_by_lines(t, true, within_word);
	} else if (line->list.count >= line->unbreakable + LONG_PARAGRAPH && !within_word) {
		fill_by_paragraph(t, LINES_HELD_BACK, true);
		if (!t->page.trap_is_sprung)
			t->env->line.unbreakable =
				line->list.count > LONG_PARAGRAPH / 2 ? 2 * line->list.count : 0;
	}
}

void line_fill(struct troff *t, bool spread)
{
	fill(t, spread, false);
}

units line_room_before_filling(const struct troff *t)
{
	if (!can_fill(t) || (paragraph_mode_is_on(t) && t->env->line.list.count < LONG_PARAGRAPH))
		return INT64_MAX;
	return t->env->line.room;
}

void line_fill_after_item(struct troff *t)
{
	const struct line *line = &t->env->line;

	if (line->list.count && line->width - items_last(&line->list)->width > line->room)
		fill(t, false, true);
}

bool line_prepare_for_break(struct troff *t)
{
	size_t depth = t->input.depth;

	line_settle(t);
	if (paragraph_has_backlog(t))
		fill_by_paragraph(t, 0, true);
	return t->input.depth == depth;
}

void line_break(struct troff *t, bool spread)
{
	struct line *line = &t->env->line;

	if (!t->page.has_begun && t->page.current == &t->page.top) {
		page_begin(t, 0);
		return;
	}
	tabs_finish_tab(t);
	if (line->has_begun) {
		line_settle(t);
		if (paragraph_mode_is_on(t) && can_fill(t) &&
		    (line->width > line->room || line->has_forced_break))
			fill_by_paragraph(t, 0, false);
	}
	if (line->has_begun && can_fill(t)) {
		/* The last word may not fit, and only a space after it makes that known. */
		if (!line->list.count || !item_stretches(items_last(&line->list)))
			items_add(t, &line->list, item_space(0, 0));
		line->unbreakable = 0;
		fill_by_lines(t, spread, false);
	}
	line_drop_trailing_spaces(line);
	if (line->has_begun) {
		struct line_break end = {BREAK_AT_SPACE, line->list.count, .width = line->width};
		units shift = starts_at_margin(t)
				      ? spread_hanging_shift(t, line->list.items, line->list.count)
				      : 0;
		units spare = line->room - line->width +
			      (t->env->settings.adjust == ADJUST_RIGHT ? overhang(t, &end, 0) : 0);

		line_send_whole(t, t->env->settings.fills ? shift + alignment_shift(t, spare) : 0);
	}
	if (line->shape_line)
		line->shape = NULL;
	line->shape_line = 0;
	line->drops_spaces = line->was_interrupted = line->outlives_input = false;
	line->input_start = 0;
}

/*
 * A word that an end macro has interrupted is still there after the break (manual, "The Last
 * Page").
 */
void line_break_at_end(struct troff *t)
{
	bool outlives = t->env->line.outlives_input;

	line_break(t, false);
	if (outlives)
		line_add(t, (struct item){.kind = ITEM_EMPTY, .flags = EMPTY_TRANSPARENT});
}

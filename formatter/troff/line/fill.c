/* Cutting full lines off the text that has been collected, and adjusting them (manual, §4.1). */
#include "formatter/troff/fonts/joining.h"
#include "formatter/troff/line/breaks.h"
#include "formatter/troff/line/direction.h"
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

/* Where no text block is mirrored, the right stays the right even in a line that starts there. */
units line_shift_to_right(const struct setter *setter, units spare)
{
	return direction_matters(setter) && direction_is_from_right(setter) &&
			       !setter->page->writer->text_block.width
		       ? 0
		       : spare;
}

/* How far an unjustified line is moved from its indent. */
static units alignment_shift(const struct setter *setter, units spare)
{
	if (setter->env->settings.adjust == ADJUST_CENTRE)
		return units_share(spare, 2, setter->core->device->hor);
	return setter->env->settings.adjust == ADJUST_RIGHT ? line_shift_to_right(setter, spare)
							    : 0;
}

static bool starts_at_margin(const struct setter *setter)
{
	return setter->env->settings.adjust != ADJUST_CENTRE &&
	       setter->env->settings.adjust != ADJUST_RIGHT;
}

/* How far the last glyph lets the line reach past the right margin. */
static units overhang(struct setter *setter, const struct line_break *at, size_t start)
{
	const struct item *items = setter->env->line.list.items;
	size_t end = at->index + (at->kind != BREAK_AT_SPACE);

	if (end == start || items[end - 1].kind != ITEM_GLYPH)
		return 0;
	struct item last = items[end - 1];
	const struct face *face = last.sort->face;

	if (at->kind == BREAK_WITH_HYPHEN && setter->fonts->settings->has_hanging)
		last = sort_item(type_hyphen(setter->fonts, face));
	return spread_hang(setter, &last, OVERRIDE_HANG_RIGHT) +
	       (face->trims_track ? face->track : 0);
}

static units justify(struct setter *setter, struct item_list *output, size_t first, units spare,
		     const struct line_break *at)
{
	units added = spread_line(setter, output, first, spare);
	const struct item *space = &setter->env->line.list.items[at->index];

	if (!added && spare > 0 && at->width > 0 &&
	    !(at->kind == BREAK_AT_SPACE && space->flags & SPACE_WITHIN_WORD) &&
	    !spread_count_spaces(output->items + first, output->count - first) &&
	    setter->core->dialect.warns_of_unspread_lines)
		page_warn(setter->page, "a line has no spaces to widen");
	return added;
}

static void send_line(struct setter *setter, size_t start, const struct line_break *at)
{
	struct line *line = &setter->env->line;
	const struct item *items = line->list.items;
	units left = starts_at_margin(setter)
			     ? spread_hang(setter, &items[start], OVERRIDE_HANG_LEFT)
			     : 0;
	units right =
		setter->env->settings.adjust != ADJUST_CENTRE ? overhang(setter, at, start) : 0;
	units spare = line->room - left + right - at->width;
	units indent = line->indent + left + alignment_shift(setter, spare);
	struct item_list *output = line_open_output(setter, indent);
	size_t first = output->count;
	units width = at->width;

	if (at->kind == BREAK_WITH_HYPHEN) {
		size_t word = hyphenate_word_start(items, start, at->index);

		items_append(setter->core, output, items + start, word - start);
		hyphenate_add_head(setter, output, items + word, at->index + 1 - word, at->letters);
		/* Shaping the half again may have changed its width a little. */
		width = items_width(output->items + first, output->count - first);
		spare += at->width - width;
	} else {
		items_append(setter->core, output, items + start,
			     at->index - start + (at->kind == BREAK_AFTER_ITEM));
	}
	if (setter->env->settings.adjust == ADJUST_BOTH && output->count > first &&
	    !headline_holds(setter))
		width += justify(setter, output, first, spare, at);
	setter->environments.spreads_from_left ^=
		!setter->core->dialect.spread_side_counts_all_lines;
	if (!setter->core->dialect.input_place_ignores_breaks)
		line->input_start -= width;
	setter->env->flow.hyphenated_lines =
		at->kind == BREAK_WITH_HYPHEN ? units_clamp(setter->env->flow.hyphenated_lines + 1L)
					      : 0;
	line_close_output(setter, indent, width,
			  items + at->index + (at->index < line->list.count));
}

/*
 * Sets afresh what comes after the hyphen in items `broken` to `next`, and puts it just before
 * `next`, where the line that has gone leaves room. Returns the index of its first item; `next`
 * itself may have to move.
 */
static size_t restore_tail(struct setter *setter, size_t broken, size_t letters, size_t next,
			   units *width)
{
	struct item_list *list = &setter->env->line.list;
	struct item_list tail = {0};

	*width += hyphenate_add_tail(setter, &tail, list->items + broken, next - broken, letters);
	if (tail.count && next < list->count && list->items[next].kind == ITEM_GLYPH &&
	    items_last(&tail)->kind == ITEM_GLYPH) {
		units kern =
			join_kern(setter->fonts, items_last(&tail)->sort, list->items[next].sort);

		if (kern)
			items_add(setter->core, &tail,
				  (struct item){.kind = ITEM_KERN, .width = units_clamp(kern)});
		*width += units_clamp(kern);
	}
	if (tail.count > next) {
		items_reserve(setter->core, list, tail.count);
		memmove(list->items + tail.count, list->items + next,
			(list->count - next) * sizeof *list->items);
		list->count += tail.count - next;
		next = tail.count;
	}
	next -= tail.count;
	if (tail.count)
		memcpy(list->items + next, tail.items, tail.count * sizeof *tail.items);
	items_free(setter->core, &tail);
	return next;
}

/* Sends one line, and returns what is left. */
static struct remainder cut(struct setter *setter, struct remainder remainder,
			    const struct line_break *at)
{
	struct line *line = &setter->env->line;
	bool has_hyphen = at->kind == BREAK_WITH_HYPHEN;
	size_t next = has_hyphen ? hyphenate_word_end(line->list.items, line->list.count, at->index)
				 : at->index + 1;
	units before = remainder.width;

	send_line(setter, remainder.start, at);
	if (next < line->list.count && line->list.items[next].kind == ITEM_KERN)
		next++;
	remainder.width -= at->before + items_width(line->list.items + at->index, next - at->index);
	if (has_hyphen)
		next = restore_tail(setter, at->index, at->letters, next, &remainder.width);
	if (setter->core->dialect.input_place_ignores_breaks)
		line->input_start -= before - remainder.width;
	for (; next < line->list.count && item_stretches(&line->list.items[next]); next++) {
		remainder.width -= line->list.items[next].width;
		line->input_start -= line->list.items[next].width;
	}
	remainder.start = next;
	setter->env->flow.span_index++;
	line->unbreakable = line->field.index = 0;
	if (next < line->list.count)
		line_begin(setter);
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

/*
 * By how much the line is too long, for hyphenate_last_word. 0 where that is no guide, because the
 * line may be squeezed, or is diverted and may be filled again.
 */
static units certain_excess(const struct setter *setter, struct remainder remainder)
{
	const struct line *line = &setter->env->line;

	if (spread_can_shrink(setter) || setter->fonts->settings->has_hanging ||
	    setter->page->current != &setter->page->top)
		return 0;
	return remainder.width - items_last(&line->list)->width - line->room;
}

static void fill_by_lines(struct setter *setter, bool spread, bool within_word)
{
	struct line *line = &setter->env->line;
	struct remainder remainder = {0, line->width};
	struct line_break chosen;

	while (remainder.start < line->list.count &&
	       (spread || remainder.width - items_last(&line->list)->width > line->room)) {
		size_t start = line->unbreakable ? line->unbreakable - 1 : remainder.start;

		if (!remainder.start || line->list.count - start < LONG_WORD)
			hyphenate_last_word(setter, start, within_word,
					    certain_excess(setter, remainder));
		if (!breaks_choose_first_fit(setter, remainder, &chosen)) {
			if (line->list.count - remainder.start > LONG_WORD)
				line->unbreakable = line->list.count - remainder.start;
			break;
		}
		remainder = cut(setter, remainder, &chosen);
	}
	keep_remainder(line, remainder);
}

/* Sends all the lines but the last, and `held` more. Stops at a trap if `yields`. */
static void fill_by_paragraph(struct setter *setter, size_t held, bool yields)
{
	struct line *line = &setter->env->line;
	struct remainder remainder = {0, line->width};
	size_t depth = setter->input->depth;
	size_t count;
	struct line_break *breaks = breaks_choose_for_paragraph(setter, &count);
	size_t items_before = line->list.count;

	for (size_t i = 0; i + held < count && !(yields && setter->input->depth != depth); i++) {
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

		for (size_t n = breaks_in_item(setter, remainder.start, at->index, at->before,
					       candidates);
		     n-- > 0;) {
			if (candidates[n].kind == at->kind && candidates[n].letters == at->letters)
				at->width = candidates[n].width;
		}
		remainder = cut(setter, remainder, at);
	}
	free(breaks);
	keep_remainder(line, remainder);
}

bool line_can_fill(const struct setter *setter)
{
	const struct line *line = &setter->env->line;

	return setter->env->settings.fills && !setter->env->is_scratch &&
	       !setter->core->device->reflows && line->tab.kind == TAB_NONE && !line->field.is_open;
}

static void fill(struct setter *setter, bool spread, bool within_word)
{
	const struct line *line = &setter->env->line;

	if (!line_can_fill(setter) ||
	    (!spread && line->list.count < LONG_WORD && headline_holds(setter)))
		return;
	if (!paragraph_mode_is_on(setter)) {
		fill_by_lines(setter, spread, within_word);
	} else if (spread) {
		fill_by_paragraph(setter, 0, false);
		fill_by_lines(setter, true, within_word);
	} else if (line->list.count >= line->unbreakable + LONG_PARAGRAPH && !within_word) {
		fill_by_paragraph(setter, LINES_HELD_BACK, true);
		if (!setter->page->trap_is_sprung)
			setter->env->line.unbreakable =
				line->list.count > LONG_PARAGRAPH / 2 ? 2 * line->list.count : 0;
	}
}

void line_fill(struct setter *setter, bool spread)
{
	fill(setter, spread, false);
}

units line_room_before_filling(const struct setter *setter)
{
	if (!line_can_fill(setter) ||
	    (paragraph_mode_is_on(setter) && setter->env->line.list.count < LONG_PARAGRAPH))
		return INT64_MAX;
	return setter->env->line.room;
}

void line_fill_after_item(struct setter *setter)
{
	const struct line *line = &setter->env->line;

	if (line->list.count && line->width - items_last(&line->list)->width > line->room)
		fill(setter, false, true);
}

bool line_prepare_for_break(struct setter *setter)
{
	size_t depth = setter->input->depth;

	line_settle(setter);
	if (paragraph_has_backlog(setter))
		fill_by_paragraph(setter, 0, true);
	return setter->input->depth == depth;
}

void line_break(struct setter *setter, bool spread)
{
	struct flow *flow = &setter->env->flow;
	struct line *line = &setter->env->line;

	if (!setter->page->has_begun && setter->page->current == &setter->page->top) {
		page_begin(setter->page, 0);
		return;
	}
	tabs_finish_tab(setter);
	if (line->has_begun) {
		line_settle(setter);
		if (paragraph_mode_is_on(setter) && line_can_fill(setter) &&
		    (line->width > line->room || line->has_forced_break))
			fill_by_paragraph(setter, 0, false);
	}
	if (line->has_begun && line_can_fill(setter)) {
		/* The last word may not fit, and only a space after it makes that known. */
		if (!line->list.count || !item_stretches(items_last(&line->list)))
			items_add(setter->core, &line->list, item_space(0, 0));
		line->unbreakable = 0;
		fill_by_lines(setter, spread, false);
	}
	line_drop_trailing_spaces(line);
	if (line->has_begun) {
		struct line_break end = {BREAK_AT_SPACE, line->list.count, .width = line->width};
		units shift =
			starts_at_margin(setter)
				? spread_hanging_shift(setter, line->list.items, line->list.count)
				: 0;
		units spare =
			line->room - line->width +
			(setter->env->settings.adjust == ADJUST_RIGHT ? overhang(setter, &end, 0)
								      : 0);

		line_send_whole(setter,
				setter->env->settings.fills && !setter->core->device->reflows
					? shift + alignment_shift(setter, spare)
					: 0);
	}
	if (flow->span_index)
		flow->spans = NULL;
	flow->span_index = 0;
	line->drops_spaces = line->was_interrupted = line->outlives_input = false;
	line->input_start = 0;
}

/*
 * A word that an end macro has interrupted is still there after the break (manual, "The Last
 * Page").
 */
void line_break_at_end(struct setter *setter)
{
	bool outlives = setter->env->line.outlives_input;

	line_break(setter, false);
	if (outlives)
		line_add(setter, (struct item){.kind = ITEM_EMPTY, .flags = EMPTY_TRANSPARENT});
}

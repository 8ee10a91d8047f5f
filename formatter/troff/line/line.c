#include "formatter/troff/line/line.h"

#include "formatter/troff/fonts/joining.h"
#include "formatter/troff/fonts/shaping.h"
#include "formatter/troff/line/setter.h"
#include "formatter/troff/line/spaces.h"
#include "formatter/troff/line/spread.h"
#include "formatter/troff/line/style.h"
#include "formatter/troff/line/tabs.h"
#include "formatter/troff/line/word_breaks.h"

struct line_span line_span_at(const struct setter *setter, size_t lines_ahead)
{
	const struct flow *flow = &setter->env->flow;
	const struct settings *settings = &setter->env->settings;
	const struct line *line = &setter->env->line;
	struct line_span span = {settings->indent.value, settings->line_length.value};

	if (flow->spans) {
		const struct line_span *spans = (const void *)flow->spans->bytes;
		size_t last = flow->spans->length / sizeof *spans - 1;
		size_t index = flow->span_index + lines_ahead;

		span = spans[index < last ? index : last];
	}
	if (setter->env->headline.hang && flow->span_index + lines_ahead && headline_holds(setter))
		span.indent += setter->env->headline.hang;
	if (flow->has_temporary_indent && lines_ahead == line->has_begun)
		span.indent = flow->temporary_indent;
	if (flow->has_temporary_right_indent && lines_ahead == line->has_begun)
		span.length -= flow->temporary_right_indent;
	else
		span.length -= settings->right_indent.value;
	return span;
}

void line_begin(struct setter *setter)
{
	struct line *line = &setter->env->line;
	const struct blob *prefix = setter->env->settings.prefix;

	line->has_begun = false;
	struct line_span span = line_span_at(setter, 0);

	line->indent = span.indent;
	line->room = span.length - span.indent -
		     items_width(blob_items(prefix), blob_item_count(prefix));
	setter->env->flow.has_temporary_indent = false;
	setter->env->flow.has_temporary_right_indent = false;
	line->drops_spaces = false;
	line->has_begun = true;
	if (setter->tags.are_wanted && !line->list.count)
		tags_begin_line(setter);
}

void line_discard(struct line *line)
{
	line->list.count = line->unbreakable = line->hyphenated = 0;
	line->width = 0;
	line->has_begun = line->has_forced_break = false;
	line->tab.kind = TAB_NONE;
	line->field = (struct open_field){0};
}

void line_settle(struct setter *setter)
{
	setter->env->line.width += shaping_finish(setter->fonts, &setter->env->line.list);
	if (setter->env->line.has_thai)
		word_breaks_find(setter);
}

void line_measure_space(struct setter *setter)
{
	struct line *line = &setter->env->line;
	struct item *last = items_last(&line->list);

	if (!last || last->kind != ITEM_SPACE || !(last->flags & SPACE_AWAITS_FONT))
		return;
	units change = item_widen(last, (space_of_word(setter) - last->space.word) * last->count);

	last->flags &= (uint8_t)~SPACE_AWAITS_FONT;
	line->width += change;
	line->input_start += change;
}

void line_add(struct setter *setter, struct item item)
{
	struct line *line = &setter->env->line;

	if (line->is_interrupted)
		return;
	if (item.kind == ITEM_SPACE && (line->tab.kind != TAB_NONE || line->field.is_open))
		item.flags |= SPACE_FROZEN;
	if (!line->has_begun && line->drops_spaces && item_stretches(&item)) {
		line->input_start -= item.width;
		return;
	}
	if (!line->has_begun)
		line_begin(setter);
	line_settle(setter);
	line_measure_space(setter);
	items_add(setter->core, &line->list, item);
	line->width += item.width;
	line->has_forced_break |= item.kind == ITEM_PENALTY && item.amount <= -INFINITE_PENALTY;
}

static bool lets_sentence_end(const struct setter *setter, const struct item *item)
{
	switch (item->kind) {
	case ITEM_EMPTY:
		return item->flags & EMPTY_TRANSPARENT;
	case ITEM_CONTROL:
		return !setter->core->dialect.sentence_end_is_strict;
	case ITEM_LEVEL:
	case ITEM_TAG:
	case ITEM_KERN:
	case ITEM_CORRECTION:
	case ITEM_TRAP:
	case ITEM_PENALTY:
		return true;
	default:
		return false;
	}
}

/* Whether the first `count` items end a sentence (manual, §4.1). */
static bool ends_sentence(const struct setter *setter, const struct item *items, size_t count)
{
	while (count--) {
		const struct item *item = &items[count];

		if (item->kind == ITEM_GLYPH) {
			unsigned flags = character_flags(setter, item->sort->character);

			if ((flags & CHARACTER_ENDS_SENTENCE) || !(flags & CHARACTER_TRANSPARENT))
				return flags & CHARACTER_ENDS_SENTENCE;
		} else if (!lets_sentence_end(setter, item)) {
			return false;
		}
	}
	return false;
}

/* Adds to a space that ends the line, since spaces in a row break and stretch as one. */
static bool widen_last_space(struct line *line, units width)
{
	struct item *last = items_last(&line->list);

	if (!last || last->kind != ITEM_SPACE || (last->flags & SPACE_TIED))
		return false;
	last->count += last->count && last->count < UINT16_MAX;
	line->width += item_widen(last, width);
	return true;
}

static void add_new_space(struct setter *setter, units width, int flags, units word, units sentence)
{
	struct line *line = &setter->env->line;
	struct item space = item_typed_space(word, sentence);

	space.width = units_clamp(width);
	space.flags = (uint8_t)flags;
	if (setter->core->dialect.spaces_take_next_font && (flags & SPACE_FROM_NEWLINE))
		space.flags |= SPACE_AWAITS_FONT;
	if (setter->fonts->settings->has_own_kerning) {
		const struct item *last = items_last(&line->list);
		units kern = join_begin_space(setter->fonts,
					      last && last->kind == ITEM_GLYPH ? last->sort : NULL);

		space.width = units_clamp(width + kern);
		space.flags |= ITEM_JOINS;
	}
	if (setter->env->settings.penalty && line->list.count &&
	    items_last(&line->list)->kind != ITEM_PENALTY)
		line_add(setter, item_amount(ITEM_PENALTY, setter->env->settings.penalty));
	line_add(setter, space);
	if (line->spreads || line->width - space.width > line->room)
		line_fill(setter, line->spreads);
	line->spreads = false;
}

bool line_spaces_are_plain(const struct setter *setter)
{
	const struct line *line = &setter->env->line;

	return !line->spreads && line->tab.kind == TAB_NONE && !line->field.is_open &&
	       !setter->env->settings.penalty && !setter->fonts->settings->has_own_kerning &&
	       !setter->fonts->characters.ascii[' '].stands_for;
}

void line_add_space(struct setter *setter, units word, units sentence)
{
	struct line *line = &setter->env->line;
	const struct item *last = items_last(&line->list);

	if (line->is_interrupted)
		return;
	if (line->field.is_open && !setter->fonts->characters.field_padding) {
		tabs_pad_field(setter);
		return;
	}
	if (setter->fonts->characters.ascii[' '].stands_for == '&')
		word = sentence = 0;
	if (last && last->kind == ITEM_SPACE) {
		bool is_second = item_stretches(last) && last->width == word &&
				 ends_sentence(setter, line->list.items, line->list.count - 1);

		if (widen_last_space(line, is_second ? sentence : word))
			return;
	}
	add_new_space(setter, word, 0, word, sentence);
}

static void add_space_for_newline(struct setter *setter, bool may_end_sentence)
{
	struct line *line = &setter->env->line;
	bool is_dropped = setter->fonts->characters.ascii[' '].stands_for == '&';
	units word = is_dropped ? 0 : space_of_word(setter);
	units sentence = is_dropped ? 0 : space_of_sentence(setter);
	bool is_double =
		may_end_sentence && ends_sentence(setter, line->list.items, line->list.count);
	units width = word + (is_double ? sentence : 0);

	if (widen_last_space(line, width))
		return;
	add_new_space(setter, width, SPACE_FROM_NEWLINE, word, sentence);
	struct item *last = items_last(&line->list);

	if (is_double && last && last->kind == ITEM_SPACE)
		last->count = 2;
}

void line_interrupt(struct setter *setter)
{
	if (setter->env->is_scratch)
		return;
	line_add(setter, (struct item){.kind = ITEM_EMPTY, .flags = EMPTY_TRANSPARENT});
	setter->env->line.is_interrupted = true;
}

void line_drop_trailing_spaces(struct line *line)
{
	while (line->list.count && item_stretches(items_last(&line->list)))
		line->width -= line->list.items[--line->list.count].width;
}

/*
 * .brnl and .brpnl. Under .brpnl, \p has the opposite effect, and keeps a line from spreading.
 */
static void break_at_newline(struct setter *setter)
{
	struct line *line = &setter->env->line;
	bool spread = setter->env->settings.spreads_broken_lines != line->spreads;

	setter->env->flow.lines_to_break -= setter->env->flow.lines_to_break < INT32_MAX;
	line->spreads = false;
	line_break(setter, spread);
}

/* The room that the line leaves, counting what .track added after its last glyph. */
static units spare_room(const struct line *line)
{
	const struct item *last = items_last(&line->list);
	bool is_trimmed = last && last->kind == ITEM_GLYPH && last->sort->face->trims_track;

	return units_max(line->room - line->width + (is_trimmed ? last->sort->face->track : 0), 0);
}

static void end_uninterrupted_line(struct setter *setter, bool had_spaces)
{
	struct flow *flow = &setter->env->flow;
	struct line *line = &setter->env->line;
	units spare = spare_room(line);

	if (flow->lines_to_centre > 0) {
		flow->lines_to_centre--;
		line_send_whole(setter, units_share(spare, 2, setter->core->device->hor));
	} else if (flow->lines_to_right > 0) {
		flow->lines_to_right--;
		line_send_whole(setter, line_shift_to_right(setter, spare));
	} else if (!setter->env->settings.fills && setter->env->settings.unfilled_adjust) {
		bool is_centred = setter->env->settings.unfilled_adjust == ADJUST_CENTRE;

		line_send_whole(setter, is_centred
						? units_share(spare, 2, setter->core->device->hor)
						: line_shift_to_right(setter, spare));
	} else if (!setter->env->settings.fills) {
		line_send_whole(setter,
				spread_hanging_shift(setter, line->list.items, line->list.count));
	} else if (flow->lines_to_break > 0) {
		break_at_newline(setter);
	} else {
		add_space_for_newline(
			setter, !(had_spaces && setter->core->dialect.sentence_end_is_strict));
	}
}

void line_end_input(struct setter *setter)
{
	struct flow *flow = &setter->env->flow;
	struct line *line = &setter->env->line;

	if (flow->lines_to_underline == 1)
		style_underline(setter, 0, false);
	else if (flow->lines_to_underline > 1)
		flow->lines_to_underline--;
	tabs_finish(setter);
	line_settle(setter);
	bool had_spaces = line->list.count && item_stretches(items_last(&line->list));

	if (!flow->lines_to_centre || !setter->core->dialect.centres_trailing_spaces)
		line_drop_trailing_spaces(line);
	line->was_interrupted = line->is_interrupted;
	line->outlives_input = line->is_interrupted && setter->page->ending.started;
	line->is_interrupted = false;
	if (!line->was_interrupted)
		end_uninterrupted_line(setter, had_spaces);
	line->input_start = line->width;
	if (flow->lines_to_input_trap > 0 &&
	    !(flow->input_trap_skips_interrupted && line->was_interrupted) &&
	    --flow->lines_to_input_trap == 0)
		trap_spring(setter->page, flow->input_trap);
}

const struct line *line_finish_scratch(struct setter *setter)
{
	tabs_finish_tab(setter);
	line_settle(setter);
	return &setter->env->line;
}

units line_width(struct setter *setter)
{
	line_settle(setter);
	return setter->env->line.width;
}

units line_input_position(struct setter *setter)
{
	return line_width(setter) - setter->env->line.input_start;
}

units line_last_word_width(struct setter *setter)
{
	const struct item_list *list = &setter->env->line.list;
	units width = 0;

	line_settle(setter);
	budget_spend(setter->core, list->count);
	for (size_t i = list->count; i-- > 0 && list->items[i].kind != ITEM_SPACE;)
		width += list->items[i].width;
	return width;
}

struct glyph_extent line_last_glyph(struct setter *setter)
{
	const struct item_list *list = &setter->env->line.list;

	for (size_t i = list->count; i-- > 0;) {
		budget_spend(setter->core, 1);
		if (list->items[i].kind == ITEM_GLYPH)
			return measure_sort(setter->fonts, list->items[i].sort);
	}
	return (struct glyph_extent){0};
}

units line_indent(const struct setter *setter)
{
	return setter->env->line.has_begun ? setter->env->line.indent
					   : line_span_at(setter, 0).indent;
}

units line_length(const struct setter *setter)
{
	const struct line *line = &setter->env->line;

	return line->has_begun ? line->indent + line->room : line_span_at(setter, 0).length;
}

#include "formatter/troff/line/line.h"

#include "formatter/troff/fonts/joining.h"
#include "formatter/troff/fonts/shaping.h"
#include "formatter/troff/language/troff.h"
#include "formatter/troff/line/spread.h"
#include "formatter/troff/line/style.h"
#include "formatter/troff/line/tabs.h"

struct line_shape line_shape_at(const struct troff *t, size_t lines_ahead)
{
	const struct settings *settings = &t->env->settings;
	const struct line *line = &t->env->line;
	struct line_shape shape = {settings->indent.value, settings->line_length.value};

	if (line->shape) {
		const struct line_shape *shapes = (const void *)line->shape->bytes;
		size_t last = line->shape->length / sizeof *shapes - 1;
		size_t index = line->shape_line + lines_ahead;

		shape = shapes[index < last ? index : last];
	}
	if (line->has_temporary_indent && lines_ahead == line->has_begun)
		shape.indent = line->temporary_indent;
	return shape;
}

void line_begin(struct troff *t)
{
	struct line *line = &t->env->line;
	const struct blob *prefix = t->env->settings.prefix;

	line->has_begun = false;
	struct line_shape shape = line_shape_at(t, 0);

	line->indent = shape.indent;
	line->room = shape.length - shape.indent -
		     items_width(blob_items(prefix), blob_item_count(prefix));
	line->has_temporary_indent = line->drops_spaces = false;
	line->has_begun = true;
}

void line_discard(struct line *line)
{
	line->list.count = line->unbreakable = line->hyphenated = 0;
	line->width = 0;
	line->has_begun = line->has_forced_break = false;
	line->tab.kind = TAB_NONE;
	line->field = (struct open_field){0};
}

void line_settle(struct troff *t)
{
	struct line *line = &t->env->line;
	const struct item *last = items_last(&line->list);

	if (last && last->kind == ITEM_GLYPH && (last->flags & GLYPH_UNSHAPED))
		line->width += shaping_finish(t, &line->list);
}

void line_measure_space(struct troff *t)
{
	struct line *line = &t->env->line;
	struct item *last = items_last(&line->list);

	if (!last || last->kind != ITEM_SPACE || !(last->flags & SPACE_AWAITS_FONT))
		return;
	units change = item_widen(last, (type_word_space(t) - last->space.word) * last->count);

	last->flags &= (uint8_t)~SPACE_AWAITS_FONT;
	line->width += change;
	line->input_start += change;
}

void line_add(struct troff *t, struct item item)
{
	struct line *line = &t->env->line;

	if (line->is_interrupted)
		return;
	if (item.kind == ITEM_SPACE && (line->tab.kind != TAB_NONE || line->field.is_open))
		item.flags |= SPACE_FROZEN;
	if (!line->has_begun && line->drops_spaces && item_stretches(&item)) {
		line->input_start -= item.width;
		return;
	}
	if (!line->has_begun)
		line_begin(t);
	line_settle(t);
	line_measure_space(t);
	items_add(t, &line->list, item);
	line->width += item.width;
	line->has_forced_break |= item.kind == ITEM_PENALTY && item.amount <= -INFINITE_PENALTY;
}

static bool lets_sentence_end(const struct troff *t, const struct item *item)
{
	switch (item->kind) {
	case ITEM_EMPTY:
		return item->flags & EMPTY_TRANSPARENT;
	case ITEM_CONTROL:
		return !t->dialect.sentence_end_is_strict;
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
static bool ends_sentence(const struct troff *t, const struct item *items, size_t count)
{
	while (count--) {
		const struct item *item = &items[count];

		if (item->kind == ITEM_GLYPH) {
			unsigned flags = character_flags(t, item->sort->character);

			if ((flags & CHARACTER_ENDS_SENTENCE) || !(flags & CHARACTER_TRANSPARENT))
				return flags & CHARACTER_ENDS_SENTENCE;
		} else if (!lets_sentence_end(t, item)) {
			return false;
		}
	}
	return false;
}

/* Spaces in a row are one place to break and stretch. */
static bool widen_last_space(struct line *line, units width)
{
	struct item *last = items_last(&line->list);

	if (!last || last->kind != ITEM_SPACE || (last->flags & SPACE_TIED))
		return false;
	last->count += last->count && last->count < UINT16_MAX;
	line->width += item_widen(last, width);
	return true;
}

static void add_new_space(struct troff *t, units width, int flags, units word, units sentence)
{
	struct line *line = &t->env->line;
	struct item space = item_typed_space(word, sentence);

	space.width = units_clamp(width);
	space.flags = (uint8_t)flags;
	if (t->dialect.spaces_take_next_font && (flags & SPACE_FROM_NEWLINE))
		space.flags |= SPACE_AWAITS_FONT;
	if (t->fonts.has_own_kerning) {
		const struct item *last = items_last(&line->list);
		units kern =
			last && last->kind == ITEM_GLYPH ? glyphs_kern(t, last->sort, NULL) : 0;

		space.width = units_clamp(width + kern);
		space.flags |= ITEM_JOINS;
	}
	if (t->env->settings.penalty && line->list.count &&
	    items_last(&line->list)->kind != ITEM_PENALTY)
		line_add(t, item_amount(ITEM_PENALTY, t->env->settings.penalty));
	line_add(t, space);
	if (line->spreads || line->width - space.width > line->room)
		line_fill(t, line->spreads);
	line->spreads = false;
}

bool line_spaces_are_plain(const struct troff *t)
{
	const struct line *line = &t->env->line;

	return !line->spreads && line->tab.kind == TAB_NONE && !line->field.is_open &&
	       !t->env->settings.penalty && !t->fonts.has_own_kerning &&
	       !t->characters.ascii[' '].stands_for;
}

void line_add_space(struct troff *t, units word, units sentence)
{
	struct line *line = &t->env->line;
	const struct item *last = items_last(&line->list);

	if (line->is_interrupted)
		return;
	if (line->field.is_open && !t->characters.field_padding) {
		tabs_pad_field(t);
		return;
	}
	if (t->characters.ascii[' '].stands_for == '&')
		word = sentence = 0;
	if (last && last->kind == ITEM_SPACE) {
		bool is_second = item_stretches(last) && last->width == word &&
				 ends_sentence(t, line->list.items, line->list.count - 1);

		if (widen_last_space(line, is_second ? sentence : word))
			return;
	}
	add_new_space(t, word, 0, word, sentence);
}

static void add_space_for_newline(struct troff *t, bool may_end_sentence)
{
	struct line *line = &t->env->line;
	bool is_dropped = t->characters.ascii[' '].stands_for == '&';
	units word = is_dropped ? 0 : type_word_space(t);
	units sentence = is_dropped ? 0 : type_sentence_space(t);
	bool is_double = may_end_sentence && ends_sentence(t, line->list.items, line->list.count);
	units width = word + (is_double ? sentence : 0);

	if (widen_last_space(line, width))
		return;
	add_new_space(t, width, SPACE_FROM_NEWLINE, word, sentence);
	struct item *last = items_last(&line->list);

	if (is_double && last && last->kind == ITEM_SPACE)
		last->count = 2;
}

void line_interrupt(struct troff *t)
{
	if (t->env->is_scratch)
		return;
	line_add(t, (struct item){.kind = ITEM_EMPTY, .flags = EMPTY_TRANSPARENT});
	t->env->line.is_interrupted = true;
}

void line_drop_trailing_spaces(struct line *line)
{
	while (line->list.count && item_stretches(items_last(&line->list)))
		line->width -= line->list.items[--line->list.count].width;
}

/* .brnl and .brpnl. Under the second, \p is the way to keep a line from being spread. */
static void break_at_newline(struct troff *t)
{
	struct line *line = &t->env->line;
	bool spread = t->env->settings.spreads_broken_lines != line->spreads;

	line->lines_to_break -= line->lines_to_break < INT32_MAX;
	line->spreads = false;
	line_break(t, spread);
}

static void end_uninterrupted_line(struct troff *t, bool had_spaces)
{
	struct line *line = &t->env->line;
	units spare = units_max(line->room - line->width, 0);

	if (line->lines_to_centre > 0) {
		line->lines_to_centre--;
		line_send_whole(t, units_share(spare, 2, t->device->hor));
	} else if (line->lines_to_right > 0) {
		line->lines_to_right--;
		line_send_whole(t, spare);
	} else if (!t->env->settings.fills) {
		line_send_whole(t, spread_hanging_shift(t, line->list.items, line->list.count));
	} else if (line->lines_to_break > 0) {
		break_at_newline(t);
	} else {
		add_space_for_newline(t, !(had_spaces && t->dialect.sentence_end_is_strict));
	}
}

void line_end_input(struct troff *t)
{
	struct line *line = &t->env->line;

	if (line->lines_to_underline == 1)
		style_underline(t, 0, false);
	else if (line->lines_to_underline > 1)
		line->lines_to_underline--;
	tabs_finish(t);
	line_settle(t);
	bool had_spaces = line->list.count && item_stretches(items_last(&line->list));

	if (!line->lines_to_centre || !t->dialect.centres_trailing_spaces)
		line_drop_trailing_spaces(line);
	line->was_interrupted = line->is_interrupted;
	line->outlives_input = line->is_interrupted && t->page.ending.started;
	line->is_interrupted = false;
	if (!line->was_interrupted)
		end_uninterrupted_line(t, had_spaces);
	line->input_start = line->width;
	if (line->lines_to_input_trap > 0 &&
	    !(line->input_trap_skips_interrupted && line->was_interrupted) &&
	    --line->lines_to_input_trap == 0)
		trap_spring(t, line->input_trap);
}

const struct line *line_finish_scratch(struct troff *t)
{
	tabs_finish_tab(t);
	line_settle(t);
	return &t->env->line;
}

units line_width(struct troff *t)
{
	line_settle(t);
	return t->env->line.width;
}

units line_input_position(struct troff *t)
{
	return line_width(t) - t->env->line.input_start;
}

units line_last_word_width(struct troff *t)
{
	const struct item_list *list = &t->env->line.list;
	units width = 0;

	line_settle(t);
	budget_spend(t, list->count);
	for (size_t i = list->count; i-- > 0 && list->items[i].kind != ITEM_SPACE;)
		width += list->items[i].width;
	return width;
}

struct glyph_extent line_last_glyph(struct troff *t)
{
	const struct item_list *list = &t->env->line.list;

	for (size_t i = list->count; i-- > 0;) {
		budget_spend(t, 1);
		if (list->items[i].kind == ITEM_GLYPH)
			return measure_sort(t, list->items[i].sort);
	}
	return (struct glyph_extent){0};
}

units line_indent(const struct troff *t)
{
	return t->env->line.has_begun ? t->env->line.indent : line_shape_at(t, 0).indent;
}

units line_length(const struct troff *t)
{
	const struct line *line = &t->env->line;

	return line->has_begun ? line->indent + line->room : line_shape_at(t, 0).length;
}

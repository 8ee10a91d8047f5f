/* Output that is stored in a macro and not printed (manual, §7.4). */
#include "formatter/troff/language/troff.h"
#include "formatter/troff/line/line.h"
#include "formatter/troff/store/macros.h"

#include <stdlib.h>

/* A box takes the collected line away for as long as it lasts; the rest of the state stays. */
static void swap_collected(struct line *a, struct line *b)
{
	struct line kept = *a;

	memcpy(a, b, offsetof(struct line, temporary_indent));
	memcpy(b, &kept, offsetof(struct line, temporary_indent));
}

void diversion_begin(struct troff *t, struct name *name, bool append, bool is_box)
{
	struct diversion *outer = t->page.current;

	if (outer->depth >= LIMIT_DIVERSION_DEPTH)
		limit_exceeded(t, "nested diversions", LIMIT_DIVERSION_DEPTH);
	struct diversion *diversion = memory_new(1, sizeof *diversion);

	diversion->depth = outer->depth + 1;
	diversion->name = name;
	diversion->text = text_new();
	diversion->is_box = is_box;
	diversion->outer = outer;
	if (append && name->macro && name->macro->text)
		diversion->base = text_share(name->macro->text);
	if (is_box) {
		line_settle(t);
		swap_collected(&t->env->line, &diversion->outer_line);
	}
	t->page.current = diversion;
}

static void store(struct troff *t, struct diversion *diversion)
{
	struct macro *macro = macro_for_writing(t, &diversion->name->macro);

	text_release(t, macro->text);
	macro->has_lines = false;
	macro->text = diversion->base ? diversion->base : diversion->text;
	if (diversion->base) {
		macro_store(t, diversion->name, macro, &diversion->text->contents, true);
		text_release(t, diversion->text);
	} else {
		macro_note_change(t, diversion->name, macro);
	}
}

void diversion_end(struct troff *t, bool as_box)
{
	struct page *page = &t->page;
	struct diversion *diversion = page->current;

	if (diversion == &page->top) {
		report_warning(t, WARN_DI, "there is no diversion to end");
		return;
	}
	if (as_box)
		swap_collected(&t->env->line, &diversion->outer_line);
	page->current = diversion->outer;
	page->diverted_width = diversion->widest;
	page->diverted_height = diversion->position;
	store(t, diversion);
	items_free(t, &diversion->outer_line.list);
	traps_free(&diversion->traps);
	free(diversion);
}

void diversions_abandon(struct troff *t)
{
	while (t->page.current != &t->page.top) {
		report_mistake(
			t, "the input ends within the diversion '%s', whose text is not printed",
			t->page.current->name->text);
		diversion_end(t, false);
	}
}

void diversion_add_text(struct troff *t, const struct buffer *text)
{
	struct text *stored = t->page.current->text;

	buffer_add(&stored->contents, text->bytes, text->length);
	text_changed(t, stored);
}

void diversion_add_item(struct troff *t, struct item item)
{
	text_add(&t->page.current->text->contents, INPUT_ITEM, &item);
	text_changed(t, t->page.current->text);
}

/* Where the next trap of either kind is, or else a place too far down to reach. */
static units next_trap_place(const struct troff *t)
{
	const struct diversion *diversion = t->page.current;
	units place = diversion->position +
		      (INT32_MAX - t->device->vert) / t->device->vert * t->device->vert;
	units planted;

	if (diversion->trap && diversion->trap_position > diversion->position)
		place = diversion->trap_position;
	if (diversion->traps.count &&
	    traps_next(&diversion->traps, diversion->position, INT64_MAX / 2, &planted))
		place = units_min(place, planted);
	return place;
}

units diversion_distance_to_trap(const struct troff *t)
{
	return next_trap_place(t) - t->page.current->position;
}

/* Springs the traps that a motion reaches, and returns how far beyond them it would have gone. */
static units spring_traps(struct troff *t, units distance, bool *has_sprung)
{
	struct diversion *diversion = t->page.current;
	units place = next_trap_place(t);
	units planted;

	*has_sprung = false;
	if (!t->page.traps_are_on || place > diversion->position + distance)
		return 0;
	const struct trap *trap =
		traps_next(&diversion->traps, diversion->position, INT64_MAX / 2, &planted);

	if (trap && planted == place) {
		*has_sprung = true;
		trap_spring(t, trap->macro);
	}
	if (diversion->trap && diversion->trap_position == place) {
		*has_sprung = true;
		trap_spring(t, diversion->trap);
	}
	return *has_sprung ? diversion->position + distance - place : 0;
}

void diversion_add_line(struct troff *t, const struct item_list *line, struct line_height height)
{
	struct diversion *diversion = t->page.current;
	struct buffer *contents = &diversion->text->contents;
	units baseline = height.before + height.extra_before + height.extra_after;
	bool has_sprung;

	for (size_t i = 0; i < line->count; i++) {
		struct item item = line->items[i];

		if (item.kind == ITEM_SPACE)
			item.flags |= SPACE_FROZEN;
		if (item.kind == ITEM_INPUT)
			buffer_add(contents, item.blob->bytes, item.blob->length);
		else
			text_add(contents, INPUT_ITEM, &item);
		text_check_size(t, contents);
	}
	if (height.extra_after)
		t->page.last_extra_space = height.extra_after;
	diversion->widest = units_max(diversion->widest, items_width(line->items, line->count));
	units beyond =
		units_min(spring_traps(t, baseline + height.after, &has_sprung), height.after);

	if (has_sprung) {
		height.after -= beyond;
		t->page.truncated_space = beyond;
	}
	diversion_add_item(t, item_amount(ITEM_SPACE_BEFORE, height.before));
	diversion_add_item(t, item_amount(ITEM_SPACE_AFTER, height.after));
	buffer_add_byte(contents, '\n');
	diversion->lowest_baseline =
		units_max(diversion->lowest_baseline, diversion->position + baseline);
	diversion->position += baseline + height.after;
}

void diversion_space(struct troff *t, units distance)
{
	struct diversion *diversion = t->page.current;
	bool has_sprung;
	units beyond = spring_traps(t, distance, &has_sprung);

	if (has_sprung)
		t->page.truncated_space = beyond;
	distance = units_max(distance - beyond, -diversion->position);
	diversion_add_item(t, item_amount(ITEM_BLANK, distance));
	diversion->position += distance;
}

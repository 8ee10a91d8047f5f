/* Output that is stored in a macro and not printed (manual, §7.4). */
#include "formatter/troff/input/blame.h"
#include "formatter/troff/page/page.h"
#include "formatter/troff/store/macros.h"

#include <stdlib.h>

void diversion_begin(struct page *page, struct name *name, bool append)
{
	struct diversion *outer = page->current;

	if (outer->depth >= LIMIT_DIVERSION_DEPTH)
		limit_exceeded(page->core, "nested diversions", LIMIT_DIVERSION_DEPTH);
	struct diversion *diversion = memory_new(1, sizeof *diversion);

	diversion->depth = outer->depth + 1;
	diversion->name = name;
	diversion->start = blame_place(page->input);
	diversion->opener = blame_macro(page->input);
	diversion->text = text_new();

	diversion->outer = outer;
	if (append && name->macro && name->macro->text)
		diversion->base = text_share(name->macro->text);

	page->current = diversion;
}

static void store(struct page *page, struct diversion *diversion)
{
	struct macro *macro = macro_for_writing(page->core, &diversion->name->macro);

	text_release(page->core, macro->text);
	macro->has_lines = false;
	macro->text = diversion->base ? diversion->base : diversion->text;
	if (diversion->base) {
		macro_store(page->core, diversion->name, macro, &diversion->text->contents, true);
		text_release(page->core, diversion->text);
	} else {
		macro_note_change(page->core, diversion->name, macro);
	}
}

void diversion_end(struct page *page)
{
	struct diversion *diversion = page->current;

	assert(diversion != &page->top && !diversion->line_put_aside);
	page->current = diversion->outer;
	page->diverted_width = diversion->widest;
	page->diverted_height = diversion->position;
	store(page, diversion);

	traps_free(&diversion->traps);
	free(diversion);
}

void diversion_add_text(struct page *page, const struct buffer *text)
{
	struct text *stored = page->current->text;

	buffer_add(&stored->contents, text->bytes, text->length);
	text_changed(page->core, stored);
}

void diversion_add_item(struct page *page, struct item item)
{
	text_add(&page->current->text->contents, INPUT_ITEM, &item);
	text_changed(page->core, page->current->text);
}

/* Where the next trap of either kind is, or else a place too far down to reach. */
static units next_trap_place(const struct page *page)
{
	const struct diversion *diversion = page->current;
	units place = diversion->position + (INT32_MAX - page->core->device->vert) /
						    page->core->device->vert *
						    page->core->device->vert;
	units planted;

	if (diversion->trap && diversion->trap_position > diversion->position)
		place = diversion->trap_position;
	if (diversion->traps.count &&
	    traps_next(&diversion->traps, diversion->position, INT64_MAX / 2, &planted))
		place = units_min(place, planted);
	return place;
}

units diversion_distance_to_trap(const struct page *page)
{
	return next_trap_place(page) - page->current->position;
}

/* Springs the traps that a motion reaches, and returns how far beyond them it would have gone. */
static units spring_traps(struct page *page, units distance, bool *has_sprung)
{
	struct diversion *diversion = page->current;
	units place = next_trap_place(page);
	units planted;

	*has_sprung = false;
	if (!page->traps_are_on || place > diversion->position + distance)
		return 0;
	const struct trap *trap =
		traps_next(&diversion->traps, diversion->position, INT64_MAX / 2, &planted);

	if (trap && planted == place) {
		*has_sprung = true;
		trap_spring(page, trap->macro);
	}
	if (diversion->trap && diversion->trap_position == place) {
		*has_sprung = true;
		trap_spring(page, diversion->trap);
		if (page->core->dialect.diversion_trap_springs_once)
			diversion->trap = NULL;
	}
	return *has_sprung ? diversion->position + distance - place : 0;
}

void diversion_add_line(struct page *page, const struct item_list *line, struct line_height height)
{
	struct diversion *diversion = page->current;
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
		text_check_size(page->core, contents);
	}
	if (height.extra_after)
		page->last_extra_space = height.extra_after;
	diversion->widest = units_max(diversion->widest, items_width(line->items, line->count));
	units beyond =
		units_min(spring_traps(page, baseline + height.after, &has_sprung), height.after);

	if (has_sprung) {
		height.after -= beyond;
		page->truncated_space = beyond;
	}
	diversion_add_item(page, item_amount(ITEM_SPACE_BEFORE, height.before));
	diversion_add_item(page, item_amount(ITEM_SPACE_AFTER, height.after));
	buffer_add_byte(contents, '\n');
	diversion->lowest_baseline =
		units_max(diversion->lowest_baseline, diversion->position + baseline);
	diversion->position += baseline + height.after;
}

void diversion_space(struct page *page, units distance)
{
	struct diversion *diversion = page->current;
	bool has_sprung;
	units beyond = spring_traps(page, distance, &has_sprung);

	if (has_sprung)
		page->truncated_space = beyond;
	distance = units_max(distance - beyond, -diversion->position);
	diversion_add_item(page, item_amount(ITEM_BLANK, distance));
	diversion->position += distance;
}

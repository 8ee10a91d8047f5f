#include "formatter/troff/page/page.h"

#include "common/system/paper.h"
#include "formatter/troff/input/arguments.h"
#include "formatter/troff/store/macros.h"

void page_measure_paper(const struct page *page, struct paper paper, units *width, units *length)
{
	const struct device *device = page->core->device;

	*width = units_round(units_clamp((units)(paper.width * device->res / 72 + 0.5)),
			     device->hor);
	*length = units_round(units_clamp((units)(paper.length * device->res / 72 + 0.5)),
			      device->vert);
}

units page_use_paper(struct page *page, units width, units length)
{
	units inch = page->core->device->res;
	units margin = width > 6 * inch ? inch : units_share(width, 8, page->core->device->hor);
	struct buffer control = {0};

	page->length = length;
	restorable_set(&page->offset, margin);
	buffer_printf(&control, "papersize=%gp,%gp", (double)width * 72 / (double)inch,
		      (double)length * 72 / (double)inch);
	writer_control(page->writer, buffer_string(&control));
	buffer_free(&control);
	return width - 2 * margin;
}

static units default_length(const struct page *page)
{
	enum { ENDLESS_INCHES = 100000 };
	const struct device *device = page->core->device;
	units width;
	units length = units_round(11 * (units)device->res, device->vert);

	if (device->reflows)
		return units_clamp(ENDLESS_INCHES * (units)device->res);
	if (device->classic || device->terminal || page->core->dialect.ignores_system_paper)
		return length;
	if (device->paper_length)
		return units_round(device->paper_length, device->vert);
	page_measure_paper(page, paper_default(true), &width, &length);
	return length;
}

void page_set_up(struct page *page, struct input *input, struct writer *writer)
{
	*page = (struct page){.core = input->core, .input = input, .writer = writer};

	page->current = &page->top;
	page->offset =
		(struct restorable){page->core->device->terminal ? 0 : page->core->device->res,
				    page->core->device->res};
	page->baseline = -1;
	page->traps_are_on = true;
	page->has_next_number = page->core->options.has_first_page;
	page->next_number = page->core->options.first_page;
	page->length = default_length(page);
}

static void run_soon(struct page *page, struct name *name)
{
	if (page->postpones_traps) {
		buffer_add(&page->postponed, &name, sizeof(struct name *));
		return;
	}
	const struct macro *macro = macro_for_reading(page->core, name, &name->macro);

	if (macro) {
		struct arguments *arguments = arguments_new(page->input);
		struct source *source = input_push_text(page->input, SOURCE_TRAP, macro->text);

		source->name = name;
		source->arguments = arguments;
	}
}

void trap_spring(struct page *page, struct name *macro)
{
	page->trap_is_sprung = true;
	run_soon(page, macro);
}

static void spring_page_trap(struct page *page, struct name *macro)
{
	size_t depth = page->input->depth;

	trap_spring(page, macro);
	if (page->input->depth > depth)
		input_top(page->input)->is_page_trap = true;
}

void trap_postpone(struct page *page)
{
	page->postpones_traps = true;
}

void trap_resume(struct page *page)
{
	struct buffer *postponed = &page->postponed;

	page->postpones_traps = false;
	for (size_t i = 0; i < postponed->length / sizeof(struct name *); i++)
		run_soon(page, ((struct name **)(void *)postponed->bytes)[i]);
	postponed->length = 0;
}

/*
 * Whether a new page would be one too many (manual, "The Last Page"). After the input has ended, a
 * first new page begins only if there is text for it. Further ones begin freely until the end macro
 * is done; after that, only while the last page's own traps are still sending out what they held.
 */
static bool is_document_over(const struct page *page)
{
	const struct ending *ending = &page->ending;

	if (!ending->started)
		return false;
	if (page->count == ending->page_count)
		return !page->has_unsent_text(page->setter);
	return ending->macro_is_done && (ending->last_page_is_ejected || ending->macro_began_page);
}

int32_t page_next_number(const struct page *page)
{
	if (page->has_next_number)
		return page->next_number;
	return page->count ? units_clamp(page->number + 1L) : 1;
}

bool page_begin(struct page *page, units truncated)
{
	units place;

	if (is_document_over(page))
		core_exit(page->core);
	page->ending.macro_began_page |= page->ending.started && !page->ending.macro_is_done;
	page->number = page_next_number(page);
	page->count++;
	page->top.position = page->top.lowest_baseline = page->baseline = 0;
	if (!page->is_repeated)
		writer_begin_page(page->writer, page->number, page->length);
	page->has_next_number = page->ejecting = page->is_repeated = false;
	page->has_begun = true;
	const struct trap *trap = traps_next(&page->top.traps, -1, page->length, &place);

	if (!page->traps_are_on || !trap || place != 0)
		return false;
	page->truncated_space = truncated;
	spring_page_trap(page, trap->macro);
	return true;
}

void page_set_baseline(struct page *page, int32_t baseline)
{
	page->baseline = baseline;
	if (baseline < 0 && page->has_begun) {
		page->has_begun = false;
		page->is_repeated = true;
	} else if (baseline >= 0 && page->is_repeated) {
		page->has_begun = true;
		page->is_repeated = false;
	}
}

static struct line_height height_of(const struct item_list *line, struct line_spacing spacing,
				    bool *has_traps)
{
	struct line_height height = {.before = spacing.before, .after = spacing.after};

	for (const struct item *item = line->items; item < line->items + line->count; item++) {
		if (!item_may_affect_line(item))
			continue;
		if (item->kind == ITEM_EXTRA_SPACE && item->amount < 0)
			height.extra_before = units_max(height.extra_before, -item->amount);
		else if (item->kind == ITEM_EXTRA_SPACE)
			height.extra_after = units_max(height.extra_after, item->amount);
		else if (item->kind == ITEM_SPACE_BEFORE && spacing.keeps_diverted)
			height.before = item->amount;
		else if (item->kind == ITEM_SPACE_AFTER && spacing.keeps_diverted)
			height.after = item->amount;
		*has_traps |= item->kind == ITEM_TRAP;
		height.has_levels |= item->kind == ITEM_DIRECTION;
	}
	return height;
}

/*
 * Moves down by the space `after` a line. If the line or that space reaches the trap, the trap
 * springs and the rest of the space is dropped.
 */
static void advance_past_line(struct page *page, const struct trap *trap, units place, units after)
{
	units *position = &page->top.position;

	if (page->traps_are_on && *position >= page->length) {
		page_begin(page, 0);
		return;
	}
	if (trap && *position + units_max(after, 0) >= place) {
		page->truncated_space = *position >= place ? after : *position + after - place;
		page->baseline = *position = units_max(*position, place);
		spring_page_trap(page, trap->macro);
		return;
	}
	*position += units_max(after, 0);
	if (page->traps_are_on && *position >= page->length)
		page_begin(page, 0);
	else
		page->baseline = *position;
}

static const struct trap *next_active_trap(const struct page *page, units *place)
{
	return page->traps_are_on
		       ? traps_next(&page->top.traps, page->top.position, page->length, place)
		       : NULL;
}

void page_add_line(struct page *page, const struct item_list *line, struct line_spacing spacing)
{
	bool has_traps = false;
	struct line_height height = line->count ? height_of(line, spacing, &has_traps)
						: (struct line_height){.before = spacing.before,
								       .after = spacing.after};
	units place = 0;

	page->current->no_space = false;
	if (page->current != &page->top) {
		diversion_add_line(page, line, height);
		return;
	}
	if (!page->has_begun && page_begin(page, 0))
		report_mistake(page->core,
			       "a line comes before the trap at the top of the first page; put "
			       "a .br before it");
	const struct trap *trap = next_active_trap(page, &place);

	page->last_extra_space = height.extra_after;
	page->top.position += height.before + height.extra_before;
	writer_line(page->writer, page->offset.value, page->top.position, line, height);
	page->top.position += height.extra_after;
	page->top.lowest_baseline = units_max(page->top.lowest_baseline, page->top.position);
	advance_past_line(page, trap, place, height.after);
	for (size_t i = line->count; has_traps && i-- > 0;) {
		if (line->items[i].kind == ITEM_TRAP)
			run_soon(page, line->items[i].name);
	}
}

static void space_on_page(struct page *page, units distance)
{
	units wanted = page->top.position + distance;
	units place = 0;

	if (!page->has_begun) {
		page_begin(page, distance);
		return;
	}
	const struct trap *trap = next_active_trap(page, &place);

	if (trap && wanted >= place) {
		page->baseline = page->top.position = place;
		page->truncated_space = wanted - place;
		spring_page_trap(page, trap->macro);
	} else if (page->traps_are_on && wanted >= units_max(page->length, 0) && distance >= 0) {
		page_begin(page, wanted - page->length);
	} else {
		page->baseline = page->top.position = units_max(wanted, 0);
	}
}

void page_space(struct page *page, units distance)
{
	if (page->current != &page->top)
		diversion_space(page, distance);
	else if (!page->top.no_space)
		space_on_page(page, distance);
}

void page_force_space(struct page *page, units distance)
{
	if (page->current == &page->top)
		page->top.no_space = false;
	page_space(page, distance);
}

void page_continue_ejecting(struct page *page)
{
	if (!page->ejecting)
		return;
	if (page->current != &page->top) {
		report_mistake(page->core,
			       "the page cannot be ejected while the diversion '%s' is open",
			       page->current->name->text);
	} else if (!page->traps_are_on) {
		report_mistake(page->core,
			       "the page cannot be ejected while .vpt has turned traps off");
	} else {
		input_push_cue(page->input, CUE_EJECT);
		page_force_space(page, page->length);
	}
}

units page_distance_to_trap(const struct page *page)
{
	units place = page->length;

	if (page->current != &page->top)
		return diversion_distance_to_trap(page);
	traps_next(&page->top.traps, page->top.position, page->length, &place);
	return place - page->top.position;
}

void page_pass_through(struct page *page, const struct buffer *text)
{
	if (page->current != &page->top)
		diversion_add_text(page, text);
	else
		writer_raw_text(page->writer, text);
}

void page_copy_file(struct page *page, struct name *path)
{
	if (page->current != &page->top)
		diversion_add_item(page, (struct item){.kind = ITEM_FILE, .name = path});
	else
		writer_raw_file(page->writer, page->offset.value, page->top.position, path->text);
}

/* A distance in the unit of .warnscale. */
static double in_warning_scale(const struct page *page, units distance)
{
	double inches = (double)distance / page->core->device->res;

	switch (page->core->reports.scale) {
	case 'u':
		return (double)distance;
	case 'c':
		return inches * 2.54;
	case 'p':
		return inches * 72;
	case 'P':
		return inches * 6;
	default:
		return inches;
	}
}

void page_warn(struct page *page, const char *text)
{
	report_warning(page->core, WARN_BREAK, "%s, on page %d at %.1f%c", text, page->number,
		       in_warning_scale(page, page->top.position), page->core->reports.scale);
}

const struct name *page_next_trap(const struct page *page)
{
	const struct diversion *current = page->current;
	units place;

	if (current->trap && current->trap_position > current->position)
		return current->trap;
	const struct trap *trap =
		traps_next(&current->traps, current->position,
			   current == &page->top ? page->length : INT64_MAX / 2, &place);

	return trap ? trap->macro : NULL;
}

#include "common/system/paper.h"
#include "formatter/troff/language/arguments.h"
#include "formatter/troff/language/troff.h"
#include "formatter/troff/store/macros.h"

void page_measure_paper(const struct troff *t, struct paper paper, units *width, units *length)
{
	const struct device *device = t->device;

	*width = units_round(units_clamp((units)(paper.width * device->res / 72 + 0.5)),
			     device->hor);
	*length = units_round(units_clamp((units)(paper.length * device->res / 72 + 0.5)),
			      device->vert);
}

/* The margins are an inch, or an eighth of a narrow sheet. */
void page_use_paper(struct troff *t, units width, units length)
{
	struct settings *settings = &t->env->settings;
	units inch = t->device->res;
	units margin = width > 6 * inch ? inch : units_share(width, 8, t->device->hor);
	struct buffer control = {0};

	if (t->device->terminal)
		return;
	t->page.length = length;
	restorable_set(&t->page.offset, margin);
	restorable_set(&settings->line_length, width - 2 * margin);
	restorable_set(&settings->title_length, width - 2 * margin);
	t->environments.initial.line_length = t->environments.initial.title_length =
		settings->line_length;
	buffer_printf(&control, "papersize=%gp,%gp", (double)width * 72 / (double)inch,
		      (double)length * 72 / (double)inch);
	writer_control(t, buffer_string(&control));
	buffer_free(&control);
}

static void choose_paper(struct troff *t)
{
	const struct device *device = t->device;
	struct paper paper;
	units width;
	units length;

	t->page.length = units_round(11 * (units)device->res, device->vert);
	if (t->options.paper && paper_parse(t->options.paper, &paper)) {
		page_measure_paper(t, paper, &width, &length);
		page_use_paper(t, width, length);
	} else if (!device->classic && !device->terminal && !t->dialect.foreign_driver) {
		page_measure_paper(t, paper_default(true), &width, &t->page.length);
	}
}

void page_set_up(struct troff *t)
{
	struct page *page = &t->page;

	page->current = &page->top;
	page->offset =
		(struct restorable){t->device->terminal ? 0 : t->device->res, t->device->res};
	page->baseline = -1;
	page->traps_are_on = true;
	page->has_next_number = t->options.has_first_page;
	page->next_number = t->options.first_page;
	choose_paper(t);
}

static void run_soon(struct troff *t, struct name *name)
{
	if (t->page.postpones_traps) {
		buffer_add(&t->page.postponed, &name, sizeof(struct name *));
		return;
	}
	const struct macro *macro = macro_for_reading(t, name, &name->macro);

	if (macro) {
		struct arguments *arguments = arguments_new(t);
		struct source *source = input_push_text(t, SOURCE_TRAP, macro->text);

		source->name = name;
		source->arguments = arguments;
	}
}

void trap_spring(struct troff *t, struct name *macro)
{
	t->page.trap_is_sprung = true;
	run_soon(t, macro);
}

void trap_postpone(struct troff *t)
{
	t->page.postpones_traps = true;
}

void trap_resume(struct troff *t)
{
	struct buffer *postponed = &t->page.postponed;

	t->page.postpones_traps = false;
	for (size_t i = 0; i < postponed->length / sizeof(struct name *); i++)
		run_soon(t, ((struct name **)(void *)postponed->bytes)[i]);
	postponed->length = 0;
}

/*
 * Once input has ended, a new page is begun only for text that is left (manual, "The Last Page").
 */
static bool is_document_over(const struct troff *t)
{
	const struct ending *ending = &t->page.ending;
	const struct line *line = &t->env->line;

	if (!ending->started)
		return false;
	if (t->page.count == ending->page_count)
		return !line->has_begun && !line->waiting;
	return ending->macro_is_done && (ending->last_page_is_ejected || ending->macro_began_page);
}

int32_t page_next_number(const struct troff *t)
{
	const struct page *page = &t->page;

	if (page->has_next_number)
		return page->next_number;
	return page->count ? units_clamp(page->number + 1L) : 1;
}

bool page_begin(struct troff *t, units truncated)
{
	struct page *page = &t->page;
	units place;

	if (is_document_over(t))
		troff_exit(t);
	page->ending.macro_began_page |= page->ending.started && !page->ending.macro_is_done;
	page->number = page_next_number(t);
	page->count++;
	page->top.position = page->top.lowest_baseline = page->baseline = 0;
	if (!page->is_repeated)
		writer_begin_page(t);
	page->has_next_number = page->ejecting = page->is_repeated = false;
	page->has_begun = true;
	const struct trap *trap = traps_next(&page->top.traps, -1, page->length, &place);

	if (!page->traps_are_on || !trap || place != 0)
		return false;
	page->truncated_space = truncated;
	trap_spring(t, trap->macro);
	return true;
}

void page_set_baseline(struct troff *t, int32_t baseline)
{
	struct page *page = &t->page;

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
	struct line_height height = {spacing.before, 0, 0, spacing.after};

	for (const struct item *item = line->items; item < line->items + line->count; item++) {
		if (item->kind < ITEM_EXTRA_SPACE)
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
	}
	return height;
}

/* What a line's own space reaches springs the trap; the space after it is cut short there. */
static void advance_past_line(struct troff *t, const struct trap *trap, units place, units after)
{
	struct page *page = &t->page;
	units *position = &page->top.position;

	if (page->traps_are_on && *position >= page->length) {
		page_begin(t, 0);
		return;
	}
	if (trap && *position + units_max(after, 0) >= place) {
		page->truncated_space = *position >= place ? after : *position + after - place;
		page->baseline = *position = units_max(*position, place);
		trap_spring(t, trap->macro);
		return;
	}
	*position += units_max(after, 0);
	if (page->traps_are_on && *position >= page->length)
		page_begin(t, 0);
	else
		page->baseline = *position;
}

static const struct trap *next_active_trap(const struct page *page, units *place)
{
	return page->traps_are_on
		       ? traps_next(&page->top.traps, page->top.position, page->length, place)
		       : NULL;
}

void page_add_line(struct troff *t, const struct item_list *line, struct line_spacing spacing)
{
	struct page *page = &t->page;
	bool has_traps = false;
	struct line_height height =
		line->count ? height_of(line, spacing, &has_traps)
			    : (struct line_height){spacing.before, 0, 0, spacing.after};
	units place = 0;

	page->current->no_space = false;
	if (page->current != &page->top) {
		diversion_add_line(t, line, height);
		return;
	}
	if (!page->has_begun && page_begin(t, 0))
		report_mistake(t, "a line comes before the trap at the top of the first page; put "
				  "a .br before it");
	const struct trap *trap = next_active_trap(page, &place);

	page->last_extra_space = height.extra_after;
	page->top.position += height.before + height.extra_before;
	writer_line(t, line, height);
	page->top.position += height.extra_after;
	page->top.lowest_baseline = units_max(page->top.lowest_baseline, page->top.position);
	advance_past_line(t, trap, place, height.after);
	for (size_t i = line->count; has_traps && i-- > 0;) {
		if (line->items[i].kind == ITEM_TRAP)
			run_soon(t, line->items[i].name);
	}
}

static void space_on_page(struct troff *t, units distance)
{
	struct page *page = &t->page;
	units wanted = page->top.position + distance;
	units place = 0;

	if (!page->has_begun) {
		page_begin(t, distance);
		return;
	}
	const struct trap *trap = next_active_trap(page, &place);

	if (trap && wanted >= place) {
		page->baseline = page->top.position = place;
		page->truncated_space = wanted - place;
		trap_spring(t, trap->macro);
	} else if (page->traps_are_on && wanted >= units_max(page->length, 0) && distance >= 0) {
		page_begin(t, wanted - page->length);
	} else {
		page->baseline = page->top.position = units_max(wanted, 0);
	}
}

void page_space(struct troff *t, units distance)
{
	if (t->page.current != &t->page.top)
		diversion_space(t, distance);
	else if (!t->page.top.no_space)
		space_on_page(t, distance);
}

void page_force_space(struct troff *t, units distance)
{
	if (t->page.current == &t->page.top)
		t->page.top.no_space = false;
	page_space(t, distance);
}

void page_continue_ejecting(struct troff *t)
{
	if (!t->page.ejecting)
		return;
	if (t->page.current != &t->page.top) {
		report_mistake(t, "the page cannot be ejected while the diversion '%s' is open",
			       t->page.current->name->text);
	} else if (!t->page.traps_are_on) {
		report_mistake(t, "the page cannot be ejected while .vpt has turned traps off");
	} else {
		input_push_mark(t, MARK_EJECT);
		page_force_space(t, t->page.length);
	}
}

units page_distance_to_trap(const struct troff *t)
{
	const struct page *page = &t->page;
	units place = page->length;

	if (page->current != &page->top)
		return diversion_distance_to_trap(t);
	traps_next(&page->top.traps, page->top.position, page->length, &place);
	return place - page->top.position;
}

void page_pass_through(struct troff *t, const struct buffer *text)
{
	if (t->page.current != &t->page.top)
		diversion_add_text(t, text);
	else
		writer_raw_text(t, text);
}

void page_copy_file(struct troff *t, struct name *path)
{
	if (t->page.current != &t->page.top)
		diversion_add_item(t, (struct item){.kind = ITEM_FILE, .name = path});
	else
		writer_raw_file(t, path->text);
}

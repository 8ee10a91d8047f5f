/* Page control (manual, §3). */
#include "formatter/troff/language/operands.h"
#include "formatter/troff/language/registers.h"
#include "formatter/troff/requests/requests.h"

static void set_page_length(struct troff *t)
{
	if (!operand_relative_down(t, 'v', &t->page.length))
		t->page.length = 11 * (units)t->core.device->res;
}

static void set_page_offset(struct troff *t)
{
	units offset = t->page.offset.value;

	restorable_set(&t->page.offset,
		       operand_relative_across(t, 'm', &offset) ? offset : t->page.offset.previous);
}

static void number_next_page(struct page *page, int32_t number)
{
	page->next_number = number;
	page->has_next_number = true;
}

static void set_page_number(struct troff *t)
{
	int32_t number = t->page.number;

	if (operand_relative_number(t, 0, &number))
		number_next_page(&t->page, number);
}

/* Before the first page, .bp begins that page and ejects it, whereas 'bp only begins it. */
static void begin_page(struct troff *t)
{
	struct page *page = &t->page;
	int32_t number = page->number;
	bool is_numbered = operand_relative_number(t, 0, &number);
	bool is_inhibited = page->top.no_space && !is_numbered;

	operands_end(t);
	if (page->current != &page->top)
		return;
	if (!page->has_begun && (!t->interpreter.may_break || is_inhibited)) {
		if (is_numbered)
			number_next_page(page, number);
		if (t->interpreter.may_break || !is_inhibited)
			page_begin(&t->page, 0);
		return;
	}
	input_push_cue(&t->input, CUE_EJECT);
	request_break(t);
	if (is_numbered)
		number_next_page(page, number);
	page->ejecting |= !page->top.no_space || is_numbered;
}

static void need_space(struct troff *t)
{
	units needed = t->setter.env->settings.vertical_spacing.value;

	operand_down(t, 'v', &needed);
	operands_end(t);
	units left = page_distance_to_trap(&t->page);

	if (left < needed) {
		page_force_space(&t->page, left);
		t->page.truncated_space = -left;
		t->page.needed_space = needed;
	}
}

static void mark_place(struct troff *t)
{
	struct diversion *current = t->page.current;
	struct name *name = operand_name(t, OPTIONAL);

	if (name)
		register_set(t, name,
			     units_clamp(current == &t->page.top ? t->page.baseline
								 : current->position));
	else
		current->mark = current->position;
}

static void return_to_mark(struct troff *t)
{
	const struct diversion *current = t->page.current;
	units distance = current->mark - current->position;
	units given;

	token_skip_blanks(t);
	bool is_relative = token_take(t, '-');

	if (operand_down(t, 'v', &given))
		distance = is_relative ? -given : given < 0 ? 0 : given - current->position;
	operands_end(t);
	if (distance < 0)
		page_space(&t->page, distance);
}

const struct request page_requests[] = {
	{"bp", begin_page, REQUEST_FOLLOWS_TEXT},
	{"mk", mark_place, REQUEST_FOLLOWS_TEXT},
	{"ne", need_space, REQUEST_FOLLOWS_TEXT},
	{"pl", set_page_length, REQUEST_FOLLOWS_TEXT},
	{"pn", set_page_number, 0},
	{"po", set_page_offset, REQUEST_FOLLOWS_TEXT},
	{"rt", return_to_mark, REQUEST_FOLLOWS_TEXT},
	{0},
};

/* Vertical spacing (manual, §5). */
#include "formatter/troff/language/operands.h"
#include "formatter/troff/language/request.h"
#include "formatter/troff/line/line.h"

static void set_spacing(struct troff *t, struct restorable *setting, units if_negative)
{
	units distance = setting->value;

	if (!operand_relative_down(t, 'p', &distance))
		distance = setting->previous;
	if (distance < 0)
		report_warning(&t->core, WARN_RANGE, "the spacing cannot be negative");
	restorable_set(setting, distance < 0 ? if_negative : distance);
}

static void set_vertical_spacing(struct troff *t)
{
	set_spacing(t, &t->setter.env->settings.vertical_spacing, t->core.device->vert);
}

static void set_post_spacing(struct troff *t)
{
	set_spacing(t, &t->setter.env->settings.post_spacing, 0);
}

static void set_line_spacing(struct troff *t)
{
	struct restorable *setting = &t->setter.env->settings.line_spacing;

	restorable_set(setting, units_max(operand_count(t, (int32_t)setting->previous), 1));
}

/* The break comes first, since a distance such as |2i is measured from where that leaves us. */
static void space(struct troff *t)
{
	units distance = t->setter.env->settings.vertical_spacing.value;

	trap_postpone(&t->page);
	if (t->interpreter.may_break)
		line_break(&t->setter, false);
	operand_down(t, 'v', &distance);
	operands_end(t);
	trap_resume(&t->page);
	if (t->page.trap_is_sprung || t->page.current->no_space)
		t->page.truncated_space += distance;
	else
		page_space(&t->page, distance);
}

static void save_space(struct troff *t)
{
	units distance = t->setter.env->settings.vertical_spacing.value;

	operand_down(t, 'v', &distance);
	operands_end(t);
	if (page_distance_to_trap(&t->page) > distance)
		page_force_space(&t->page, distance);
	else
		t->page.saved_space = distance;
}

static void output_saved_space(struct troff *t)
{
	operands_end(t);
	if (t->page.saved_space > 0)
		page_force_space(&t->page, t->page.saved_space);
	t->page.saved_space = 0;
}

static void stop_spacing(struct troff *t)
{
	t->page.current->no_space = true;
}

static void restore_spacing(struct troff *t)
{
	t->page.current->no_space = false;
}

const struct request spacing_requests[] = {
	{"ls", set_line_spacing, REQUEST_FOLLOWS_TEXT},
	{"ns", stop_spacing, REQUEST_FOLLOWS_TEXT},
	{"os", output_saved_space, REQUEST_FOLLOWS_TEXT},
	{"pvs", set_post_spacing, REQUEST_FOLLOWS_TEXT},
	{"rs", restore_spacing, 0},
	{"sp", space, REQUEST_FOLLOWS_TEXT},
	{"sv", save_space, REQUEST_FOLLOWS_TEXT},
	{"vs", set_vertical_spacing, REQUEST_FOLLOWS_TEXT},
	{0},
};

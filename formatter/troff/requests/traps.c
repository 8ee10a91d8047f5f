/* Planting traps of every kind (manual, §7.5). */
#include "formatter/troff/language/operands.h"
#include "formatter/troff/language/request.h"

static void plant(struct troff *t, struct traps *traps)
{
	units position;

	if (!operand_down(t, 'v', &position))
		return;
	struct name *macro = operand_name(t, OPTIONAL);

	budget_spend(&t->core, traps->count / 8 + traps->free_count);
	if (traps->count >= LIMIT_TRAPS)
		limit_exceeded(&t->core, "traps", LIMIT_TRAPS);
	if (macro)
		traps_plant(traps, macro, position);
	else
		traps_remove_at(traps, position);
}

static void move(struct troff *t, struct traps *traps)
{
	const struct name *macro = operand_name(t, REQUIRED);
	units position;

	budget_spend(&t->core, traps->count);
	if (macro && operand_down(t, 'v', &position))
		traps_move(traps, macro, position);
	else if (macro)
		traps_remove(traps, macro);
}

static void plant_on_page(struct troff *t)
{
	plant(t, &t->page.top.traps);
}

static void move_on_page(struct troff *t)
{
	move(t, &t->page.top.traps);
}

static void plant_in_diversion(struct troff *t)
{
	plant(t, &t->page.current->traps);
}

static void move_in_diversion(struct troff *t)
{
	move(t, &t->page.current->traps);
}

static void set_diversion_trap(struct troff *t)
{
	struct diversion *diversion = t->page.current;

	if (diversion == &t->page.top) {
		report_mistake(&t->core, ".dt needs a diversion to be open");
		return;
	}
	bool is_placed = operand_down(t, 'v', &diversion->trap_position);

	diversion->trap = is_placed ? operand_name(t, OPTIONAL) : NULL;
}

static void count_input_lines(struct troff *t, bool skips_interrupted)
{
	int32_t count = operand_count(t, 0);

	t->setter.env->flow.input_trap = count > 0 ? operand_name(t, REQUIRED) : NULL;
	t->setter.env->flow.lines_to_input_trap = t->setter.env->flow.input_trap ? count : 0;
	t->setter.env->flow.input_trap_skips_interrupted = skips_interrupted;
}

static void set_input_trap(struct troff *t)
{
	count_input_lines(t, false);
}

static void set_continued_input_trap(struct troff *t)
{
	count_input_lines(t, true);
}

static void set_end_macro(struct troff *t)
{
	t->page.ending.macro = operand_name(t, OPTIONAL);
}

static void set_blank_line_macro(struct troff *t)
{
	t->interpreter.blank_line_macro = operand_name(t, OPTIONAL);
}

static void set_leading_space_macro(struct troff *t)
{
	t->interpreter.leading_space_macro = operand_name(t, OPTIONAL);
}

static void switch_traps(struct troff *t)
{
	t->page.traps_are_on = operand_switch(t);
}

const struct request trap_requests[] = {
	{"blm", set_blank_line_macro, 0},
	{"ch", move_on_page, REQUEST_FOLLOWS_TEXT},
	{"dch", move_in_diversion, REQUEST_FOLLOWS_TEXT | REQUEST_UNCOMMON},
	{"dt", set_diversion_trap, REQUEST_FOLLOWS_TEXT},
	{"dwh", plant_in_diversion, REQUEST_FOLLOWS_TEXT | REQUEST_UNCOMMON},
	{"em", set_end_macro, 0},
	{"it", set_input_trap, 0},
	{"itc", set_continued_input_trap, 0},
	{"lsm", set_leading_space_macro, 0},
	{"vpt", switch_traps, REQUEST_FOLLOWS_TEXT},
	{"wh", plant_on_page, REQUEST_FOLLOWS_TEXT},
	{0},
};

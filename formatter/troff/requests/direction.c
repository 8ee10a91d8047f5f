/* The direction of paragraphs, as neatroff has it. */
#include "formatter/troff/language/operands.h"
#include "formatter/troff/requests/requests.h"

/*
 * With `all`, or before the first page, the choice is for the whole document. It must not begin
 * that page.
 */
static void set_direction(struct troff *t, enum direction direction)
{
	struct environments *environments = &t->setter.environments;
	struct environment *env = t->setter.env;
	bool is_preamble =
		!t->page.count && t->page.current == &t->page.top && !environments->depth;
	const struct name *scope = operand_long_name(t, OPTIONAL);
	bool is_for_all = is_preamble || (scope && strcmp(scope->text, "all") == 0);

	if (!is_preamble)
		request_break(t);
	if (is_for_all)
		environments->usually_from_right = direction == DIRECTION_FROM_RIGHT;
	env->settings.direction = is_for_all ? DIRECTION_USUAL : direction;
	env->settings.is_reversed = false;
	env->context.length = 0;
	environments->has_chosen_direction = true;
}

REQUEST_VARIANT(run_from_left, set_direction, DIRECTION_FROM_LEFT)
REQUEST_VARIANT(run_from_right, set_direction, DIRECTION_FROM_RIGHT)

static void set_text_block(struct troff *t)
{
	units left = 0;
	units width = 0;

	if (operand_across(t, 'm', &left))
		operand_across(t, 'm', &width);
	t->writer.text_block.left = left;
	t->writer.text_block.width = width;
}

const struct request direction_requests[] = {
	{"<<", run_from_right, REQUEST_FOLLOWS_TEXT | REQUEST_UNCOMMON},
	{">>", run_from_left, REQUEST_FOLLOWS_TEXT | REQUEST_UNCOMMON},
	{"textblock", set_text_block, REQUEST_UNCOMMON},
	{0},
};

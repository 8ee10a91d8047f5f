/* Switching environments (manual, §17). */
#include "formatter/troff/language/operands.h"
#include "formatter/troff/language/request.h"

/* A number is an expression, and its digits are the name. */
static struct name *read_name(struct troff *t)
{
	struct buffer *digits = &t->interpreter.spelling;
	int32_t number;

	if (token_can_delimit(&t->token))
		return operand_long_name(t, REQUIRED);
	if (!operand_number(t, 0, &number))
		return NULL;
	digits->length = 0;
	buffer_add_number(digits, number);
	return name_intern(&t->core, digits->bytes, digits->length);
}

static void switch_environment(struct troff *t)
{
	if (!operand_follows(t)) {
		if (!environment_pop(&t->setter))
			report_mistake(&t->core, "there is no environment to go back to");
		return;
	}
	struct name *name = read_name(t);

	if (name)
		environment_push(&t->setter, environment_named(&t->setter, name));
}

static void copy_environment(struct troff *t)
{
	struct name *name = operand_follows(t) ? read_name(t) : NULL;

	if (!name || (!name->environment && (name->text[0] < '0' || name->text[0] > '9'))) {
		report_mistake(&t->core, "there is no such environment to copy");
		return;
	}
	environment_copy(&t->setter, environment_named(&t->setter, name));
}

const struct request environment_requests[] = {
	{"ev", switch_environment, REQUEST_FOLLOWS_TEXT},
	{"evc", copy_environment, REQUEST_FOLLOWS_TEXT},
	{0},
};

/* Conditions and loops (manual, §16). */
#include "formatter/troff/language/condition.h"
#include "formatter/troff/language/fast_condition.h"
#include "formatter/troff/language/operands.h"
#include "formatter/troff/requests/requests.h"

static void branch(struct troff *t)
{
	condition_branch(t);
}

static const char *branch_fast(const struct fast_input *in, const char *at)
{
	bool holds;

	at = *at == ' ' ? fast_condition_at(in, at + 1, &holds) : NULL;
	return at ? fast_condition_branch(in, at, holds) : NULL;
}

static void note_else(struct troff *t, bool is_wanted)
{
	buffer_add_byte(&t->interpreter.else_wanted, is_wanted);
	text_check_size(&t->core, &t->interpreter.else_wanted);
}

static void branch_with_else(struct troff *t)
{
	note_else(t, !condition_branch(t));
}

static const char *branch_with_else_fast(const struct fast_input *in, const char *at)
{
	bool holds;

	at = *at == ' ' ? fast_condition_at(in, at + 1, &holds) : NULL;
	at = at ? fast_condition_branch(in, at, holds) : NULL;
	if (at)
		note_else(in->t, !holds);
	return at;
}

static void take_else(struct troff *t)
{
	struct buffer *wanted = &t->interpreter.else_wanted;

	if (!wanted->length)
		report_warning(&t->core, WARN_EL, "this .el has no .ie");
	if (wanted->length && wanted->bytes[--wanted->length])
		condition_accept(t);
	else
		condition_skip(t);
}

static const char *take_else_fast(const struct fast_input *in, const char *at)
{
	struct buffer *wanted = &in->t->interpreter.else_wanted;

	at = wanted->length ? fast_condition_branch(in, at, wanted->bytes[wanted->length - 1])
			    : NULL;
	wanted->length -= at != NULL;
	return at;
}

static void go_on(struct troff *t)
{
	interpreter_end_request(t);
	token_skip_spaces(t);
}

static const char *go_on_fast(const struct fast_input *in, const char *at)
{
	return fast_branch_at(in, fast_skip_spaces(in, at));
}

/* The loop is pushed as if it had just run, so that the interpreter tests its condition. */
static void loop(struct troff *t)
{
	if (token_ends_line(&t->token))
		report_mistake(&t->core, "this .while lacks its condition");
	if (token_ends_line(&t->token) || !condition_push_loop(t)) {
		token_next(t);
		return;
	}
	input_exhaust(&t->input, t->input.depth);
	token_set(&t->token, TOKEN_END);
}

/* The depth of the loop that .break or .continue means, or 0. Heirloom's may count outwards. */
static size_t find_loop(struct troff *t)
{
	int32_t count = operand_follows(t) && t->token.c ? operand_count(t, 1) : 1;

	token_skip_line(t);
	size_t depth = input_find(&t->input, 1U << SOURCE_LOOP);

	if (!depth)
		report_mistake(&t->core, "there is no .while to leave");
	for (size_t i = depth; i-- > 1 && count > 1;) {
		if (t->input.sources[i - 1].kind == SOURCE_LOOP) {
			depth = i;
			count--;
		}
	}
	return depth;
}

static void leave_loop(struct troff *t)
{
	size_t depth = find_loop(t);

	if (depth)
		input_pop_to(&t->input, depth - 1);
}

static void continue_loop(struct troff *t)
{
	size_t depth = find_loop(t);

	if (depth)
		input_exhaust(&t->input, depth);
}

static void read_without_newline(struct troff *t)
{
	const struct buffer *rest = operand_text(t, false);

	buffer_add(input_scratch(&t->input), rest->bytes, rest->length);
	input_push_scratch(&t->input, SOURCE_BYTES);
}

const struct request control_requests[] = {
	{"break", leave_loop, 0},
	{"chomp", read_without_newline, REQUEST_UNCOMMON},
	{"continue", continue_loop, 0},
	{"el", take_else, REQUEST_CONTINUES},
	{"ie", branch_with_else, REQUEST_CONTINUES},
	{"if", branch, REQUEST_CONTINUES},
	{"nop", go_on, REQUEST_CONTINUES},
	{"while", loop, REQUEST_CONTINUES},
	{0},
};

const struct fast_request_entry fast_control_requests[] = {
	{"el", take_else_fast},
	{"ie", branch_with_else_fast},
	{"if", branch_fast},
	{"nop", go_on_fast},
	{0},
};

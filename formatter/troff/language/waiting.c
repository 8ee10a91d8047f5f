#include "formatter/troff/language/waiting.h"

#include "formatter/troff/language/request.h"
#include "formatter/troff/language/troff.h"
#include "formatter/troff/line/line.h"
#include "formatter/troff/line/paragraph.h"

/* Undoes the last token_push, once it turns out that no trap has come of it. */
static void unpush(struct troff *t)
{
	assert(t->lexer.saved_count && input_top(&t->input)->kind == SOURCE_BYTES);
	input_pop(&t->input);
	t->lexer.saved_count--;
}

bool waiting_for_first_page(struct troff *t)
{
	if (t->page.has_begun || t->page.current != &t->page.top || t->setter.env->is_scratch)
		return false;
	token_push(t, &t->token);
	page_begin(&t->page, 0);
	return true;
}

bool waiting_for_paragraph(struct troff *t)
{
	if (!paragraph_has_backlog(&t->setter))
		return false;
	token_push(t, &t->token);
	if (!line_prepare_for_break(&t->setter))
		return true;
	unpush(t);
	return false;
}

/* The line goes back as two tokens: a TOKEN_CALL for its name, and the one that followed that. */
bool waiting_to_call(struct troff *t, struct name *name, unsigned needs)
{
	bool wants_page = (needs & REQUEST_BEGINS_PAGE) && !t->page.has_begun &&
			  t->page.current == &t->page.top;
	bool wants_lines = paragraph_has_backlog(&t->setter) &&
			   ((needs & REQUEST_FOLLOWS_TEXT) || paragraph_reaches_trap(&t->setter));

	if (!wants_page && !wants_lines)
		return false;
	struct token current = t->token;

	token_push(t, &current);
	t->token = (struct token){TOKEN_CALL, .name = name, .may_break = t->interpreter.may_break};
	if (wants_page ? waiting_for_first_page(t) : waiting_for_paragraph(t))
		return true;
	unpush(t);
	t->token = current;
	return false;
}

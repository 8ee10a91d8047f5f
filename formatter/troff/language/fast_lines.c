#include "formatter/troff/language/fast_lines.h"

#include "formatter/troff/language/fast_names.h"
#include "formatter/troff/language/scan.h"
#include "formatter/troff/language/slips.h"
#include "formatter/troff/line/paragraph.h"

/* Where the next line starts, if this one calls nothing; or NULL. */
static const char *pass_empty_line(const struct fast_input *in, const char *at)
{
	at = fast_skip_spaces(in, at);
	while (fast_byte(in, at) == '\t')
		at++;
	if (fast_byte(in, at) == BYTE_CODE && at[1] == '}')
		at += 2;
	else if (!in->text && fast_byte(in, at) == '\\' && fast_byte(in, at + 1) == '"' &&
		 input_top(&in->t->input)->kind == SOURCE_FILE && !slips_are_wanted(in->t))
		at = memchr(at, '\n', (size_t)(in->end - at));
	return at && fast_byte(in, at) == '\n' ? at + 1 : NULL;
}

bool fast_lines_run(struct troff *t, struct name **name)
{
	const struct fast_input in = fast_input_at_hand(t);
	const int control = t->token.c;

	if (!fast_paths_apply(t) || t->input.compatible || paragraph_has_backlog(&t->setter) ||
	    control <= ' ' || control >= 0x80 || control == '\\')
		return true;
	for (;;) {
		const char *operands = t->input.at;
		struct name *called = fast_name(&in, &operands);
		fast_request *run = called && called->macro ? called->macro->fast : NULL;
		const char *at = run      ? run(&in, operands)
				 : called ? NULL
					  : pass_empty_line(&in, operands);

		if (!at) {
			t->input.at = operands;
			*name = called;
			return true;
		}
		t->input.at = at;
		if (fast_byte(&in, at) != control)
			break;
		t->input.at++;
	}
	token_next(t);
	return false;
}

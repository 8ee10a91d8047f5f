#include "formatter/troff/requests/requests.h"

#include "formatter/troff/language/operands.h"
#include "formatter/troff/line/line.h"
#include "formatter/troff/store/macros.h"

static const struct request *const tables[] = {
	character_requests, colour_requests,    control_requests,     debugging_requests,
	direction_requests, diversion_requests, environment_requests, file_requests,
	filling_requests,   font_requests,      hyphenation_requests, inspection_requests,
	macro_requests,     page_requests,      paper_requests,       register_requests,
	spacing_requests,   stream_requests,    string_requests,      syntax_requests,
	tab_requests,       title_requests,     trap_requests,        typography_requests,
};

static void add_fast_paths(struct troff *t, const struct fast_request_entry *entry)
{
	for (; entry->name; entry++)
		name_of(&t->core, entry->name)->macro->fast = entry->run;
}

void requests_define(struct troff *t)
{
	for (size_t i = 0; i < COUNT_OF(tables); i++) {
		for (const struct request *request = tables[i]; request->name; request++) {
			struct macro *macro = memory_new(1, sizeof *macro);

			macro->request = request;
			macro->is_uncommon = request->needs & REQUEST_UNCOMMON;
			macro_bind(&t->core, &name_of(&t->core, request->name)->macro, macro);
		}
	}
	add_fast_paths(t, fast_control_requests);
	add_fast_paths(t, fast_register_requests);
	add_fast_paths(t, fast_string_requests);
}

void request_break(struct troff *t)
{
	operands_end(t);
	if (t->interpreter.may_break)
		line_break(&t->setter, false);
}

const struct mount *request_font(struct troff *t)
{
	struct name *name = operand_quotable_name(t, REQUIRED);
	int position = name ? fonts_position(&t->fonts, name) : -1;

	return position < 0
		       ? NULL
		       : fonts_member(&t->fonts, position, t->setter.env->settings.type.family);
}

void request_print(struct troff *t, struct buffer *text)
{
	enum { STEPS_PER_MESSAGE = 500 };

	budget_spend(&t->core, STEPS_PER_MESSAGE + text->length);
	diag_print(buffer_string(text), text->length);
	buffer_free(text);
}

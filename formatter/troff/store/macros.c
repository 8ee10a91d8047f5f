#include "formatter/troff/store/macros.h"

#include "formatter/troff/input/locals.h"
#include "formatter/troff/language/arguments.h"
#include "formatter/troff/requests/requests.h"

#include <stdlib.h>

enum { BYTES_PER_MACRO = 128 };

void macro_bind(struct troff *t, struct macro **slot, struct macro *macro)
{
	struct macro *old = *slot;

	if (macro)
		macro->users++;
	*slot = macro;
	if (!old || --old->users)
		return;
	t->budget.memory -= old->request ? 0 : BYTES_PER_MACRO;
	text_release(t, old->text);
	free(old);
}

struct macro *macro_for_writing(struct troff *t, struct macro **slot)
{
	if (!*slot || (*slot)->request) {
		struct macro *macro = memory_new(1, sizeof *macro);

		macro->text = text_new();
		macro_bind(t, slot, macro);
		budget_store(t, BYTES_PER_MACRO);
	}
	(*slot)->is_implied = false;
	return *slot;
}

bool macro_is_defined(const void *name)
{
	const struct macro *macro = ((const struct name *)name)->macro;

	return macro && !macro->is_implied;
}

struct macro *macro_for_reading(struct troff *t, const struct name *name, struct macro **slot)
{
	if (*slot && !(*slot)->request)
		return *slot;
	if (*slot && request_is_visible(t, (*slot)->request)) {
		report_mistake(t, "'%s' is a request, and has no text", name->text);
		return NULL;
	}
	report_unknown(t, WARN_MAC, "macro or string", name->text, &t->names.table,
		       macro_is_defined, "");
	macro_for_writing(t, slot)->is_implied = true;
	return *slot;
}

void macro_store(struct troff *t, const struct name *name, struct macro *macro,
		 const struct buffer *contents, bool append)
{
	if (!append && macro->text->users > 1) {
		text_release(t, macro->text);
		macro->text = text_new();
	}
	struct buffer *stored = text_edit(t, &macro->text);

	if (!append)
		stored->length = 0;
	if (stored->length + contents->length > LIMIT_TEXT_BYTES)
		text_exceeds_limit(t);
	buffer_add(stored, contents->bytes, contents->length);
	text_changed(t, macro->text);
	macro_note_change(t, name, macro);
}

void macro_note_change(struct troff *t, const struct name *name, const struct macro *macro)
{
	if (!macro->is_watched)
		return;
	struct buffer spelling = {0};
	size_t most = (size_t)t->reports.watch_length;

	budget_spend(t, macro->text->contents.length);
	text_spell(&spelling, &macro->text->contents);
	if (most == 0)
		report_note(t, "'%s' has changed", name->text);
	else
		report_note(t, "'%s' is now \"%.*s\"%s", name->text, (int)most,
			    buffer_string(&spelling), spelling.length > most ? "..." : "");
	buffer_free(&spelling);
}

void string_set(struct troff *t, struct name *name, const char *value)
{
	struct buffer contents = {0};

	text_add_foreign(&contents, value, strlen(value));
	macro_store(t, name, macro_for_writing(t, &name->macro), &contents, false);
	buffer_free(&contents);
}

/* A macro that is used as a string stands in for its caller: same name, same arguments. */
void string_interpolate(struct troff *t, struct name *name, struct arguments *arguments)
{
	struct macro *macro = macro_for_reading(t, name, locals_string(t, name));

	if (!macro) {
		if (arguments)
			arguments_release(t, arguments);
		return;
	}
	bool is_call = arguments || macro->has_lines;
	bool may_break = false;

	if (is_call && !arguments) {
		const struct source *caller = input_caller(&t->input);

		arguments = arguments_copy(t, caller ? caller->arguments : NULL);
		name = caller ? caller->name : name;
		may_break = caller && caller->may_break;
	}
	struct source *source =
		input_push_text(t, is_call ? SOURCE_MACRO : SOURCE_STRING, macro->text);

	source->name = name;
	source->arguments = arguments;
	source->may_break = may_break;
}

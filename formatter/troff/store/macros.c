#include "formatter/troff/store/macros.h"

#include "formatter/troff/core/core.h"

#include <stdlib.h>

enum { BYTES_PER_MACRO = 128 };

void macro_bind(struct core *core, struct macro **slot, struct macro *macro)
{
	struct macro *old = *slot;

	if (macro)
		macro->users++;
	*slot = macro;
	if (!old || --old->users)
		return;
	core->budget.memory -= old->request ? 0 : BYTES_PER_MACRO;
	text_release(core, old->text);
	free(old);
}

struct macro *macro_for_writing(struct core *core, struct macro **slot)
{
	if (!*slot || (*slot)->request) {
		struct macro *macro = memory_new(1, sizeof *macro);

		macro->text = text_new();
		macro_bind(core, slot, macro);
		budget_store(core, BYTES_PER_MACRO);
	}
	(*slot)->is_implied = false;
	return *slot;
}

bool macro_is_defined(const void *name)
{
	const struct macro *macro = ((const struct name *)name)->macro;

	return macro && !macro->is_implied;
}

bool macro_is_visible(const struct core *core, const struct macro *macro)
{
	return !macro->is_uncommon || core->dialect.uncommon_names_are_defined;
}

struct macro *macro_for_reading(struct core *core, const struct name *name, struct macro **slot)
{
	if (*slot && !(*slot)->request)
		return *slot;
	if (*slot && macro_is_visible(core, *slot)) {
		report_mistake(core, "'%s' is a request, and has no text", name->text);
		return NULL;
	}
	report_unknown(core, WARN_MAC, "macro or string", name->text, &core->names.table,
		       macro_is_defined, "");
	macro_for_writing(core, slot)->is_implied = true;
	return *slot;
}

void macro_store(struct core *core, const struct name *name, struct macro *macro,
		 const struct buffer *contents, bool append)
{
	if (!append && macro->text->users > 1) {
		text_release(core, macro->text);
		macro->text = text_new();
	}
	struct buffer *stored = text_edit(core, &macro->text);

	if (!append)
		stored->length = 0;
	if (stored->length + contents->length > LIMIT_TEXT_BYTES)
		text_exceeds_limit(core);
	buffer_add(stored, contents->bytes, contents->length);
	text_changed(core, macro->text);
	macro_note_change(core, name, macro);
}

void macro_define(struct core *core, const struct name *name, struct macro *macro,
		  const struct buffer *contents, bool append, enum origin origin)
{
	bool is_new = !append || !macro->text->contents.length;

	macro_store(core, name, macro, contents, append);
	if (is_new)
		macro->text->origin = origin;
}

void macro_note_change(struct core *core, const struct name *name, const struct macro *macro)
{
	if (!macro->is_watched)
		return;
	struct buffer spelling = {0};
	size_t most = (size_t)core->reports.watch_length;

	budget_spend(core, macro->text->contents.length);
	text_spell(&spelling, &macro->text->contents);
	if (most == 0)
		report_note(core, "'%s' has changed", name->text);
	else
		report_note(core, "'%s' is now \"%.*s\"%s", name->text, (int)most,
			    buffer_string(&spelling), spelling.length > most ? "..." : "");
	buffer_free(&spelling);
}

void string_set(struct core *core, struct name *name, const char *value)
{
	struct buffer contents = {0};

	text_add_foreign(&contents, value, strlen(value));
	macro_store(core, name, macro_for_writing(core, &name->macro), &contents, false);
	buffer_free(&contents);
}

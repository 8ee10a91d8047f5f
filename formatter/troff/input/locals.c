#include "formatter/troff/input/locals.h"

#include <stdlib.h>

enum { BYTES_PER_LOCAL = 256 };

struct locals {
	struct table names;
};

struct name *locals_find(struct input *input, struct name *name, bool create)
{
	struct source *macro = input_macro(input);

	if (!macro)
		return name;
	if (!create)
		return macro->locals ? table_get(&macro->locals->names, name->text, name->length)
				     : NULL;
	if (!macro->locals) {
		macro->locals = memory_new(1, sizeof *macro->locals);
		input->local_depth++;
	}
	struct table_entry *entry = table_enter(&macro->locals->names, name->text, name->length);

	if (!entry->value) {
		entry->value = memory_new(1, sizeof(struct name));
		budget_store(input->core, BYTES_PER_LOCAL + (int64_t)name->length);
	}
	return entry->value;
}

void locals_release(struct input *input, struct locals *locals)
{
	for (size_t i = 0; i < locals->names.capacity; i++) {
		struct name *local = locals->names.slots[i].value;

		if (local) {
			macro_bind(input->core, &local->macro, NULL);
			register_bind(&local->reg, NULL);
			input->core->budget.memory -=
				BYTES_PER_LOCAL + (int64_t)locals->names.slots[i].length;
		}
	}
	table_free(&locals->names, free);
	free(locals);
	input->local_depth--;
}

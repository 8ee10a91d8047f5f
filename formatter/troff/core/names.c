#include "formatter/troff/core/names.h"

#include "common/system/heap.h"
#include "formatter/troff/core/core.h"

#include <stdlib.h>

/* About as many as the first huge page of the heap holds. */
enum { MANY_NAMES = 10000 };

static struct name *enter(struct core *core, const char *bytes, size_t length)
{
	struct name *name = table_get(&core->names.table, bytes, length);

	if (name)
		return name;
	if (length > LIMIT_NAME_BYTES)
		limit_exceeded(core, "the bytes in a name", LIMIT_NAME_BYTES);
	if (core->names.table.count >= LIMIT_NAMES)
		limit_exceeded(core, "different names", LIMIT_NAMES);
	if (core->names.table.count == MANY_NAMES)
		heap_prepare_for_more();
	struct table_entry *entry = table_enter(&core->names.table, bytes, length);

	entry->value = name = memory_new(1, sizeof *name);
	name->text = entry->key;
	name->length = length;
	budget_store(core, (int64_t)(length + sizeof *name + 4 * sizeof *entry));
	return name;
}

struct name *name_intern(struct core *core, const char *bytes, size_t length)
{
	if (length != 1 || (unsigned char)*bytes >= COUNT_OF(core->names.single))
		return enter(core, bytes, length);
	struct name **single = &core->names.single[(unsigned char)*bytes];

	if (!*single)
		*single = enter(core, bytes, length);
	return *single;
}

struct name *name_of(struct core *core, const char *text)
{
	return name_intern(core, text, strlen(text));
}

static int compare_names(const void *a, const void *b)
{
	return strcmp((*(struct name *const *)a)->text, (*(struct name *const *)b)->text);
}

struct name **names_sorted(struct core *core, bool (*wanted)(const void *name), size_t *count)
{
	const struct table *table = &core->names.table;
	struct name **names = memory_new(table->count, sizeof(struct name *));

	budget_spend(core, table->capacity * 8);
	*count = 0;
	for (size_t i = 0; i < table->capacity; i++) {
		if (table->slots[i].value && wanted(table->slots[i].value))
			names[(*count)++] = table->slots[i].value;
	}
	qsort(names, *count, sizeof(struct name *), compare_names);
	return names;
}

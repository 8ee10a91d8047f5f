#include "formatter/troff/items/pool.h"

#include "formatter/troff/core/core.h"

const void *pool_value(struct core *core, const void *value, size_t size)
{
	size_t count = core->pool.count;
	const struct table_entry *entry = table_enter(&core->pool, value, size);

	budget_spend(core, size / 8);
	if (core->pool.count > count)
		budget_store(core, (int64_t)(size + 4 * sizeof *entry));
	return entry->key;
}

const struct blob *pool_blob(struct core *core, const void *bytes, size_t length)
{
	struct buffer *whole = &core->new_blob;

	whole->length = 0;
	buffer_add(whole, &length, offsetof(struct blob, bytes));
	buffer_add(whole, bytes, length);
	return pool_value(core, whole->bytes, whole->length);
}

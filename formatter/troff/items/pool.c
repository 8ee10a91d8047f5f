#include "formatter/troff/items/pool.h"

#include "formatter/troff/language/troff.h"

const void *pool_value(struct troff *t, const void *value, size_t size)
{
	size_t count = t->pool.count;
	const struct table_entry *entry = table_enter(&t->pool, value, size);

	budget_spend(t, size / 8);
	if (t->pool.count > count)
		budget_store(t, (int64_t)(size + 4 * sizeof *entry));
	return entry->key;
}

const struct blob *pool_blob(struct troff *t, const void *bytes, size_t length)
{
	struct buffer whole = {0};

	buffer_add(&whole, &length, offsetof(struct blob, bytes));
	buffer_add(&whole, bytes, length);
	const struct blob *blob = pool_value(t, whole.bytes, whole.length);

	buffer_free(&whole);
	return blob;
}

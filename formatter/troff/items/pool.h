/*
 * Values that never change, each stored once for the whole run. Items point into the pool, so they
 * need no freeing, and equal values have equal addresses.
 */
#ifndef FORMATTER_TROFF_ITEMS_POOL_H
#define FORMATTER_TROFF_ITEMS_POOL_H

#include "formatter/troff/items/item.h"

struct blob {
	size_t length;
	_Alignas(struct item) char bytes[];
};

/* The value must have no padding, or zeroed padding. */
const void *pool_value(struct core *core, const void *value, size_t size);
const struct blob *pool_blob(struct core *core, const void *bytes, size_t length);

/* A blob of items, or NULL for none. */
static inline size_t blob_item_count(const struct blob *blob)
{
	return blob ? blob->length / sizeof(struct item) : 0;
}

static inline const struct item *blob_items(const struct blob *blob)
{
	return blob ? (const struct item *)(const void *)blob->bytes : NULL;
}

#endif

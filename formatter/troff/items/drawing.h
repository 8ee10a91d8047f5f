/* What the items for drawings and device controls point to. */
#ifndef FORMATTER_TROFF_ITEMS_DRAWING_H
#define FORMATTER_TROFF_ITEMS_DRAWING_H

#include "common/base/diag.h"
#include "formatter/troff/items/pool.h"

struct drawing {
	const struct paint *ink, *fill;
	units descent;
	int32_t size; /* which sets the default thickness of lines */
	int32_t kind;
	int32_t numbers[];
};

/* What follows the `x` of a device control. */
struct control {
	const struct face *face;
	struct place place; /* under --places; else NOWHERE */
	char text[];
};

static inline const struct drawing *drawing_of(const struct item *item)
{
	return (const void *)item->blob->bytes;
}

static inline size_t drawing_number_count(const struct item *item)
{
	return (item->blob->length - sizeof(struct drawing)) / sizeof(int32_t);
}

static inline const struct control *control_of(const struct item *item)
{
	return (const void *)item->blob->bytes;
}

#endif

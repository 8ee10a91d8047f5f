/* A polygon's curved edges as short straight sides, which every driver can draw and fill. */
#ifndef FORMATTER_TROFF_ITEMS_EDGES_H
#define FORMATTER_TROFF_ITEMS_EDGES_H

#include "common/base/buffer.h"

static inline bool edges_is_kind(int letter)
{
	return letter == 'l' || letter == 'a' || letter == '~';
}

/* `numbers` are as for the \D command `kind`. Adds a pair of int32_t to `sides` for each side. */
void edges_flatten(int kind, const int32_t *numbers, size_t count, struct buffer *sides);

#endif

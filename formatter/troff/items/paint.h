/* Colours by name and by their components. */
#ifndef FORMATTER_TROFF_ITEMS_PAINT_H
#define FORMATTER_TROFF_ITEMS_PAINT_H

#include "common/base/colour.h"

struct name;
struct core;

/* A colour with the name that it was defined under. Pooled; NULL is the default colour. */
struct paint {
	const char *name;
	struct colour colour;
	int32_t padding;
};

/* Whether the name is `default`, a colour that the document has defined, or a standard one. */
bool paint_find(struct core *core, struct name *name, const struct paint **paint);

#endif

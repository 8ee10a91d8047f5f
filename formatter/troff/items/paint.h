/* Colours by name and by their components. */
#ifndef FORMATTER_TROFF_ITEMS_PAINT_H
#define FORMATTER_TROFF_ITEMS_PAINT_H

#include "common/base/colour.h"

struct name;
struct troff;

/* A colour with the name that it was defined under. Pooled; NULL is the default colour. */
struct paint {
	const char *name;
	struct colour colour;
	int32_t padding;
};

/* Whether the name is `default`, a colour that the document has defined, or a standard one. */
bool paint_find(struct troff *t, struct name *name, const struct paint **paint);

/* Reads a colour's components from the current token on. `name` must last. NULL after a mistake. */
const struct paint *paint_read(struct troff *t, const char *name, enum colour_scheme scheme);

#endif

#include "formatter/troff/items/paint.h"

#include "formatter/troff/core/core.h"
#include "formatter/troff/items/pool.h"

#include <stdlib.h>

static const struct standard_colour {
	char name[24];
	uint8_t components[3];
} standard_colours[] = {
#include "colour_names.inc"
};

static int compare_to_standard(const void *name, const void *standard)
{
	return strcmp(name, ((const struct standard_colour *)standard)->name);
}

bool paint_find(struct core *core, struct name *name, const struct paint **paint)
{
	const struct standard_colour *standard = NULL;

	if (!name->paint && !core->dialect.lacks_standard_colours)
		standard = bsearch(name->text, standard_colours, COUNT_OF(standard_colours),
				   sizeof *standard, compare_to_standard);
	if (standard) {
		struct paint made = {.name = name->text, .colour.scheme = COLOUR_RGB};

		for (size_t i = 0; i < COUNT_OF(standard->components); i++)
			made.colour.components[i] = (uint16_t)(standard->components[i] * 257);
		name->paint = pool_value(core, &made, sizeof made);
	}
	*paint = name->paint;
	return name->paint || strcmp(name->text, "default") == 0;
}

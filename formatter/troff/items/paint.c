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

/* neatroff's #rgb, #rrggbb, grey #g and #gg, and the digits 0 to 7, whose bits are blue, green,
 * red. */
static bool read_literal(const struct name *name, uint8_t components[3])
{
	size_t digits = name->length - 1;

	if (name->length == 1 && name->text[0] >= '0' && name->text[0] <= '7') {
		for (size_t i = 0; i < 3; i++)
			components[i] = (name->text[0] - '0') >> i & 1 ? UINT8_MAX : 0;
		return true;
	}
	if (name->text[0] != '#' || strspn(name->text + 1, "0123456789abcdefABCDEF") != digits ||
	    !(digits == 6 || (digits >= 1 && digits <= 3)))
		return false;
	unsigned long value = strtoul(name->text + 1, NULL, 16);
	size_t bits = digits % 2 ? 4 : 8;

	for (size_t i = 0; i < 3; i++) {
		unsigned long part =
			digits < 3 ? value : value >> (2 - i) * bits & ((1U << bits) - 1);

		components[i] = (uint8_t)(bits == 4 ? part * 17 : part);
	}
	return true;
}

static bool find_standard(const struct name *name, uint8_t components[3])
{
	const struct standard_colour *standard =
		bsearch(name->text, standard_colours, COUNT_OF(standard_colours), sizeof *standard,
			compare_to_standard);

	if (standard)
		memcpy(components, standard->components, sizeof standard->components);
	return standard || read_literal(name, components);
}

bool paint_find(struct core *core, struct name *name, const struct paint **paint)
{
	uint8_t components[3];

	if (!name->paint && !core->dialect.lacks_standard_colours &&
	    find_standard(name, components)) {
		struct paint made = {.name = name->text, .colour.scheme = COLOUR_RGB};

		for (size_t i = 0; i < COUNT_OF(components); i++)
			made.colour.components[i] = (uint16_t)(components[i] * 257);
		name->paint = pool_value(core, &made, sizeof made);
	}
	*paint = name->paint;
	return name->paint || strcmp(name->text, "default") == 0;
}

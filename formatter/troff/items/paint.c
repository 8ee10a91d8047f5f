#include "formatter/troff/items/paint.h"

#include "formatter/troff/language/expression.h"
#include "formatter/troff/language/scan.h"

#include <ctype.h>
#include <stdlib.h>

static const struct standard_colour {
	char name[24];
	uint8_t components[3];
} standard_colours[] = {
#include "formatter/troff/colour_names.inc"
};

static int compare_to_standard(const void *name, const void *standard)
{
	return strcmp(name, ((const struct standard_colour *)standard)->name);
}

/* Another troff's devices have the colours that its start-up files define, and no others. */
bool paint_find(struct troff *t, struct name *name, const struct paint **paint)
{
	const struct standard_colour *standard = NULL;

	if (!name->paint && !t->dialect.foreign_driver)
		standard = bsearch(name->text, standard_colours, COUNT_OF(standard_colours),
				   sizeof *standard, compare_to_standard);
	if (standard) {
		struct paint made = {.name = name->text, .colour.scheme = COLOUR_RGB};

		for (size_t i = 0; i < COUNT_OF(standard->components); i++)
			made.colour.components[i] = (uint16_t)(standard->components[i] * 257);
		name->paint = pool_value(t, &made, sizeof made);
	}
	*paint = name->paint;
	return name->paint || strcmp(name->text, "default") == 0;
}

/* `#` and two hexadecimal digits for each component, or `##` and four. */
static bool read_hexadecimal(struct troff *t, struct colour *colour)
{
	int digits = token_take(t, '#') ? 4 : 2;

	for (int i = 0; i < colour_component_count(colour->scheme); i++) {
		unsigned value = 0;

		for (int n = 0; n < digits; n++, token_next(t)) {
			int c = t->token.c;

			if (c >= 0x80 || !isxdigit(c))
				return false;
			value = value * 16 +
				(unsigned)(isdigit(c) ? c - '0' : tolower(c) - 'a' + 10);
		}
		colour->components[i] = (uint16_t)(digits == 2 ? value * 257 : value);
	}
	return true;
}

static bool read_fractions(struct troff *t, struct colour *colour)
{
	for (int i = 0; i < colour_component_count(colour->scheme); i++) {
		int32_t value;

		if (!expression_read(t, 'f', &value))
			return false;
		if (value < 0 || value > COLOUR_FULL + 1)
			report_warning(t, WARN_RANGE,
				       "a colour's component is not between 0 and 1");
		colour->components[i] = (uint16_t)units_min(units_max(value, 0), COLOUR_FULL);
	}
	return true;
}

const struct paint *paint_read(struct troff *t, const char *name, enum colour_scheme scheme)
{
	struct paint paint = {.name = name, .colour.scheme = scheme};

	token_skip_spaces(t);
	if (token_take(t, '#') ? read_hexadecimal(t, &paint.colour)
			       : read_fractions(t, &paint.colour))
		return pool_value(t, &paint, sizeof paint);
	report_warning(t, WARN_COLOR, "a colour needs %d components",
		       colour_component_count(scheme));
	return NULL;
}

#include "formatter/troff/language/colour.h"

#include "formatter/troff/language/expression.h"
#include "formatter/troff/language/scan.h"

#include <ctype.h>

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
			report_warning(&t->core, WARN_RANGE,
				       "a colour's component is not between 0 and 1");
		colour->components[i] = (uint16_t)units_min(units_max(value, 0), COLOUR_FULL);
	}
	return true;
}

const struct paint *colour_read(struct troff *t, const char *name, enum colour_scheme scheme)
{
	struct paint paint = {.name = name, .colour.scheme = scheme};

	token_skip_blanks(t);
	if (token_take(t, '#') ? read_hexadecimal(t, &paint.colour)
			       : read_fractions(t, &paint.colour))
		return pool_value(&t->core, &paint, sizeof paint);
	report_warning(&t->core, WARN_COLOR, "a colour needs %d components",
		       colour_component_count(scheme));
	return NULL;
}

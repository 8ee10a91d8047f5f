#include "common/base/colour.h"

#include <string.h>

int colour_component_count(enum colour_scheme scheme)
{
	static const int counts[] = {
		[COLOUR_GREY] = 1, [COLOUR_RGB] = 3, [COLOUR_CMY] = 3, [COLOUR_CMYK] = 4};

	return counts[scheme];
}

bool colour_equal(const struct colour *a, const struct colour *b)
{
	return a->scheme == b->scheme &&
	       memcmp(a->components, b->components, sizeof a->components) == 0;
}

void colour_to_rgb(const struct colour *colour, double rgb[3])
{
	bool is_ink = colour->scheme == COLOUR_CMY || colour->scheme == COLOUR_CMYK;
	double black = (double)colour->components[3] / COLOUR_FULL;

	for (int i = 0; i < 3; i++) {
		int index = colour->scheme == COLOUR_GREY ? 0 : i;
		double component = (double)colour->components[index] / COLOUR_FULL;

		rgb[i] = is_ink ? (1 - component) * (1 - black) : component;
	}
}

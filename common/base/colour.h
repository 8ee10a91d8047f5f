/* A colour of the intermediate output, in the scheme that it was given in. */
#ifndef COMMON_BASE_COLOUR_H
#define COMMON_BASE_COLOUR_H

#include <stdbool.h>
#include <stdint.h>

enum colour_scheme { COLOUR_DEFAULT, COLOUR_GREY, COLOUR_RGB, COLOUR_CMY, COLOUR_CMYK };

enum { COLOUR_FULL = 65535 };

/* A zeroed struct is the default colour. Components that the scheme does not use are 0. */
struct colour {
	enum colour_scheme scheme;
	uint16_t components[4];
};

/* How the output names each scheme, in their order. */
#define COLOUR_LETTERS "dgrck"

int colour_component_count(enum colour_scheme scheme);
bool colour_equal(const struct colour *a, const struct colour *b);

/* Red, green and blue from 0 to 1. The default colour is black. */
void colour_to_rgb(const struct colour *colour, double rgb[3]);

#endif

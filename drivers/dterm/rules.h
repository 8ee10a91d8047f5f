/* Drawings as rules: a terminal shows horizontal and vertical lines, and polygons made of them. */
#ifndef DRIVERS_DTERM_RULES_H
#define DRIVERS_DTERM_RULES_H

#include "common/parser/parser.h"
#include "drivers/dterm/line.h"

struct pen {
	struct line *line;
	const struct terminal *terminal;
	struct grid grid;
	struct style style;
	size_t imprints_max; /* it stops once the line holds more */
};

void rules_draw(const struct pen *pen, const struct parser_state *state,
		const struct drawing *drawing);

#endif

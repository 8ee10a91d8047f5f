/* The imprints of one output line of the formatter, gathered until its baseline can be told. */
#ifndef DRIVERS_DTERM_LINE_H
#define DRIVERS_DTERM_LINE_H

#include "drivers/dterm/carriage.h"
#include "drivers/dterm/sheet.h"

/* Imprints at one height. */
struct stretch {
	int32_t v;
	bool is_rule;
	size_t count;
};

struct line {
	struct imprint *imprints;
	size_t imprint_count, imprint_capacity;
	struct stretch *stretches;
	size_t stretch_count, stretch_capacity;
	int32_t baseline; /* of the line before */
};

/* Room for `count` imprints at `v`, which the caller fills. */
struct imprint *line_add(struct line *line, int32_t v, size_t count, bool is_rule);

/* Empties the line onto a terminal that reverses, in the order of the input. */
void line_print(struct line *line, struct carriage *carriage);

/* Empties the line onto a sheet. What lies half a line off the baseline goes on the baseline. */
void line_lay(struct line *line, struct sheet *sheet, struct place place);

void line_free(struct line *line);

#endif

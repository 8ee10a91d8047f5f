/*
 * The page of a terminal that can only go down: imprints are sorted into lines, and rules joined.
 * Only the lowest rows are held, so that the top of a very long page is printed early.
 */
#ifndef DRIVERS_DTERM_SHEET_H
#define DRIVERS_DTERM_SHEET_H

#include "common/base/diag.h"
#include "drivers/dterm/carriage.h"

/* Texts of one line but of different heights share it, unless they would hide each other. */
struct level {
	int64_t line; /* from 1 */
	int64_t v;
};

struct row {
	struct level level;
	struct imprint *imprints;
	size_t count, capacity;
};

struct sheet {
	struct carriage *carriage;
	bool no_overstrike;
	struct row *rows; /* from the top; those past `row_count` are spare, and keep their room */
	size_t row_count, row_total, row_capacity;
	size_t imprint_count;
	struct row scratch;
	int64_t printed; /* the last line of the page that has gone to the carriage */
	int64_t shift;   /* lines added to the input's, since text went back above `printed` */
};

void sheet_add_text(struct sheet *sheet, struct level level, const struct imprint *imprints,
		    size_t count, struct place place);
void sheet_add_rule(struct sheet *sheet, int64_t line, const struct imprint *imprints,
		    size_t count);

/* Prints the rows that are too far up for anything more to be expected on them. */
void sheet_print_settled(struct sheet *sheet);

void sheet_print(struct sheet *sheet);
void sheet_end_page(struct sheet *sheet);

void sheet_free(struct sheet *sheet);

#endif

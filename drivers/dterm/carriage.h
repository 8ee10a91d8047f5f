/*
 * The terminal's printing position, and the bytes that move it from imprint to imprint. Where a
 * sequence is wider than its glyph was, the rest of the line gives way, and falls back into step at
 * a gap.
 */
#ifndef DRIVERS_DTERM_CARRIAGE_H
#define DRIVERS_DTERM_CARRIAGE_H

#include "common/system/output_file.h"
#include "drivers/dterm/emphasis.h"

struct carriage {
	const struct terminal *terminal;
	struct grid grid;
	struct emphasis emphasis;
	bool tabs, form_feeds;
	struct output_file file;
	struct buffer out;
	uint64_t sent;      /* bytes written to the file */
	int64_t half_lines; /* below the first line of the page */
	int64_t column;
	struct imprint last; /* its sequence is NULL at the start of a line */
};

void carriage_put_code(struct carriage *carriage, enum code code);

/* Prints imprints on the current line, in the order given. */
void carriage_put(struct carriage *carriage, const struct imprint *imprints, size_t count);

void carriage_end_line(struct carriage *carriage);

/* Moves the paper down, or up if the terminal reverses. */
void carriage_feed(struct carriage *carriage, int64_t half_lines);

/* Feeds the rest of a page of `lines` lines. */
void carriage_end_page(struct carriage *carriage, int64_t lines);

void carriage_flush(struct carriage *carriage);

#endif

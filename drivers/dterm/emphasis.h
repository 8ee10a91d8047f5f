/* Bold, italics, colours and links, by whichever means the terminal has. */
#ifndef DRIVERS_DTERM_EMPHASIS_H
#define DRIVERS_DTERM_EMPHASIS_H

#include "drivers/dterm/links.h"
#include "drivers/dterm/options.h"
#include "drivers/dterm/terminal.h"

struct emphasis {
	const struct terminal *terminal;
	const struct options *options;
	const struct links *links;
	struct buffer *out;
	enum emphasis_method method;
	struct style shown; /* the modes that the terminal is in */
};

/* Prefers escape sequences or overstriking, if the terminal and the user leave the choice open. */
void emphasis_choose(struct emphasis *emphasis, bool escapes);

void emphasis_put(struct emphasis *emphasis, const struct sequence *sequence, struct style style);

/* Whether a sequence in the style of the last one needs nothing but its own bytes. */
bool emphasis_lasts(const struct emphasis *emphasis, struct style style);

/* Crosses the gap between two imprints with `tabs` tabs and then `spaces` spaces. */
void emphasis_put_gap(struct emphasis *emphasis, struct style before, struct style after,
		      size_t tabs, size_t spaces);

/* Leaves every mode, so that each line can be read alone. */
void emphasis_end_line(struct emphasis *emphasis);

#endif

/* The link that text now belongs to, as the `link:` and `tty: link` device controls set it. */
#ifndef DRIVERS_CONTROL_LINK_H
#define DRIVERS_CONTROL_LINK_H

#include "common/base/diag.h"

#include <stdbool.h>

struct link {
	char *target;     /* a URI, or if `internal` an anchor's name; NULL for no link */
	char *parameters; /* the key=value words of `tty: link`, or NULL */
	bool internal;
};

/* Starts zeroed but for the first two members. */
struct link_state {
	bool untrusted;
	bool quiet; /* a refused link needs no message */
	bool warned_of_scheme;
	struct link open;
	unsigned long changes; /* grows whenever `open` may have changed */

	/* A footer may have links of its own, so the one that it interrupts is kept aside. */
	bool suspended;
	struct link interrupted;
};

/*
 * The link to a URI, or after `#` to an anchor. Its target is to be freed, and is NULL if the text
 * is empty or refused.
 */
struct link link_accept(struct link_state *state, const char *text, struct place place);

void link_open(struct link_state *state, const char *target, struct place place);
void link_close(struct link_state *state);

/* These do not nest: mom suspends more often than it resumes. */
void link_suspend(struct link_state *state);
void link_resume(struct link_state *state);

/* Takes what follows `link:`, and says if it is well formed. */
bool link_take_control(struct link_state *state, const char *arguments, struct place place);

/* Takes what follows `tty: link`. */
void link_take_terminal_control(struct link_state *state, const char *arguments,
				struct place place);

/* Leaves no link open or suspended, and nothing to free. */
void link_reset(struct link_state *state);

#endif

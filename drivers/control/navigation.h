/* Gathers a page's links, anchors and bookmarks, whichever dialect asked for them. */
#ifndef DRIVERS_CONTROL_NAVIGATION_H
#define DRIVERS_CONTROL_NAVIGATION_H

#include "common/base/diag.h"
#include "common/base/table.h"
#include "drivers/control/page_record.h"

enum { NAVIGATION_LEVELS_MAX = 64 };

struct navigation {
	struct page *page;
	bool untrusted;
	bool warned_of_scheme;

	char *target; /* of the open link, or NULL */
	bool internal;
	bool suspended;
	char *suspended_target; /* a footer may have links of its own */
	bool suspended_internal;
	bool on_line; /* the page's last link is the open one's part on the current line */

	struct table anchors;
	int levels[NAVIGATION_LEVELS_MAX]; /* as given, of the last bookmark and those around it */
	int depth;
};

/* A target that starts with `#` names an anchor. The texts given here need not be clean. */
void navigation_open_link(struct navigation *navigation, const char *target, struct place place);
void navigation_close_link(struct navigation *navigation);
void navigation_suspend(struct navigation *navigation);
void navigation_resume(struct navigation *navigation);

/* Makes a box part of the open link, if there is one. */
void navigation_cover(struct navigation *navigation, struct box box, struct place place);

/* A link that is one box, and leaves the open one as it is. */
void navigation_add_link(struct navigation *navigation, const char *target, struct box box,
			 struct place place);

void navigation_add_anchor(struct navigation *navigation, const char *name, struct point at);

/* `anchor` may be NULL. A `level` below 0 is that of a closed bookmark. */
void navigation_add_bookmark(struct navigation *navigation, const char *title, double level,
			     const char *anchor, struct point at);

void navigation_set_label(struct navigation *navigation, const char *label);

/* Makes the levels of the page's bookmarks follow on from those painted before. */
void navigation_settle_levels(struct navigation *navigation);

/* Empties the page. An open link goes on. */
void navigation_clear_page(struct navigation *navigation);
void navigation_free(struct navigation *navigation);

#endif

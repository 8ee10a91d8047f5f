/* Gathers a page's links, anchors, bookmarks and notes, whichever dialect asked for them. */
#ifndef DRIVERS_CONTROL_NAVIGATION_H
#define DRIVERS_CONTROL_NAVIGATION_H

#include "common/base/diag.h"
#include "common/base/table.h"
#include "drivers/control/link.h"
#include "drivers/control/page_record.h"

enum { NAVIGATION_LEVELS_MAX = 64 };

struct navigation {
	struct page *page;
	struct link_state link;

	/* The page's last link box is on the current line, and was made at this `link.changes`. */
	bool on_line;
	unsigned long link_changes;

	struct table anchors;
	int levels[NAVIGATION_LEVELS_MAX]; /* as given, of the last bookmark and those around it */
	int depth;
};

/* The texts given to these functions are copied, and need not be valid UTF-8. */

/* Makes a box part of the open link, if there is one. */
void navigation_cover(struct navigation *navigation, struct box box, struct place place);

/* A link that is one box, and leaves the open one as it is. */
void navigation_add_link(struct navigation *navigation, const char *target, struct box box,
			 struct place place);

void navigation_add_anchor(struct navigation *navigation, const char *name, struct point at);

/* `anchor` may be NULL. A `level` below 0 is that of a closed bookmark. */
void navigation_add_bookmark(struct navigation *navigation, const char *title, double level,
			     const char *anchor, struct point at);

void navigation_add_note(struct navigation *navigation, struct page_note note, struct place place);
void navigation_set_label(struct navigation *navigation, const char *label);

/* Makes the levels of the page's bookmarks follow on from those painted before. */
void navigation_settle_levels(struct navigation *navigation);

void navigation_drop_bookmarks(struct navigation *navigation);

/* Empties the page. An open link goes on. */
void navigation_clear_page(struct navigation *navigation);
void navigation_free(struct navigation *navigation);

#endif

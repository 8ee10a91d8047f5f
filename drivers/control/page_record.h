/* What a page has beside its ink: its paper, label, links, anchors, bookmarks and notes. */
#ifndef DRIVERS_CONTROL_PAGE_RECORD_H
#define DRIVERS_CONTROL_PAGE_RECORD_H

#include "common/system/paper.h"
#include "drivers/control/geometry.h"
#include "drivers/control/transition.h"

#include <stddef.h>

/* One line's part of a link. */
struct page_link {
	char *target; /* a URI, or if `internal` an anchor's name; that anchor may never come */
	bool internal;
	struct box box;
};

/* No name comes twice in a document. */
struct page_anchor {
	char *name;
	struct point at;
};

struct page_bookmark {
	char *title;
	int level; /* from 1, and at most one more than that of the bookmark before */
	bool closed;
	char *anchor; /* where it leads, if not to `at`; or NULL */
	struct point at;
};

/* A pop-up note, whose icon fills `box`. */
struct page_note {
	char *author, *text;
	struct box box;
	double rgb[3], opacity;
};

enum page_box { PAGE_TRIM, PAGE_BLEED, PAGE_CROP, PAGE_BOX_COUNT };

struct page {
	long ordinal; /* among the pages painted, from 1 */
	long number;  /* the formatter's */
	struct paper paper;

	/* The rest is complete only by end_page. */
	char *label; /* or NULL */
	bool has_box[PAGE_BOX_COUNT];
	struct box boxes[PAGE_BOX_COUNT];
	struct page_link *links;
	size_t link_count, link_capacity;
	struct page_anchor *anchors;
	size_t anchor_count, anchor_capacity;
	struct page_bookmark *bookmarks;
	size_t bookmark_count, bookmark_capacity;
	struct page_note *notes;
	size_t note_count, note_capacity;
	struct transition transition;
};

#endif

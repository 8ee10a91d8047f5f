/*
 * The order in which pages are to be read, for a painter that can reorder what it has painted.
 * Pages are indexed from 0 as they were painted.
 */
#ifndef DRIVERS_PAGE_SEQUENCE_H
#define DRIVERS_PAGE_SEQUENCE_H

#include "drivers/page/page.h"

/* Starts zeroed. */
struct sequence {
	size_t *order; /* the pages' indices, as they are read */
	size_t count, capacity;
	size_t pages_behind; /* how many pages the next one is to go in front of */
	struct table names;  /* an index, by name */

	/* Where the pages after the current one go. */
	char *destination; /* or NULL */
	bool before;
	struct place place;
};

/* Names the page being painted, or says where those after it go. */
void sequence_order(struct sequence *sequence, enum page_order order, const char *name,
		    struct place place);

/* The page being painted has ended. */
void sequence_add_page(struct sequence *sequence);

void sequence_free(struct sequence *sequence);

#endif

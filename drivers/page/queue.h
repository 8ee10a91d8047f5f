/*
 * Whole pages that wait to be painted, in the order in which they are to be read. This is how
 * `pdf: switchtopage` works for a painter that cannot reorder what it has painted.
 */
#ifndef DRIVERS_PAGE_QUEUE_H
#define DRIVERS_PAGE_QUEUE_H

#include "drivers/page/held_page.h"
#include "drivers/page/page.h"

/* Starts zeroed. */
struct queue {
	struct held_page **pages;
	size_t count, capacity;
	size_t size;         /* in bytes */
	size_t pages_behind; /* how many pages the next one is to go in front of */
	bool has_painted;
	struct table names; /* the waiting page that has each name, or NULL */

	/* Where the pages after the current one go. */
	char *destination; /* or NULL */
	bool before;
	struct place place;
};

/* Names `page`, which is the next to be added, or says where those after it go. */
void queue_order(struct queue *queue, struct held_page *page, enum page_order order,
		 const char *name, struct place place);

/* Takes over the page, and paints those that cannot wait any longer. */
void queue_add(struct queue *queue, struct held_page *page, struct run *run);

/* Paints all the pages, and leaves nothing to free. */
void queue_flush(struct queue *queue, struct run *run);

#endif

/* A PDF's page boxes, links, notes, transitions, named destinations, outline and page labels. */
#ifndef DRIVERS_DCAIRO_PDF_NAVIGATION_H
#define DRIVERS_DCAIRO_PDF_NAVIGATION_H

#include "drivers/dcairo/contents.h"
#include "drivers/dcairo/pdf_writer.h"

struct pdf_annotation {
	size_t page;
	size_t link; /* which of the page's links, from 1; 0 for a note */
	size_t object;
};

struct pdf_navigation {
	struct pdf_writer *writer;
	const struct contents *contents;
	size_t first_page; /* the object of page 0; the others follow it */
	bool is_tagged;
	struct pdf_annotation *annotations; /* those written so far, if it is tagged; to be freed */
	size_t annotation_count, annotation_capacity;
};

/* Adds the boxes, transition, links and notes to a page's dictionary, and ends its object. */
void pdf_navigation_end_page(struct pdf_navigation *navigation, size_t index);

/* Adds the names, labels and outline to the catalogue's dictionary, and ends its object. */
void pdf_navigation_end_catalogue(const struct pdf_navigation *navigation);

#endif

/* The pdfmarks that give a PDF made from our output its links, outline, labels and page boxes. */
#ifndef DRIVERS_DPOST_MARKS_H
#define DRIVERS_DPOST_MARKS_H

#include "drivers/dpost/layout.h"
#include "drivers/dpost/writer.h"
#include "drivers/page/sequence.h"

struct outline_entry {
	char *title;
	char *anchor;
	int level;
	bool closed;
	size_t sheet; /* its index, as painted */
};

/* Starts zeroed. */
struct marks {
	char *information[INFO_COUNT];
	struct outline_entry *entries;
	size_t count, capacity;
};

/* Links and anchors, where `matrix` is in force. Bookmarks are kept for the outline. */
void marks_write_page(struct marks *marks, const struct page *page, size_t sheet,
		      const struct matrix *matrix, struct writer *writer);

/* The label and the boxes, of a page that has its sheet to itself. */
void marks_write_sheet(const struct page *page, const struct matrix *matrix, struct writer *writer);

/* Puts the outline's entries in the order in which their sheets are read. */
void marks_order_outline(struct marks *marks, const struct sequence *sheets);

/* The information and the outline. */
void marks_write_document(const struct marks *marks, struct writer *writer);

void marks_free(struct marks *marks);

#endif

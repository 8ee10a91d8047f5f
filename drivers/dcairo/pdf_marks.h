/*
 * Marked content: which of a page's ink belongs to which span of the structure.
 *
 * cairo's own tags differ from release to release, and the older cannot mark an artifact. So we
 * put the marks in ourselves (pdf_inserts.h).
 */
#ifndef DRIVERS_DCAIRO_PDF_MARKS_H
#define DRIVERS_DCAIRO_PDF_MARKS_H

#include "drivers/page/page.h"

/* A run of ink on one page. */
struct pdf_mark {
	struct page_tag tag;
	uint32_t page;
	uint32_t identifier; /* its MCID, if it has a span */
	uint32_t next;       /* in its span, from 1; or 0 */
};

/* Starts zeroed. A span's `first_content` and `last_content` are its marks, from 1. */
struct pdf_marks {
	struct structure structure;
	struct pdf_mark *marks;
	size_t count, capacity;
};

/* Returns the new mark's identifier, or -1 for an artifact. */
long pdf_marks_add(struct pdf_marks *marks, struct page_tag tag, size_t page);
void pdf_marks_free(struct pdf_marks *marks);

#endif

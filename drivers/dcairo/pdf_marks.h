/*
 * Marked content: which of a page's ink belongs to which span of the structure.
 *
 * cairo's own tags differ from release to release, and the older cannot mark an artifact. So we
 * have it paint a speck wherever the ink changes hands, and put the marks in place of those.
 */
#ifndef DRIVERS_DCAIRO_PDF_MARKS_H
#define DRIVERS_DCAIRO_PDF_MARKS_H

#include "drivers/dcairo/pdf_source.h"
#include "drivers/page/page.h"

#include <cairo.h>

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
	size_t written;
};

void pdf_marks_add(struct pdf_marks *marks, cairo_t *cairo, struct page_tag tag, size_t page);

/* Writes a page's contents as object `number`, with its marks. The pages come in order. */
void pdf_marks_write_page(struct pdf_marks *marks, struct pdf_writer *writer,
			  struct pdf_source *draft, struct span page_dictionary, size_t page,
			  size_t number);

void pdf_marks_free(struct pdf_marks *marks);

#endif

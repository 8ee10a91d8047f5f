/*
 * What we add to the pages that cairo paints: plain text, and the marks of tagged content. cairo
 * paints a speck where each stretch of these belongs, and they take its place.
 */
#ifndef DRIVERS_DCAIRO_PDF_INSERTS_H
#define DRIVERS_DCAIRO_PDF_INSERTS_H

#include "drivers/dcairo/pdf_compressor.h"
#include "drivers/dcairo/pdf_source.h"
#include "drivers/dcairo/pdf_text.h"

/* Starts zeroed. */
struct pdf_inserts {
	struct buffer notes; /* for all the pages */
	size_t written;      /* how much of that */
	size_t specks;       /* on the present page */
	bool is_at_speck;    /* cairo has painted nothing since the last */
	size_t *page_specks; /* on each finished page */
	size_t page_count, page_capacity, pages_written;
	struct pdf_passage passage;
	struct pdf_codes codes;
};

void pdf_insert_text(struct pdf_inserts *inserts, cairo_t *cairo, const struct plain_run *run);

/* The ink from here to the next mark has that identifier; or, if it is negative, is an artifact. */
void pdf_insert_mark(struct pdf_inserts *inserts, cairo_t *cairo, long identifier);

/* cairo is about to paint something. */
void pdf_inserts_pause(struct pdf_inserts *inserts);
void pdf_inserts_end_page(struct pdf_inserts *inserts);

/* These go through the pages in order. The first passes the next page if it has no inserts. */
bool pdf_inserts_skip_page(struct pdf_inserts *inserts);

/* Writes the page's contents as object `number`. False if cairo's cannot be read. */
bool pdf_inserts_write_page(struct pdf_inserts *inserts, struct pdf_compressor *compressor,
			    struct pdf_source *draft, struct span page, size_t number);

void pdf_inserts_free(struct pdf_inserts *inserts);

#endif

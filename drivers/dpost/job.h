/* One run of dpost. sheets.c paints its pages, and document.c puts the whole file together. */
#ifndef DRIVERS_DPOST_JOB_H
#define DRIVERS_DPOST_JOB_H

#include "drivers/dpost/bounds.h"
#include "drivers/dpost/graphics.h"
#include "drivers/dpost/images.h"
#include "drivers/dpost/marks.h"
#include "drivers/dpost/spool.h"
#include "drivers/dpost/text.h"
#include "drivers/page/sequence.h"

/* A sheet's code lacks its first comment, which counts the sheets in the order of their reading. */
struct sheet {
	size_t start; /* among all the code of pages */
	long number;  /* of its first page */
};

struct job {
	struct page_options options;
	struct layout layout;
	long copies;
	bool encapsulated, manual_feed;
	struct output_file output;

	struct writer pages; /* what the spool has not yet taken */
	struct spool spool;
	struct fonts fonts;
	struct text text;
	struct graphics graphics;
	struct images images;
	struct marks marks;
	struct bounds bounds;
	bool over_budget;

	struct sheet *sheets; /* as they were painted */
	size_t sheet_count, sheet_capacity;
	struct sequence sequence;
	long form; /* pages on the current sheet so far */
	struct paper first_paper, sheet_paper, largest_paper;
	struct matrix *matrices; /* the page's, and one more for each open rotation */
	size_t matrix_count, matrix_capacity;

	/* The document's own PostScript. */
	double unit; /* points in a device unit, or 0 if there is none */
	struct writer definitions, setup;
};

/* Paints the input and writes the document to job->output, which it closes. */
void sheets_paint(struct job *job);

/*
 * Writes the comments, prologue and setup, then the pages, then the trailer; false if some are
 * lost.
 */
bool document_write(struct job *job);

#endif

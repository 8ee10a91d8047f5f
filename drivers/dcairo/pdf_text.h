/*
 * Text operators of our own, since cairo's take most of a long document's time. The codes are known
 * only at the end (pdf_codes.h), so until then the text is kept as notes, of about a byte a glyph.
 */
#ifndef DRIVERS_DCAIRO_PDF_TEXT_H
#define DRIVERS_DCAIRO_PDF_TEXT_H

#include "drivers/dcairo/pdf_codes.h"
#include "drivers/painter/lettering.h"

/* Runs that differ only in their faces and places share one text object, which is this. */
struct pdf_passage {
	bool is_open; /* the notes end with its own; whoever adds others clears this */
	cairo_matrix_t matrix, turn;
	double rgb[3];
	struct point origin;
	double last_y;
	int64_t line_x, line_y; /* of the last line's start, from the origin */
	double pen; /* in thousandths of an em from the origin, as a reader will reckon */
};

/* `turn` takes the run's points to the page's. */
bool pdf_passage_suits(const struct pdf_passage *passage, const struct plain_run *run,
		       const cairo_matrix_t *turn);
void pdf_passage_begin(struct pdf_passage *passage, struct buffer *notes,
		       const struct plain_run *run, const cairo_matrix_t *turn);
void pdf_passage_add(struct pdf_passage *passage, struct buffer *notes, struct pdf_codes *codes,
		     const struct plain_run *run);

/* Writes the passage whose notes start there, and returns their end. Black must be in force. */
const char *pdf_text_write(struct buffer *ink, const struct pdf_codes *codes, const char *notes);

#endif

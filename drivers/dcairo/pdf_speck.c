#include "drivers/dcairo/pdf_speck.h"

#include "common/picture/pdf_syntax.h"

#include <string.h>

/*
 * It lies in the very corner of the paper. If a document drew the same, only the order of its ink
 * would change. The newline is one that the text of a string never has.
 */
#define SPECK_WIDTH 0.125
#define SPECK_HEIGHT 0.375
static const char speck[] = "0 0 0.125 0.375 re f\n";

void pdf_paint_speck(cairo_t *cairo)
{
	cairo_save(cairo);
	cairo_identity_matrix(cairo);
	cairo_set_source_rgb(cairo, 0, 0, 0);
	cairo_rectangle(cairo, 0, 0, SPECK_WIDTH, SPECK_HEIGHT);
	cairo_fill(cairo);
	cairo_restore(cairo);
}

bool pdf_take_to_speck(struct span *rest, struct span *before)
{
	struct span found = span_from_word(*rest, speck);

	while (found.length && found.start > rest->start && !strchr(" \n", found.start[-1])) {
		span_skip(&found, 1);
		found = span_from_word(found, speck);
	}
	*before = (struct span){rest->start, rest->length - found.length};
	span_skip(rest, before->length + (found.length ? strlen(speck) : 0));
	return found.length > 0;
}

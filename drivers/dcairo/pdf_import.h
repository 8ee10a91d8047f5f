/*
 * Pictures with their curves and text, which cairo has no way to take. A PDF's first page is copied
 * as it is, and EPS and SVG are first converted to PDF. cairo paints a token image in the picture's
 * place, and when cairo's objects are copied, that one is exchanged for the picture's page.
 */
#ifndef DRIVERS_DCAIRO_PDF_IMPORT_H
#define DRIVERS_DCAIRO_PDF_IMPORT_H

#include "drivers/dcairo/pdf_source.h"
#include "drivers/page/page.h"

#include <cairo.h>

/* Starts zeroed. */
struct pdf_imports {
	struct table by_key;
	struct pdf_import **items;
	size_t count;
	size_t capacity;
};

/* The picture's token image, or NULL after a message. */
cairo_surface_t *pdf_import_token(struct pdf_imports *imports, const struct page_picture *picture);

/* If `object` is a token image, writes its picture in place of a copy and returns true. */
bool pdf_import_exchange(const struct pdf_imports *imports, struct pdf_writer *writer,
			 const struct pdf_object *object, size_t copy);

void pdf_imports_free(struct pdf_imports *imports);

#endif

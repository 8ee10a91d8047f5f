/* A speck of ink that we have cairo paint, so as to find that place in what it writes. */
#ifndef DRIVERS_DCAIRO_PDF_SPECK_H
#define DRIVERS_DCAIRO_PDF_SPECK_H

#include "common/base/span.h"

#include <cairo.h>
#include <stdbool.h>

/* It leaves black as the colour in force. */
void pdf_paint_speck(cairo_t *cairo);

/*
 * Takes a page's contents up to the next speck from the front of `rest`, and the speck too. False
 * if there is none, and then `before` is all that was left.
 */
bool pdf_take_to_speck(struct span *rest, struct span *before);

#endif

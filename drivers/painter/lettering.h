/*
 * Text. Glyphs are gathered for as long as they look alike, since cairo's cost is largely by the
 * call; so the painter flushes them before it does anything else with the context.
 */
#ifndef DRIVERS_PAINTER_LETTERING_H
#define DRIVERS_PAINTER_LETTERING_H

#include "drivers/page/page.h"

#include <cairo.h>

struct lettering;

/* `dpi` is as in struct painter_target. */
struct lettering *lettering_new(double dpi);
void lettering_add(struct lettering *lettering, cairo_t *cairo, const struct page_text *text);
void lettering_flush(struct lettering *lettering, cairo_t *cairo);
void lettering_free(struct lettering *lettering);

#endif

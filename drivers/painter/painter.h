/* Paints pages with cairo, on whatever surface a driver supplies: what dcairo and dpng share. */
#ifndef DRIVERS_PAINTER_PAINTER_H
#define DRIVERS_PAINTER_PAINTER_H

#include "drivers/painter/lettering.h"

#include <cairo.h>

/* Each function is given the `context` of painter_run. Those from `information` on may be NULL. */
struct painter_target {
	double dpi; /* of an image surface; 0 for a vector surface, whose unit is the point */

	/* A surface of the page's size, which stays the driver's. NULL stops the run. */
	cairo_surface_t *(*begin_page)(void *context, const struct page *page);

	/* The painter has let go of the surface. False stops the run. */
	bool (*end_page)(void *context, const struct page *page);

	void (*information)(void *context, enum page_info key, const char *text);
	void (*order)(void *context, enum page_order order, const char *name, struct place place);

	/* Told of all text that is painted. `turn` takes its points to the page's. */
	void (*text)(void *context, const struct page_text *text, const cairo_matrix_t *turn);

	/*
	 * For a driver that can keep an EPS or PDF picture's curves: the image to paint in its
	 * place, which stays the driver's; or NULL after a message.
	 */
	cairo_surface_t *(*import)(void *context, const struct page_picture *picture);

	/* For a driver that writes such text itself; it is told before cairo paints anything else.
	 */
	void (*plain_text)(void *context, cairo_t *cairo, const struct plain_run *run);
	void (*other_ink)(void *context);

	/* As in struct page_painter. All earlier ink has been painted when `tag` is called. */
	struct structure *structure;
	void (*tag)(void *context, cairo_t *cairo, struct page_tag tag);

	/* After the last page, while a surface can still ask for the glyphs painted on it. */
	void (*finish)(void *context);
};

/* Paints the files of the command line. */
void painter_run(const struct page_options *options, const struct painter_target *target,
		 void *context);

#endif

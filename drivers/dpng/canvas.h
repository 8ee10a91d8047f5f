/* The image surface that a page is painted on, and the way from it to a PNG's samples. */
#ifndef DRIVERS_DPNG_CANVAS_H
#define DRIVERS_DPNG_CANVAS_H

#include "drivers/picture/pixels.h"

#include <cairo.h>

enum { CANVAS_MOST_PIXELS = 140 * 1000 * 1000 };

struct area {
	int left, top, width, height;
};

/*
 * A white or transparent canvas. Takes over `old`, which may be NULL, to use it again if it fits.
 */
cairo_surface_t *canvas_blank(cairo_surface_t *old, int width, int height, bool transparent);

struct area canvas_whole(cairo_surface_t *canvas);

/* The least area that holds all the ink; one pixel if there is none. */
struct area canvas_ink(cairo_surface_t *canvas, bool transparent);

/*
 * An area's samples, grey if it has no colour. They take the place of the canvas's own pixels,
 * and are not to be freed.
 */
struct pixels canvas_to_samples(cairo_surface_t *canvas, struct area area, bool transparent);

#endif

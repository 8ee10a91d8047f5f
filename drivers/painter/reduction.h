/* Shrinks an image by averaging. cairo's filter is slow at that, and fails on a large factor. */
#ifndef DRIVERS_PAINTER_REDUCTION_H
#define DRIVERS_PAINTER_REDUCTION_H

#include <cairo.h>

/* A new image, no larger on either side than `image`, which has 32 bits to a pixel. */
cairo_surface_t *reduction_of(cairo_surface_t *image, int width, int height);

#endif

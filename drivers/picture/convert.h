/*
 * Converts EPS and PDF pictures with `gs -dSAFER`, and SVG with rsvg-convert. Not to be called
 * under
 * --untrusted. `size` gives the picture's format and the part of it to show, which for a PDF is its
 * own box. On failure `fault` gets words to follow the picture's name.
 */
#ifndef DRIVERS_PICTURE_CONVERT_H
#define DRIVERS_PICTURE_CONVERT_H

#include "common/picture/picture_size.h"
#include "drivers/picture/converter.h"
#include "drivers/picture/pixels.h"

/* Paints the picture so that it fills about `width` by `height` pixels, on a transparent ground. */
enum conversion convert_to_pixels(const char *path, const struct picture_size *size, int width,
				  int height, struct pixels *pixels, struct buffer *fault);

/* Adds the picture to `eps` as EPS in which the bottom left corner of `size` is the origin. */
enum conversion convert_to_eps(const char *path, const struct picture_size *size,
			       struct buffer *eps, struct buffer *fault);

/* Adds the picture to `pdf` as a PDF whose first page it fills. */
enum conversion convert_to_pdf(const char *path, const struct picture_size *size,
			       struct buffer *pdf, struct buffer *fault);

#endif

/*
 * EPS and PDF pictures, by way of `gs -dSAFER`: started with no shell, and stopped if it takes too
 * long or writes too much. Not to be called under --untrusted. `size` gives the picture's format
 * and the part of it to show. On failure `fault` gets words to follow the picture's name.
 */
#ifndef DRIVERS_PICTURE_GHOSTSCRIPT_H
#define DRIVERS_PICTURE_GHOSTSCRIPT_H

#include "common/picture/picture_size.h"
#include "drivers/picture/pixels.h"

enum ghostscript_result { GHOSTSCRIPT_DONE, GHOSTSCRIPT_FAILED, GHOSTSCRIPT_NOT_INSTALLED };

/* Paints the picture so that it fills `width` by `height` pixels, on a transparent ground. */
enum ghostscript_result ghostscript_paint(const char *path, const struct picture_size *size,
					  int width, int height, struct pixels *pixels,
					  struct buffer *fault);

/* Adds the picture to `eps` as EPS in which the bottom left corner of `size` is the origin. */
enum ghostscript_result ghostscript_make_eps(const char *path, const struct picture_size *size,
					     struct buffer *eps, struct buffer *fault);

/* Adds the picture to `pdf` as a plain PDF 1.4 whose first page is as large as `size`. */
enum ghostscript_result ghostscript_make_pdf(const char *path, const struct picture_size *size,
					     struct buffer *pdf, struct buffer *fault);

#endif

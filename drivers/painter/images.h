/*
 * Pictures as cairo's image surfaces, kept for a while so that a logo is not decoded on each page.
 */
#ifndef DRIVERS_PAINTER_IMAGES_H
#define DRIVERS_PAINTER_IMAGES_H

#include "common/base/buffer.h"
#include "drivers/page/page.h"
#include "drivers/picture/convert.h"

#include <cairo.h>

/* Starts zeroed but for `dpi`. */
struct images {
	double dpi; /* as in struct painter_target */
	struct table kept;
	size_t kept_pixels;
	size_t page_pixels; /* decoded for this page */
};

void images_begin_page(struct images *images);

/* Valid until the next call. NULL after a message. */
cairo_surface_t *images_get(struct images *images, const struct page_picture *picture);

/* Stretches any image surface over the picture's box. */
void images_paint(const struct images *images, cairo_t *cairo, cairo_surface_t *image,
		  const struct page_picture *picture);

void images_free(struct images *images);

/* Adds a text that is the same for the same part of the same file. */
void images_identify(const struct page_picture *picture, struct buffer *key);

/*
 * Says why a picture is not shown: an error, unless all that is wrong is the lack of a converter.
 */
void images_report(const struct page_picture *picture, enum conversion result,
		   struct buffer *fault);

/* Hands `data` over to an image, as the form in which cairo is to write it. */
void images_attach(cairo_surface_t *image, const char *mime_type, struct buffer *data);

#endif

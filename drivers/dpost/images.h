/* Pictures: PNG and JPEG as PostScript images, EPS as it is, and PDF and SVG converted to EPS. */
#ifndef DRIVERS_DPOST_IMAGES_H
#define DRIVERS_DPOST_IMAGES_H

#include "drivers/dpost/needs.h"
#include "drivers/dpost/writer.h"
#include "drivers/page/page.h"

/* Starts zeroed. */
struct images {
	struct needs needs;
	size_t pixels_decoded;

	/* The code of the last picture, as a letterhead comes on every page. */
	char *last_path;
	struct picture_size last_size;
	struct writer last_code;
};

/* False after a message, with nothing written. */
bool images_paint(struct images *images, const struct page_picture *picture, struct writer *writer);

void images_free(struct images *images);

#endif

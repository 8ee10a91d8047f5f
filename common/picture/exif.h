/* What a photograph's Exif segment says of how to show it. */
#ifndef COMMON_PICTURE_EXIF_H
#define COMMON_PICTURE_EXIF_H

#include "common/base/span.h"
#include "common/picture/picture_size.h"

struct exif {
	enum orientation orientation;
	double across, down; /* pixels to the inch, or 0 */
};

/* `tiff` is what follows "Exif" and its two NULs. Whatever is missing or damaged is 0. */
struct exif exif_read(struct span tiff);

#endif

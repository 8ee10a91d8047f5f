/* The size of an SVG picture, from the attributes of its outermost element. */
#ifndef COMMON_PICTURE_SVG_SIZE_H
#define COMMON_PICTURE_SVG_SIZE_H

#include "common/picture/picture_size.h"

/* Where the attributes of the <svg> element start, or NULL if the text is not SVG. */
const char *svg_attributes(const char *text);

/* Returns NULL, or what is wrong with them. */
const char *svg_size_read(const char *attributes, struct picture_size *size);

#endif

/*
 * Decodes PNG and JPEG pictures. Each function takes the file's bytes, and on failure adds to
 * `fault` what is wrong with them, as words to follow the picture's name in a message.
 */
#ifndef DRIVERS_PICTURE_PIXELS_H
#define DRIVERS_PICTURE_PIXELS_H

#include "common/base/buffer.h"

#include <stdbool.h>

enum { PIXELS_MOST = 50 * 1000 * 1000, PIXELS_MOST_ON_A_SIDE = 32767 };

/* Rows from the top with no padding, a byte to a sample; alpha comes last, not premultiplied. */
struct pixels {
	int width, height;
	int colours; /* 1 for grey, 3 for red, green and blue */
	bool alpha;
	unsigned char *samples;
};

/* What a driver must know to pass a JPEG on as it is. */
struct jpeg_coding {
	int components; /* 1 grey, 3 colour, 4 CMYK */
	bool inverted;  /* CMYK as Adobe's programs write it: 255 is no ink */
	bool portable;  /* Huffman-coded, so that every PDF reader takes it */
	bool progressive;
};

static inline size_t pixels_channels(const struct pixels *pixels)
{
	return (size_t)pixels->colours + pixels->alpha;
}

/* Takes the memory for a picture of this size, unless that is past the limits. */
bool pixels_allocate(struct pixels *pixels, size_t width, size_t height, struct buffer *fault);

bool pixels_from_png(const struct buffer *file, struct pixels *pixels, struct buffer *fault);

/* CMYK comes out as red, green and blue. A JPEG that is cut off or damaged is a failure. */
bool pixels_from_jpeg(const struct buffer *file, struct pixels *pixels, struct jpeg_coding *coding,
		      struct buffer *fault);

void pixels_free(struct pixels *pixels);

#endif

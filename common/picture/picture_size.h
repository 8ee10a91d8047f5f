/* The natural size of a PNG, JPEG, EPS, PDF or SVG picture, read without decoding it. */
#ifndef COMMON_PICTURE_PICTURE_SIZE_H
#define COMMON_PICTURE_PICTURE_SIZE_H

#include <stdbool.h>
#include <stddef.h>

enum picture_format { PICTURE_PNG, PICTURE_JPEG, PICTURE_EPS, PICTURE_PDF, PICTURE_SVG };

/* What must be done to a picture to show it. Each is 1 less than Exif's number for the same. */
enum orientation {
	UPRIGHT,
	FLIP_ACROSS,
	TURN_OVER,
	FLIP_DOWN,
	FLIP_ON_FALLING_DIAGONAL,
	TURN_RIGHT,
	FLIP_ON_RISING_DIAGONAL,
	TURN_LEFT,
	ORIENTATION_COUNT
};

struct picture_size {
	enum picture_format format;
	double left, bottom, right, top; /* the bounding box in points */
	enum orientation orientation;    /* of a photograph's pixels; the box allows for it */
};

/* The others are drawings, which only another program can paint. */
static inline bool picture_has_pixels(enum picture_format format)
{
	return format == PICTURE_PNG || format == PICTURE_JPEG;
}

/*
 * The six numbers, in the order of PostScript's and cairo's, of the matrix that takes a stored
 * picture to the one shown. Both fill the unit square, with y downwards.
 */
const double *orientation_matrix(enum orientation orientation);

bool orientation_swaps_sides(enum orientation orientation);

/* Returns NULL, or what is wrong with the file. */
const char *picture_size_read(const char *path, struct picture_size *size);

/* The same, but of an EPS file's two boxes it prefers the one with fractions. */
const char *picture_size_read_finely(const char *path, struct picture_size *size);

/* Narrows an EPS file's bytes to its PostScript, where a preview is packed in with it. */
void picture_unpack_eps(const char **bytes, size_t *length);

#endif

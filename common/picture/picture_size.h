/* The natural size of a PNG, JPEG, EPS or PDF picture, read without decoding it. */
#ifndef COMMON_PICTURE_PICTURE_SIZE_H
#define COMMON_PICTURE_PICTURE_SIZE_H

#include <stddef.h>

enum picture_format { PICTURE_PNG, PICTURE_JPEG, PICTURE_EPS, PICTURE_PDF };

struct picture_size {
	enum picture_format format;
	double left, bottom, right, top; /* the bounding box in points */
};

/* Returns NULL, or what is wrong with the file. */
const char *picture_size_read(const char *path, struct picture_size *size);

/* The same, but of an EPS file's two boxes it prefers the one with fractions. */
const char *picture_size_read_finely(const char *path, struct picture_size *size);

/* Narrows an EPS file's bytes to its PostScript, where a preview is packed in with it. */
void picture_unpack_eps(const char **bytes, size_t *length);

#endif

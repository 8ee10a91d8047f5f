/* Samples to the bytes of a PNG file, through libpng. Safe in any thread. */
#ifndef DRIVERS_DPNG_ENCODE_H
#define DRIVERS_DPNG_ENCODE_H

#include "drivers/picture/pixels.h"

void encode_png(const struct pixels *pixels, double dpi, struct buffer *file);

/* Whether `path` is a plain file that has just the chunks before its image that ours have. */
bool encode_wrote_file(const char *path);

#endif

#include "drivers/painter/reduction.h"

#include "common/base/diag.h"

#include <stdint.h>

enum { CHANNELS = 4 };

struct block {
	int left, top, right, bottom;
};

static void average(const unsigned char *data, size_t stride, struct block block,
		    unsigned char *mean)
{
	uint64_t count =
		(uint64_t)(block.right - block.left) * (uint64_t)(block.bottom - block.top);
	uint64_t sums[CHANNELS] = {0};

	for (int y = block.top; y < block.bottom; y++)
		for (int x = block.left; x < block.right; x++)
			for (int i = 0; i < CHANNELS; i++)
				sums[i] += data[stride * (size_t)y + (size_t)(x * CHANNELS + i)];
	for (int i = 0; i < CHANNELS; i++)
		mean[i] = (unsigned char)((sums[i] + count / 2) / count);
}

cairo_surface_t *reduction_of(cairo_surface_t *image, int width, int height)
{
	const unsigned char *data = cairo_image_surface_get_data(image);
	size_t stride = (size_t)cairo_image_surface_get_stride(image);
	int columns = cairo_image_surface_get_width(image);
	int rows = cairo_image_surface_get_height(image);
	cairo_surface_t *reduction =
		cairo_image_surface_create(cairo_image_surface_get_format(image), width, height);
	unsigned char *mean = cairo_image_surface_get_data(reduction);

	if (!mean)
		diag_fatal(NOWHERE, "out of memory");
	for (int y = 0; y < height; y++) {
		for (int x = 0; x < width; x++, mean += CHANNELS) {
			struct block block = {x * columns / width, y * rows / height,
					      (x + 1) * columns / width, (y + 1) * rows / height};

			average(data, stride, block, mean);
		}
	}
	cairo_surface_mark_dirty(reduction);
	return reduction;
}

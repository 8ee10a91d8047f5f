#include "drivers/picture/pixels.h"

#include <png.h>
#include <stdlib.h>

bool pixels_allocate(struct pixels *pixels, size_t width, size_t height, struct buffer *fault)
{
	if (width > PIXELS_MOST_ON_A_SIDE || height > PIXELS_MOST_ON_A_SIDE ||
	    width * height > PIXELS_MOST) {
		buffer_printf(fault, "%zu by %zu pixels is past the limit of %d in all, %d a side",
			      width, height, PIXELS_MOST, PIXELS_MOST_ON_A_SIDE);
		return false;
	}
	pixels->width = (int)width;
	pixels->height = (int)height;
	pixels->samples = memory_new(width * height, pixels_channels(pixels));
	return true;
}

void pixels_free(struct pixels *pixels)
{
	free(pixels->samples);
	*pixels = (struct pixels){0};
}

static bool png_failed(const png_image *image, struct pixels *pixels, struct buffer *fault)
{
	buffer_printf(fault, "damaged PNG: %s", image->message);
	pixels_free(pixels);
	return false;
}

bool pixels_from_png(const struct buffer *file, struct pixels *pixels, struct buffer *fault)
{
	png_image image = {.version = PNG_IMAGE_VERSION};

	*pixels = (struct pixels){0};
	if (!png_image_begin_read_from_memory(&image, file->bytes, file->length))
		return png_failed(&image, pixels, fault);
	image.format &= PNG_FORMAT_FLAG_COLOR | PNG_FORMAT_FLAG_ALPHA;
	image.flags |= PNG_IMAGE_FLAG_16BIT_sRGB; /* as browsers take a file that does not say */
	pixels->colours = image.format & PNG_FORMAT_FLAG_COLOR ? 3 : 1;
	pixels->alpha = image.format & PNG_FORMAT_FLAG_ALPHA;
	if (!pixels_allocate(pixels, image.width, image.height, fault)) {
		png_image_free(&image);
		return false;
	}
	if (!png_image_finish_read(&image, NULL, pixels->samples, 0, NULL))
		return png_failed(&image, pixels, fault);
	return true;
}

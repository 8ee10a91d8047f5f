#include "drivers/dpng/encode.h"

#include "common/base/diag.h"

#include <math.h>
#include <png.h>
#include <stdio.h>
#include <sys/stat.h>

enum { COMPRESSION_LEVEL = 4 }; /* zlib's usual 6 saves 2% more, in half as long again */

static const double metres_in_an_inch = 0.0254;

/* The samples are sound and go to memory, so only the lack of that can bring us here. */
static _Noreturn void fail(png_structp png, const char *message)
{
	(void)png;
	diag_fatal(NOWHERE, "cannot encode a PNG: %s", message);
}

static void collect(png_structp png, png_bytep bytes, size_t length)
{
	buffer_add(png_get_io_ptr(png), bytes, length);
}

static void describe(png_structp png, png_infop info, const struct pixels *pixels, double dpi)
{
	png_uint_32 pixels_in_a_metre = (png_uint_32)lround(dpi / metres_in_an_inch);
	int type = (pixels->colours == 3 ? PNG_COLOR_MASK_COLOR : 0) |
		   (pixels->alpha ? PNG_COLOR_MASK_ALPHA : 0);

	png_set_IHDR(png, info, (png_uint_32)pixels->width, (png_uint_32)pixels->height, 8, type,
		     PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
	png_set_pHYs(png, info, pixels_in_a_metre, pixels_in_a_metre, PNG_RESOLUTION_METER);
}

void encode_png(const struct pixels *pixels, double dpi, struct buffer *file)
{
	png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, fail, NULL);
	png_infop info = png_create_info_struct(png);
	size_t stride = (size_t)pixels->width * pixels_channels(pixels);

	if (!info)
		fail(png, "out of memory");
	png_set_write_fn(png, file, collect, NULL);
	describe(png, info, pixels, dpi);

	/* Text is the same few shapes over and over, which a filter would only disguise. */
	png_set_filter(png, 0, PNG_FILTER_NONE);
	png_set_compression_level(png, COMPRESSION_LEVEL);
	png_write_info(png, info);
	for (int y = 0; y < pixels->height; y++)
		png_write_row(png, pixels->samples + stride * (size_t)y);
	png_write_end(png, NULL);
	png_destroy_write_struct(&png, &info);
}

bool encode_wrote_file(const char *path)
{
	/* Where the names of the first three chunks stand, since the first two have fixed sizes. */
	enum { HEADER = 12, RESOLUTION = 37, IMAGE = 58, NAME_LENGTH = 4 };
	char start[IMAGE + NAME_LENGTH];
	struct stat status;
	FILE *file =
		lstat(path, &status) == 0 && S_ISREG(status.st_mode) ? fopen(path, "rb") : NULL;

	if (!file)
		return false;

	bool whole = fread(start, sizeof(start), 1, file) == 1;

	fclose(file);
	return whole && memcmp(start + HEADER, "IHDR", NAME_LENGTH) == 0 &&
	       memcmp(start + RESOLUTION, "pHYs", NAME_LENGTH) == 0 &&
	       memcmp(start + IMAGE, "IDAT", NAME_LENGTH) == 0;
}

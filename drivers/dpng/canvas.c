#include "drivers/dpng/canvas.h"

#include "common/base/diag.h"

struct area canvas_whole(cairo_surface_t *canvas)
{
	return (struct area){0, 0, cairo_image_surface_get_width(canvas),
			     cairo_image_surface_get_height(canvas)};
}

cairo_surface_t *canvas_blank(cairo_surface_t *old, int width, int height, bool transparent)
{
	cairo_surface_t *canvas = old;

	if (!old || cairo_surface_status(old) || canvas_whole(old).width != width ||
	    canvas_whole(old).height != height) {
		cairo_surface_destroy(old);
		canvas = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
	}
	if (cairo_surface_status(canvas))
		diag_fatal(NOWHERE, "cannot make an image of %d by %d pixels: %s", width, height,
			   cairo_status_to_string(cairo_surface_status(canvas)));
	cairo_surface_flush(canvas);
	memset(cairo_image_surface_get_data(canvas), transparent ? 0 : 0xFF,
	       (size_t)cairo_image_surface_get_stride(canvas) * (size_t)height);
	cairo_surface_mark_dirty(canvas);
	return canvas;
}

static const uint32_t *row_of(cairo_surface_t *canvas, int y)
{
	size_t stride = (size_t)cairo_image_surface_get_stride(canvas);

	return (const uint32_t *)(cairo_image_surface_get_data(canvas) + stride * (size_t)y);
}

struct area canvas_ink(cairo_surface_t *canvas, bool transparent)
{
	struct area whole = canvas_whole(canvas);
	uint32_t ground = transparent ? 0 : UINT32_MAX;
	int left = whole.width, right = 0, top = -1, bottom = 0;

	for (int y = 0; y < whole.height; y++) {
		const uint32_t *row = row_of(canvas, y);
		int start = 0, end = whole.width;

		while (start < end && row[start] == ground)
			start++;
		if (start == end)
			continue;
		while (row[end - 1] == ground)
			end--;
		left = start < left ? start : left;
		right = end > right ? end : right;
		top = top < 0 ? y : top;
		bottom = y + 1;
	}
	return top < 0 ? (struct area){0, 0, 1, 1}
		       : (struct area){left, top, right - left, bottom - top};
}

static bool has_colour(cairo_surface_t *canvas, struct area area)
{
	for (int y = area.top; y < area.top + area.height; y++) {
		const uint32_t *row = row_of(canvas, y) + area.left;
		uint32_t differences = 0;

		for (int x = 0; x < area.width; x++)
			differences |= row[x] ^ row[x] >> 8;
		if (differences & 0xFFFF)
			return true;
	}
	return false;
}

static void convert_row(const uint32_t *row, const struct pixels *pixels, unsigned char *samples)
{
	for (int x = 0; x < pixels->width; x++) {
		uint32_t pixel = row[x];
		uint32_t alpha = pixel >> 24;

		for (int shift = 8 * (pixels->colours - 1); shift >= 0; shift -= 8) {
			uint32_t value = pixel >> shift & 0xFF;

			if (alpha && alpha < 255)
				value = (value * 255 + alpha / 2) / alpha;
			*samples++ = (unsigned char)value;
		}
		if (pixels->alpha)
			*samples++ = (unsigned char)alpha;
	}
}

/* Nearly every page is black on white. */
static void convert_grey_row(const uint32_t *row, int width, unsigned char *samples)
{
	for (int x = 0; x < width; x++)
		samples[x] = (unsigned char)row[x];
}

struct pixels canvas_to_samples(cairo_surface_t *canvas, struct area area, bool transparent)
{
	struct pixels pixels = {area.width, area.height, has_colour(canvas, area) ? 3 : 1,
				transparent, cairo_image_surface_get_data(canvas)};
	size_t stride = (size_t)area.width * pixels_channels(&pixels);

	/* A pixel's samples never lie beyond it, so none is overwritten before it is read. */
	for (int y = 0; y < area.height; y++) {
		const uint32_t *row = row_of(canvas, area.top + y) + area.left;
		unsigned char *samples = pixels.samples + stride * (size_t)y;

		if (pixels_channels(&pixels) == 1)
			convert_grey_row(row, area.width, samples);
		else
			convert_row(row, &pixels, samples);
	}
	return pixels;
}

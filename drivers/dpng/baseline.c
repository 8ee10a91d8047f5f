#include "drivers/dpng/baseline.h"

#include <stdlib.h>

/* Of 255: room for the rounding of another release of cairo, and too little to see. */
enum { TOLERANCE = 8 };

/* A pixel as it shows on white paper. */
struct shade {
	int rgb[3];
	int alpha;
};

static struct shade shade_at(const struct pixels *pixels, int x, int y)
{
	struct shade shade = {{255, 255, 255}, pixels->alpha ? 0 : 255};

	if (x >= pixels->width || y >= pixels->height)
		return shade;

	size_t index = (size_t)y * (size_t)pixels->width + (size_t)x;
	const unsigned char *sample = pixels->samples + index * pixels_channels(pixels);

	shade.alpha = pixels->alpha ? sample[pixels->colours] : 255;
	for (int i = 0; i < 3; i++)
		shade.rgb[i] -= (255 - sample[pixels->colours == 3 ? i : 0]) * shade.alpha / 255;
	return shade;
}

static bool shades_differ(const struct shade *a, const struct shade *b)
{
	for (int i = 0; i < 3; i++)
		if (abs(a->rgb[i] - b->rgb[i]) > TOLERANCE)
			return true;
	return abs(a->alpha - b->alpha) > TOLERANCE;
}

static int lightness(const struct shade *shade)
{
	return (shade->rgb[0] + shade->rgb[1] + shade->rgb[2]) / 3;
}

/* Red where ink has gone, blue where it has come, and the rest of the page pale. */
static bool highlight_pixel(struct shade old, struct shade new, unsigned char *rgb)
{
	static const unsigned char gone[3] = {220, 0, 0}, come[3] = {0, 70, 255};
	bool changed = shades_differ(&old, &new);

	if (changed)
		memcpy(rgb, lightness(&new) > lightness(&old) ? gone : come, 3);
	else
		memset(rgb, 255 - (255 - lightness(&new)) / 4, 3);
	return changed;
}

/* Returns the number of pixels that have changed. */
static size_t highlight_changes(const struct pixels *old, const struct pixels *new,
				struct pixels *highlight)
{
	unsigned char *rgb = highlight->samples;
	size_t count = 0;

	for (int y = 0; y < highlight->height; y++)
		for (int x = 0; x < highlight->width; x++, rgb += 3)
			count += highlight_pixel(shade_at(old, x, y), shade_at(new, x, y), rgb);
	return count;
}

static bool same_size(const struct pixels *a, const struct pixels *b)
{
	return a->width == b->width && a->height == b->height;
}

static bool identical(const struct pixels *a, const struct pixels *b)
{
	size_t size = (size_t)a->width * (size_t)a->height * pixels_channels(a);

	return same_size(a, b) && a->colours == b->colours && a->alpha == b->alpha &&
	       memcmp(a->samples, b->samples, size) == 0;
}

static bool read_baseline(const char *path, struct pixels *baseline, struct buffer *fault)
{
	struct buffer file = {0};
	int error = buffer_add_file(&file, path);
	bool readable = !error && pixels_from_png(&file, baseline, fault);

	if (error)
		buffer_add_string(fault, strerror(error));
	buffer_free(&file);
	return readable;
}

static size_t larger(int a, int b)
{
	return (size_t)(a > b ? a : b);
}

static void compare(const struct pixels *baseline, const struct pixels *page,
		    struct buffer *verdict, struct pixels *highlight)
{
	size_t count = 0;

	*highlight = (struct pixels){.colours = 3};
	if (pixels_allocate(highlight, larger(baseline->width, page->width),
			    larger(baseline->height, page->height), verdict))
		count = highlight_changes(baseline, page, highlight);
	if (verdict->length)
		return;
	if (!page->width)
		buffer_add_string(verdict, "the document no longer has this page");
	else if (!same_size(baseline, page))
		buffer_printf(verdict, "the page is now %d by %d pixels, not %d by %d", page->width,
			      page->height, baseline->width, baseline->height);
	else if (count)
		buffer_printf(verdict, "the page has changed in %zu pixels", count);
	else
		pixels_free(highlight);
}

bool baseline_matches(const char *path, const struct pixels *page, struct buffer *verdict,
		      struct pixels *highlight)
{
	struct pixels baseline = {0};

	*highlight = (struct pixels){0};
	if (!read_baseline(path, &baseline, verdict) || !identical(&baseline, page))
		compare(&baseline, page, verdict, highlight);
	pixels_free(&baseline);
	return !verdict->length;
}

#include "drivers/painter/images.h"

#include "drivers/painter/reach.h"
#include "drivers/painter/reduction.h"

#include <math.h>
#include <stdlib.h>
#include <sys/stat.h>

enum {
	MOST_FILE_MEGABYTES = 200,
	MOST_PAGE_PIXELS = 100 * 1000 * 1000,
	MOST_KEPT_PIXELS = 8 * 1000 * 1000,
	OVERSAMPLING = 2,
	VECTOR_DPI = 300, /* for a drawing on a vector surface */
};

void images_identify(const struct page_picture *picture, struct buffer *key)
{
	const struct picture_size *size = &picture->size;

	buffer_printf(key, "%g %g %g %g %s", size->left, size->bottom, size->right, size->top,
		      picture->path);
}

void images_report(const struct page_picture *picture, enum conversion result, struct buffer *fault)
{
	void (*report)(struct place, const char *, ...) =
		result == CONVERTER_NOT_INSTALLED ? diag_warning : diag_error;

	report(picture->place, "cannot show picture '%s': %s", picture->name, buffer_string(fault));
}

void images_attach(cairo_surface_t *image, const char *mime_type, struct buffer *data)
{
	size_t length = data->length;
	unsigned char *bytes = (unsigned char *)buffer_take(data);

	if (cairo_surface_set_mime_data(image, mime_type, bytes, length, free, bytes))
		free(bytes);
}

static uint32_t premultiplied(const struct pixels *pixels, const unsigned char *sample)
{
	uint32_t alpha = pixels->alpha ? sample[pixels->colours] : 255;
	uint32_t pixel = alpha;

	for (int i = 0; i < 3; i++)
		pixel = pixel << 8 | (sample[pixels->colours == 3 ? i : 0] * alpha + 127) / 255;
	return pixel;
}

static cairo_surface_t *surface_of(const struct pixels *pixels)
{
	cairo_surface_t *image =
		cairo_image_surface_create(pixels->alpha ? CAIRO_FORMAT_ARGB32 : CAIRO_FORMAT_RGB24,
					   pixels->width, pixels->height);
	uint32_t *data = (uint32_t *)cairo_image_surface_get_data(image);
	size_t count = (size_t)pixels->width * (size_t)pixels->height;

	if (!data)
		diag_fatal(NOWHERE, "out of memory");
	for (size_t i = 0; i < count; i++)
		data[i] = premultiplied(pixels, pixels->samples + i * pixels_channels(pixels));
	cairo_surface_mark_dirty(image);
	return image;
}

/* CMYK that is not inverted is so rare that dcairo takes every CMYK image for inverted. */
static bool can_be_passed_on(const struct jpeg_coding *coding)
{
	return coding->portable && (coding->components != 4 || coding->inverted);
}

static bool read_file(const char *path, struct buffer *file, struct buffer *fault)
{
	struct stat status;

	if (stat(path, &status) == 0 && status.st_size > MOST_FILE_MEGABYTES * 1000 * 1000) {
		buffer_printf(fault, "it is past the limit of %d MB", MOST_FILE_MEGABYTES);
		return false;
	}

	int error = buffer_add_file(file, path);

	if (error)
		buffer_add_string(fault, strerror(error));
	return !error;
}

static cairo_surface_t *decode(const struct images *images, const struct page_picture *picture,
			       struct buffer *fault)
{
	struct buffer file = {0};
	struct pixels pixels = {0};
	struct jpeg_coding coding = {0};
	bool decoded = read_file(picture->path, &file, fault) &&
		       (picture->size.format == PICTURE_PNG
				? pixels_from_png(&file, &pixels, fault)
				: pixels_from_jpeg(&file, &pixels, &coding, fault));

	if (images->dpi || !can_be_passed_on(&coding))
		buffer_free(&file);

	cairo_surface_t *image = decoded ? surface_of(&pixels) : NULL;

	if (image && file.length)
		images_attach(image, CAIRO_MIME_TYPE_JPEG, &file);
	pixels_free(&pixels);
	buffer_free(&file);
	return image;
}

/* How many pixels give all the detail that can be shown along a side of so many points. */
static int pixels_along(const struct images *images, double points)
{
	double count =
		ceil(fabs(points) * (images->dpi ? images->dpi * OVERSAMPLING : VECTOR_DPI) / 72);

	return (int)fmax(1, fmin(count, sqrt(PIXELS_MOST)));
}

static cairo_surface_t *load(const struct images *images, const struct page_picture *picture,
			     int width, int height)
{
	enum conversion result = CONVERSION_FAILED;
	struct buffer fault = {0};
	struct pixels pixels = {0};
	cairo_surface_t *image = NULL;

	if (images->page_pixels > MOST_PAGE_PIXELS)
		buffer_printf(&fault, "the page's pictures are past the limit of %d pixels",
			      MOST_PAGE_PIXELS);
	else if (!width)
		image = decode(images, picture, &fault);
	else
		result = convert_to_pixels(picture->path, &picture->size, width, height, &pixels,
					   &fault);
	if (result == CONVERSION_DONE)
		image = surface_of(&pixels);
	if (!image)
		images_report(picture, result, &fault);
	pixels_free(&pixels);
	buffer_free(&fault);
	return image;
}

static void release(void *image)
{
	cairo_surface_destroy(image);
}

void images_free(struct images *images)
{
	table_free(&images->kept, release);
	images->kept = (struct table){0};
	images->kept_pixels = 0;
}

void images_begin_page(struct images *images)
{
	images->page_pixels = 0;
}

static void keep(struct images *images, struct buffer *key, cairo_surface_t *image)
{
	size_t count = (size_t)cairo_image_surface_get_width(image) *
		       (size_t)cairo_image_surface_get_height(image);

	table_enter(&images->kept, key->bytes, key->length)->value = image;
	images->kept_pixels += count;
	images->page_pixels += count;

	/* So that a PDF holds it once, even if it is decoded again. */
	images_attach(image, CAIRO_MIME_TYPE_UNIQUE_ID, key);
}

cairo_surface_t *images_get(struct images *images, const struct page_picture *picture)
{
	bool has_pixels = picture_has_pixels(picture->size.format);
	int width = has_pixels ? 0 : pixels_along(images, picture->box.right - picture->box.left);
	int height = has_pixels ? 0 : pixels_along(images, picture->box.bottom - picture->box.top);
	struct buffer key = {0};

	buffer_printf(&key, "%d %d ", width, height);
	images_identify(picture, &key);

	cairo_surface_t *image = table_get(&images->kept, key.bytes, key.length);

	if (!image) {
		if (images->kept_pixels > MOST_KEPT_PIXELS)
			images_free(images);
		image = load(images, picture, width, height);
		if (image)
			keep(images, &key, image);
	}
	buffer_free(&key);
	return image;
}

/* How many of an image's pixels are worth keeping along a side of so many points. */
static int worth_keeping(const struct images *images, int count, double points)
{
	int enough = pixels_along(images, points);

	return images->dpi && count / 2 > enough ? enough : count;
}

/* Maps the image's pixels on to the unit square, and turns it upright there. */
static void orient(cairo_t *cairo, enum orientation orientation, int columns, int rows)
{
	const double *turn = orientation_matrix(orientation);

	cairo_transform(cairo,
			&(cairo_matrix_t){turn[0], turn[1], turn[2], turn[3], turn[4], turn[5]});
	cairo_scale(cairo, 1.0 / columns, 1.0 / rows);
}

/* A PNG is often a screenshot. On a raster, uneven pixels would show unless each is enlarged. */
static bool wants_sharp_pixels(const struct images *images, const struct page_picture *picture,
			       int columns)
{
	double enlargement = (picture->box.right - picture->box.left) * images->dpi / 72 / columns;

	return picture->size.format == PICTURE_PNG && (!images->dpi || enlargement >= 2);
}

void images_paint(const struct images *images, cairo_t *cairo, cairo_surface_t *image,
		  const struct page_picture *picture)
{
	struct box box = picture->box;
	bool on_its_side = orientation_swaps_sides(picture->size.orientation);
	struct point corner = point_within_reach((struct point){box.left, box.top});
	double width = within_reach(box.right) - corner.x;
	double height = within_reach(box.bottom) - corner.y;
	double unseen = images->dpi ? 72 / images->dpi / 2 : 0.01;
	int columns = worth_keeping(images, cairo_image_surface_get_width(image),
				    on_its_side ? height : width);
	int rows = worth_keeping(images, cairo_image_surface_get_height(image),
				 on_its_side ? width : height);

	if (fabs(width) < unseen || fabs(height) < unseen)
		return;
	if (columns < cairo_image_surface_get_width(image) ||
	    rows < cairo_image_surface_get_height(image))
		image = reduction_of(image, columns, rows);
	else
		cairo_surface_reference(image);
	cairo_save(cairo);
	cairo_translate(cairo, corner.x, corner.y);
	cairo_scale(cairo, width, height);
	orient(cairo, picture->size.orientation, columns, rows);
	cairo_set_source_surface(cairo, image, 0, 0);
	if (wants_sharp_pixels(images, picture, columns))
		cairo_pattern_set_filter(cairo_get_source(cairo), CAIRO_FILTER_NEAREST);
	cairo_surface_destroy(image);

	/* Padding keeps the edges from fading; on a vector surface it would cost us the JPEG. */
	if (images->dpi) {
		cairo_pattern_set_extend(cairo_get_source(cairo), CAIRO_EXTEND_PAD);
		cairo_rectangle(cairo, 0, 0, columns, rows);
		cairo_fill(cairo);
	} else {
		cairo_paint(cairo);
	}
	cairo_restore(cairo);
}

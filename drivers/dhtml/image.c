/* An image from a file, which goes into the page itself so that the page stands alone. */
#include "common/picture/picture_size.h"
#include "common/system/confine.h"
#include "drivers/control/words.h"
#include "drivers/dhtml/page.h"
#include "drivers/picture/convert.h"

#include <math.h>
#include <png.h>
#include <stdlib.h>

enum { IMAGE_BYTES_MAX = 1 << 28, PIXELS_PER_POINT = 3, SIDE_MAX = 4000 };

static void add_base64(struct buffer *out, const struct buffer *data)
{
	static const char digits[] =
		"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

	for (size_t i = 0; i < data->length; i += 3) {
		size_t count = data->length - i < 3 ? data->length - i : 3;
		uint32_t bits = 0;

		for (size_t j = 0; j < 3; j++)
			bits = bits << 8 | (j < count ? (unsigned char)data->bytes[i + j] : 0);
		for (size_t j = 0; j < 4; j++)
			buffer_add_byte(out, j <= count ? digits[bits >> (18 - 6 * j) & 63] : '=');
	}
}

static void encode_png(const struct pixels *pixels, struct buffer *data)
{
	png_image image = {.version = PNG_IMAGE_VERSION,
			   .width = (png_uint_32)pixels->width,
			   .height = (png_uint_32)pixels->height,
			   .format = (pixels->colours > 1 ? PNG_FORMAT_FLAG_COLOR : 0) |
				     (pixels->alpha ? PNG_FORMAT_FLAG_ALPHA : 0)};
	png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);

	if (png_image_write_to_memory(&image, buffer_room(data, size), &size, false,
				      pixels->samples, 0, NULL))
		data->length += size;
}

/* A browser shows neither EPS nor PDF within a page. */
static void paint_as_png(const char *path, const struct picture_size *size, struct buffer *data,
			 struct buffer *fault)
{
	double width = size->right - size->left;
	double height = size->top - size->bottom;
	double scale = fmin(PIXELS_PER_POINT, SIDE_MAX / fmax(fmax(width, height), 1));
	struct pixels pixels = {0};

	convert_to_pixels(path, size, (int)fmax(width * scale, 1), (int)fmax(height * scale, 1),
			  &pixels, fault);
	if (!fault->length)
		encode_png(&pixels, data);
	pixels_free(&pixels);
}

/* Returns its media type; `fault` gets words if it cannot be had. */
static const char *read_image(const struct html_options *options, const char *name,
			      struct buffer *data, struct buffer *fault)
{
	char *path = search_path_find(&options->picture_path, name);
	struct picture_size size = {0};
	const char *trouble = path ? NULL : "it cannot be found";

	if (path && options->untrusted && !confine_allows(&options->picture_roots, path))
		trouble = "--untrusted forbids what is outside the document's tree";
	if (!trouble)
		trouble = picture_size_read(path, &size);
	if (!trouble && options->untrusted && !picture_has_pixels(size.format))
		trouble = "--untrusted forbids EPS, PDF and SVG pictures";
	if (trouble)
		buffer_add_string(fault, trouble);
	else if (size.format == PICTURE_EPS || size.format == PICTURE_PDF)
		paint_as_png(path, &size, data, fault);
	else if (buffer_add_file(data, path))
		buffer_add_string(fault, "it cannot be read");
	free(path);
	return size.format == PICTURE_JPEG  ? "jpeg"
	       : size.format == PICTURE_SVG ? "svg+xml"
					    : "png";
}

void image_write(struct page *page, const struct piece *image, const char *description)
{
	enum { PIXELS_PER_INCH = 96 };
	const struct document *document = page->document;
	const char *name = piece_text(document, image);
	struct buffer data = {0};
	struct buffer fault = {0};
	const char *type = read_image(document->options, name, &data, &fault);

	page->image_bytes += data.length;
	if (page->image_bytes > IMAGE_BYTES_MAX)
		diag_past_limit(NOWHERE, "bytes of pictures", IMAGE_BYTES_MAX);
	if (fault.length)
		diag_error(NOWHERE, "cannot use the picture '%s': %s", name, buffer_string(&fault));
	bool is_linked = image->link && page_begin_link(page, image->link);
	char *words = words_clean(description ? description : name);

	page_add_markup(page, fault.length ? "<span class=\"box\">" : "<img alt=\"");
	page_add_string(page, words);
	if (!fault.length) {
		buffer_printf(&page->out, "\" width=\"%.0f\" src=\"data:image/%s;base64,",
			      (double)image->width * PIXELS_PER_INCH / document->resolution, type);
		add_base64(&page->out, &data);
	}
	page_add_markup(page, fault.length ? "</span>" : "\">");
	if (is_linked)
		page_add_markup(page, "</a>");
	free(words);
	buffer_free(&data);
	buffer_free(&fault);
}

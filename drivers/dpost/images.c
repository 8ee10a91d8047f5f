#include "drivers/dpost/images.h"

#include "drivers/picture/convert.h"

#include <stdlib.h>
#include <zlib.h>

enum { OPAQUE = 255, END_OF_JOB = 4 };

/* Each picture's code fills the square from (0, 0) to (1, 1). */

static void write_eps(struct images *images, const struct page_picture *picture, const char *bytes,
		      size_t length, struct point origin)
{
	struct writer *writer = &images->last_code;

	picture_unpack_eps(&bytes, &length);
	needs_read(&images->needs, (struct span){bytes, length});
	if (picture->size.format != PICTURE_EPS)
		writer_word(writer, "0 0 1 1 rectclip");
	if (length && bytes[0] == END_OF_JOB) {
		bytes++;
		length--;
	}
	while (length && (bytes[length - 1] == END_OF_JOB || strchr("\r\n", bytes[length - 1])))
		length--;
	writer_point(writer, origin);
	writer_number(writer, picture->size.right - picture->size.left, 6);
	writer_number(writer, picture->size.top - picture->size.bottom, 6);
	writer_word(writer, "enter");
	writer_text_comment(writer, "BeginDocument", picture->name);
	writer_lines(writer, bytes, length);
	writer_line(writer, "%%%%EndDocument");
	writer_line(writer, "dpost/leave get exec");
}

static void write_image_dictionary(struct writer *writer, const struct pixels *pixels,
				   int components, bool inverted)
{
	writer_line(writer, "<</ImageType 1/Width %d/Height %d/ImageMatrix[%d 0 0 %d 0 %d]",
		    pixels->width, pixels->height, pixels->width, -pixels->height, pixels->height);
	writer_word(writer, "/BitsPerComponent 8/Decode[");
	for (int i = 0; i < components; i++)
		writer_word(writer, inverted ? "1 0" : "0 1");
	writer_word(writer, "]>>");
}

static void write_colour_space(struct writer *writer, int components)
{
	writer_line(writer, "/Device%s setcolorspace",
		    components == 1   ? "Gray"
		    : components == 3 ? "RGB"
				      : "CMYK");
}

static void write_image_data(struct writer *writer, const char *filter, const void *bytes,
			     size_t length)
{
	writer_line(writer, "/%s picture", filter);
	writer_base85(writer, bytes, length);
	writer_end_line(writer);
}

/*
 * PostScript can only leave a pixel out, so each is blended with white paper, and its alpha
 * becomes a mask that comes first.
 */
static void alpha_to_mask(struct pixels *pixels)
{
	size_t count = (size_t)pixels->width * (size_t)pixels->height;
	unsigned char *pixel = pixels->samples;

	for (size_t i = 0; i < count; i++, pixel += pixels_channels(pixels)) {
		int alpha = pixel[pixels->colours];

		for (int k = pixels->colours; k > 0; k--)
			pixel[k] =
				(unsigned char)(OPAQUE - (OPAQUE - pixel[k - 1]) * alpha / OPAQUE);
		pixel[0] = alpha ? 0 : OPAQUE;
	}
}

static void write_pixels(struct images *images, struct pixels *pixels, struct writer *writer)
{
	size_t length = (size_t)pixels->width * (size_t)pixels->height * pixels_channels(pixels);
	uLongf packed_length = compressBound(length);
	unsigned char *packed = memory_new(packed_length, 1);

	write_colour_space(writer, pixels->colours);
	if (pixels->alpha) {
		alpha_to_mask(pixels);
		writer_word(writer, "<</ImageType 3/InterleaveType 1/MaskDict");
		write_image_dictionary(writer, pixels, 1, false);
		writer_word(writer, "/DataDict");
	}
	write_image_dictionary(writer, pixels, pixels->colours, false);
	writer_word(writer, pixels->alpha ? ">> dup/DataDict get" : "dup");
	if (compress2(packed, &packed_length, pixels->samples, length, Z_BEST_SPEED) != Z_OK)
		diag_fatal(NOWHERE, "out of memory");
	write_image_data(writer, "FlateDecode", packed, packed_length);
	free(packed);
	images->needs.level_3 = true;
}

/* A JPEG is decoded even where it is passed on, since a damaged one would stop the printer. */
static bool write_raster(struct images *images, const struct page_picture *picture,
			 const struct buffer *file, struct buffer *fault)
{
	struct writer *writer = &images->last_code;
	struct pixels pixels = {0};
	struct jpeg_coding coding = {0};

	if (picture->size.format == PICTURE_PNG ? !pixels_from_png(file, &pixels, fault)
						: !pixels_from_jpeg(file, &pixels, &coding, fault))
		return false;
	images->pixels_decoded += (size_t)pixels.width * (size_t)pixels.height;
	if (coding.portable && !coding.progressive) {
		write_colour_space(writer, coding.components);
		write_image_dictionary(writer, &pixels, coding.components, coding.inverted);
		writer_word(writer, "dup");
		write_image_data(writer, "DCTDecode", file->bytes, file->length);
	} else {
		write_pixels(images, &pixels, writer);
	}
	pixels_free(&pixels);
	return true;
}

static bool write_converted(struct images *images, const struct page_picture *picture)
{
	struct buffer eps = {0};
	struct buffer fault = {0};
	enum conversion result = convert_to_eps(picture->path, &picture->size, &eps, &fault);

	if (result == CONVERSION_DONE)
		write_eps(images, picture, eps.bytes, eps.length, (struct point){0, 0});
	else
		(result == CONVERSION_FAILED ? diag_error : diag_warning)(
			picture->place, "cannot show the picture '%s': %s", picture->name,
			buffer_string(&fault));
	buffer_free(&eps);
	buffer_free(&fault);
	return result == CONVERSION_DONE;
}

static bool write_file(struct images *images, const struct page_picture *picture)
{
	struct buffer file = {0};
	struct buffer fault = {0};
	int failure = buffer_add_file(&file, picture->path);
	bool written = !failure;

	if (failure)
		buffer_add_string(&fault, strerror(failure));
	else if (picture->size.format == PICTURE_EPS)
		write_eps(images, picture, file.bytes, file.length,
			  (struct point){picture->size.left, picture->size.bottom});
	else
		written = write_raster(images, picture, &file, &fault);
	if (!written)
		diag_error(picture->place, "cannot show the picture '%s': %s", picture->name,
			   buffer_string(&fault));
	buffer_free(&file);
	buffer_free(&fault);
	return written;
}

static bool is_last(const struct images *images, const struct page_picture *picture)
{
	const struct picture_size *last = &images->last_size;

	return images->last_path && strcmp(images->last_path, picture->path) == 0 &&
	       last->left == picture->size.left && last->bottom == picture->size.bottom &&
	       last->right == picture->size.right && last->top == picture->size.top;
}

static void forget_last(struct images *images)
{
	free(images->last_path);
	images->last_path = NULL;
	buffer_free(&images->last_code.code);
	images->last_code.line_start = 0;
}

/* The orientation's matrix has y downwards, and so stands between two flips. */
static void write_orientation(struct writer *writer, enum orientation orientation)
{
	writer_word(writer, "[1 0 0 -1 0 1]dup concat[");
	for (int i = 0; i < 6; i++)
		writer_number(writer, orientation_matrix(orientation)[i], 0);
	writer_word(writer, "]concat concat");
}

bool images_paint(struct images *images, const struct page_picture *picture, struct writer *writer)
{
	struct box box = picture->box;

	if (!is_last(images, picture)) {
		bool is_foreign =
			picture->size.format == PICTURE_PDF || picture->size.format == PICTURE_SVG;

		forget_last(images);
		if (!(is_foreign ? write_converted : write_file)(images, picture))
			return false;
		images->last_path = string_copy(picture->path);
		images->last_size = picture->size;
	}
	writer_word(writer, "gsave");
	writer_point(writer, (struct point){box.left, box.bottom});
	writer_word(writer, "translate");
	writer_point(writer, (struct point){box.right - box.left, box.top - box.bottom});
	writer_word(writer, "scale");
	if (picture->size.orientation != UPRIGHT)
		write_orientation(writer, picture->size.orientation);
	writer_lines(writer, images->last_code.code.bytes, images->last_code.code.length);
	writer_word(writer, "grestore");
	return true;
}

void images_free(struct images *images)
{
	forget_last(images);
	command_free(&images->needs.resources);
}

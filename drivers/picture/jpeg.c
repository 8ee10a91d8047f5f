/* The JPEG half of pixels.h. */
#include "drivers/picture/pixels.h"

#include <setjmp.h>
#include <stdio.h>

#include <jpeglib.h>

#include <jerror.h>

/* Each scan is a pass over the whole picture, so a small file of very many would take hours. */
enum { MOST_SCANS = 64 };

struct decoder {
	struct jpeg_decompress_struct jpeg;
	struct jpeg_error_mgr errors;
	struct jpeg_progress_mgr progress;
	struct buffer *fault;
	jmp_buf failure;
};

static _Noreturn void fail(j_common_ptr jpeg)
{
	struct decoder *decoder = jpeg->client_data;
	char message[JMSG_LENGTH_MAX];

	jpeg->err->format_message(jpeg, message);
	buffer_printf(decoder->fault, "damaged JPEG: %s", message);
	longjmp(decoder->failure, 1);
}

/* libjpeg only warns when part of the picture is lost, and paints that part grey. */
static void fail_on_loss(j_common_ptr jpeg, int level)
{
	int code = jpeg->err->msg_code;

	if (level < 0 && code != JWRN_EXTRANEOUS_DATA && code != JWRN_JFIF_MAJOR &&
	    code != JWRN_ADOBE_XFORM && code != JWRN_NOT_SEQUENTIAL)
		fail(jpeg);
}

static void count_scans(j_common_ptr jpeg)
{
	struct decoder *decoder = jpeg->client_data;

	if (decoder->jpeg.input_scan_number > MOST_SCANS) {
		buffer_printf(decoder->fault, "it is past the limit of %d scans", MOST_SCANS);
		longjmp(decoder->failure, 1);
	}
}

static void convert_inks(const unsigned char *inks, bool inverted, int width, unsigned char *row)
{
	int flip = inverted ? 0 : 255;

	for (int x = 0; x < width; x++, inks += 4)
		for (int i = 0; i < 3; i++)
			*row++ = (unsigned char)((inks[i] ^ flip) * (inks[3] ^ flip) / 255);
}

static void read_rows(struct jpeg_decompress_struct *jpeg, bool inverted, struct pixels *pixels)
{
	size_t stride = (size_t)pixels->width * pixels_channels(pixels);
	JSAMPARRAY inks =
		jpeg->mem->alloc_sarray((j_common_ptr)jpeg, JPOOL_IMAGE, 4 * jpeg->output_width, 1);

	while (jpeg->output_scanline < jpeg->output_height) {
		JSAMPROW row = pixels->samples + stride * jpeg->output_scanline;

		if (jpeg->out_color_space == JCS_CMYK) {
			jpeg_read_scanlines(jpeg, inks, 1);
			convert_inks(inks[0], inverted, pixels->width, row);
		} else {
			jpeg_read_scanlines(jpeg, &row, 1);
		}
	}
}

static bool decode(struct decoder *decoder, const struct buffer *file, struct pixels *pixels,
		   struct jpeg_coding *coding)
{
	struct jpeg_decompress_struct *jpeg = &decoder->jpeg;

	if (setjmp(decoder->failure))
		return false;
	jpeg_create_decompress(jpeg);
	jpeg->progress = &decoder->progress;
	jpeg_mem_src(jpeg, (const unsigned char *)file->bytes, file->length);
	jpeg_read_header(jpeg, TRUE);
	*coding = (struct jpeg_coding){
		.components = jpeg->num_components,
		.inverted = jpeg->num_components == 4 && jpeg->saw_Adobe_marker,
		.portable = !jpeg->arith_code,
		.progressive = jpeg->progressive_mode,
	};
	pixels->colours = coding->components == 1 ? 1 : 3;
	if (coding->components != 4)
		jpeg->out_color_space = coding->components == 1 ? JCS_GRAYSCALE : JCS_RGB;
	if (!pixels_allocate(pixels, jpeg->image_width, jpeg->image_height, decoder->fault))
		return false;
	jpeg_start_decompress(jpeg);
	read_rows(jpeg, coding->inverted, pixels);
	return true;
}

bool pixels_from_jpeg(const struct buffer *file, struct pixels *pixels, struct jpeg_coding *coding,
		      struct buffer *fault)
{
	struct decoder decoder = {.fault = fault, .progress.progress_monitor = count_scans};

	decoder.jpeg.client_data = &decoder;
	decoder.jpeg.err = jpeg_std_error(&decoder.errors);
	decoder.errors.error_exit = fail;
	decoder.errors.emit_message = fail_on_loss;
	*pixels = (struct pixels){0};

	bool decoded = decode(&decoder, file, pixels, coding);

	jpeg_destroy_decompress(&decoder.jpeg);
	if (!decoded)
		pixels_free(pixels);
	return decoded;
}

/* The natural sizes of pictures. */
#include "common/base/buffer.h"
#include "common/picture/picture_size.h"
#include "tests/unit/check.h"

#include <stdlib.h>
#include <unistd.h>

/* A picture's bytes are a string literal, which may hold NULs. */
#define CHECK_SIZE(bytes, expected) \
	do { \
		char *size = measure(bytes, sizeof(bytes) - 1); \
		CHECK_STRING(size, expected); \
		free(size); \
	} while (0)

#define PNG_START "\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0\1\0\0\0\0\x40\x08\0\0\0\0sum."
#define JPEG_FRAME "\xFF\xC2\0\x0B\x08\0\x30\0\x60\1\1\x11\0"

static char *measure(const char *bytes, size_t length)
{
	char path[] = "/tmp/picture-XXXXXX";
	int file = mkstemp(path);
	struct picture_size size;
	struct buffer text = {0};

	CHECK_EQUAL(write(file, bytes, length), length);
	close(file);
	const char *fault = picture_size_read(path, &size);

	unlink(path);
	if (fault)
		return string_copy(fault);
	buffer_printf(&text, "%.1f %.1f %.1f %.1f", size.left, size.bottom, size.right, size.top);
	return buffer_take(&text);
}

static void test_png(void)
{
	CHECK_SIZE(PNG_START, "0.0 0.0 256.0 64.0");
	CHECK_SIZE(PNG_START "\0\0\0\tpHYs\0\0\x16\x25\0\0\x16\x25\1sum.", "0.0 0.0 128.0 32.0");
	CHECK_SIZE("\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0", "its PNG header is damaged");
}

static void test_jpeg(void)
{
	CHECK_SIZE("\xFF\xD8" JPEG_FRAME, "0.0 0.0 96.0 48.0");
	CHECK_SIZE("\xFF\xD8\xFF\xE0\0\x10JFIF\0\1\1\1\0\x90\0\x90\0\0" JPEG_FRAME,
		   "0.0 0.0 48.0 24.0");
	CHECK_SIZE("\xFF\xD8\xFF\xE0\xFF\xFF", "its JPEG header is damaged");
}

static void test_eps(void)
{
	CHECK_SIZE("%!PS\r%%BoundingBox: -1 2 30 40\r", "-1.0 2.0 30.0 40.0");
	CHECK_SIZE("%!PS\n%%BoundingBox: (atend)\n%%BeginDocument: inner\n%%BoundingBox: 0 0 1 1\n"
		   "%%EndDocument\n%%Trailer\n%%BoundingBox: 0 0 5 6",
		   "0.0 0.0 5.0 6.0");
	CHECK_SIZE("\xC5\xD0\xD3\xC6\x0C\0\0\0\x19\0\0\0%!\n%%BoundingBox: 0 0 7 8999",
		   "0.0 0.0 7.0 8.0");
	CHECK_SIZE("%!PS\nshowpage\n", "it has no %%BoundingBox comment");
	CHECK_SIZE("%!PS\n%%BoundingBox: 0 0 nan 1\n", "its size is empty or absurd");
}

/* These have no table of objects, and so are read as a damaged file is. */
#define PDF(tree, page) \
	"%PDF-1.4\n1 0 obj <</Pages 2 0 R>>\n2 0 obj <</Kids[3 0 R]" tree ">>\n3 0 obj <<" page \
	">>\n7 0 obj [0 0 10 20]\ntrailer <</Root 1 0 R>>"

static void test_pdf(void)
{
	CHECK_SIZE(PDF("/MediaBox[0 0 10 20]", ""), "0.0 0.0 10.0 20.0");
	CHECK_SIZE(PDF("/CropBox[1 2 30 4]", "/Resources<</A<<>>>>/MediaBox[9 9 0 0]"),
		   "1.0 2.0 9.0 4.0");
	CHECK_SIZE(PDF("/Rotate -90", "/MediaBox 7 0 R"), "0.0 0.0 20.0 10.0");
	CHECK_SIZE(PDF("", "/Kids[2 0 R 3 0 R]"), "no page with a size can be found in it");
	CHECK_SIZE("%PDF-1.4\n", "no page with a size can be found in it");
	CHECK_SIZE("GIF89a", "it is not PNG, JPEG, EPS, PDF or SVG");
}

static void test_svg(void)
{
	CHECK_SIZE("<?xml?><!-- <svg width='1'> --><svg stroke-width='9' width='1in' height='40'>",
		   "0.0 0.0 72.0 30.0");
	CHECK_SIZE("<svg width=\"100%\" viewBox=\"5,5, 40 80\">", "0.0 0.0 30.0 60.0");
	CHECK_SIZE("<svg height='10pt' viewBox='0 0 4 1'>", "0.0 0.0 40.0 10.0");
	CHECK_SIZE("<svg><rect width='1' height='1'>",
		   "it has neither a width and height nor a viewBox");
}

int main(void)
{
	RUN(test_png);
	RUN(test_jpeg);
	RUN(test_eps);
	RUN(test_pdf);
	RUN(test_svg);
	return check_status();
}

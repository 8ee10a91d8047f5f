#include "common/picture/picture_size.h"

#include "common/base/buffer.h"
#include "common/picture/exif.h"
#include "common/picture/pdf_pages.h"
#include "common/picture/svg_size.h"

#include <errno.h>
#include <stdbool.h>
#include <stdlib.h>
#include <sys/stat.h>

/* A picture that records no resolution has a pixel to the point. */
#define POINTS_PER_INCH 72.0
#define INCHES_PER_METRE (1 / 0.0254)
#define COORDINATE_MAX 1e6

struct bytes {
	const unsigned char *start;
	size_t length;
};

struct resolution {
	double across, down; /* pixels to the inch */
};

const double *orientation_matrix(enum orientation orientation)
{
	static const double matrices[ORIENTATION_COUNT][6] = {
		{1, 0, 0, 1, 0, 0}, {-1, 0, 0, 1, 1, 0}, {-1, 0, 0, -1, 1, 1}, {1, 0, 0, -1, 0, 1},
		{0, 1, 1, 0, 0, 0}, {0, 1, -1, 0, 1, 0}, {0, -1, -1, 0, 1, 1}, {0, -1, 1, 0, 0, 1},
	};

	return matrices[orientation];
}

bool orientation_swaps_sides(enum orientation orientation)
{
	return orientation_matrix(orientation)[0] == 0;
}

/* Makes the box of the stored picture into that of the one shown. */
static void turn_box(struct picture_size *size)
{
	if (orientation_swaps_sides(size->orientation))
		*size = (struct picture_size){size->format, size->bottom, size->left,
					      size->top,    size->right,  size->orientation};
}

static bool has_at(struct bytes file, size_t offset, const char *text)
{
	return offset <= file.length && strlen(text) <= file.length - offset &&
	       memcmp(file.start + offset, text, strlen(text)) == 0;
}

/* The bytes past the end of the file count as 0. */
static uint32_t big_endian(struct bytes file, size_t offset, size_t width)
{
	uint32_t value = 0;

	for (size_t i = offset; i < offset + width; i++)
		value = value << 8 | (i < file.length ? file.start[i] : 0);
	return value;
}

static void set_pixel_size(struct picture_size *size, uint32_t width, uint32_t height,
			   struct resolution resolution)
{
	if (resolution.across <= 0 || resolution.down <= 0)
		resolution = (struct resolution){POINTS_PER_INCH, POINTS_PER_INCH};
	size->right = width * POINTS_PER_INCH / resolution.across;
	size->top = height * POINTS_PER_INCH / resolution.down;
}

static const char *read_png(struct bytes file, struct picture_size *size)
{
	enum { FIRST_CHUNK = 8, TYPE = 4, DATA = 8, CHUNK_OVERHEAD = 12, UNIT_METRE = 1 };
	struct resolution resolution = {0};

	if (!has_at(file, FIRST_CHUNK + TYPE, "IHDR") || file.length < FIRST_CHUNK + DATA + 8)
		return "its PNG header is damaged";
	for (size_t at = FIRST_CHUNK; at < file.length && !has_at(file, at + TYPE, "IDAT");
	     at += (size_t)big_endian(file, at, 4) + CHUNK_OVERHEAD) {
		if (has_at(file, at + TYPE, "pHYs") &&
		    big_endian(file, at + DATA + 8, 1) == UNIT_METRE) {
			resolution.across = big_endian(file, at + DATA, 4) / INCHES_PER_METRE;
			resolution.down = big_endian(file, at + DATA + 4, 4) / INCHES_PER_METRE;
		}
	}
	set_pixel_size(size, big_endian(file, FIRST_CHUNK + DATA, 4),
		       big_endian(file, FIRST_CHUNK + DATA + 4, 4), resolution);
	return NULL;
}

/* `at` is the unit of a JFIF segment: none, inches or centimetres. */
static struct resolution read_jfif_density(struct bytes file, size_t at)
{
	uint32_t unit = big_endian(file, at, 1);
	double scale = unit == 2 ? 2.54 : unit == 1;

	return (struct resolution){big_endian(file, at + 1, 2) * scale,
				   big_endian(file, at + 3, 2) * scale};
}

static bool starts_jpeg_frame(uint32_t marker)
{
	return marker >= 0xC0 && marker <= 0xCF && marker != 0xC4 && marker != 0xC8 &&
	       marker != 0xCC;
}

static const char *read_jpeg(struct bytes file, struct picture_size *size)
{
	enum { MARK = 0xFF, APPLICATION = 0xE0, DATA = 4, EXIF_DATA = DATA + 6 };
	struct resolution resolution = {0};
	struct exif exif = {0};

	for (size_t at = 2; big_endian(file, at, 1) == MARK;) {
		uint32_t marker = big_endian(file, at + 1, 1);

		if (starts_jpeg_frame(marker)) {
			if (resolution.across <= 0)
				resolution = (struct resolution){exif.across, exif.down};
			set_pixel_size(size, big_endian(file, at + DATA + 3, 2),
				       big_endian(file, at + DATA + 1, 2), resolution);
			size->orientation = exif.orientation;
			turn_box(size);
			return NULL;
		}
		if (marker == APPLICATION && has_at(file, at + DATA, "JFIF"))
			resolution = read_jfif_density(file, at + DATA + 7);
		if (marker == APPLICATION + 1 && has_at(file, at + DATA, "Exif") &&
		    at + EXIF_DATA < file.length)
			exif = exif_read((struct span){(const char *)file.start + at + EXIF_DATA,
						       file.length - at - EXIF_DATA});
		at += marker == MARK ? 1 : 2 + big_endian(file, at + 2, 2);
	}
	return "its JPEG header is damaged";
}

static uint32_t little_endian(const unsigned char *bytes)
{
	return bytes[0] | bytes[1] << 8 | bytes[2] << 16 | (uint32_t)bytes[3] << 24;
}

void picture_unpack_eps(const char **bytes, size_t *length)
{
	enum { HEADER = 12 };
	struct bytes file = {(const unsigned char *)*bytes, *length};

	if (file.length < HEADER || !has_at(file, 0, "\xC5\xD0\xD3\xC6"))
		return;
	size_t offset = little_endian(file.start + 4);
	size_t section = little_endian(file.start + 8);

	if (offset <= file.length && section <= file.length - offset) {
		*bytes += offset;
		*length = section;
	}
}

static bool read_box_comment(struct bytes line, const char *keyword, struct picture_size *size)
{
	if (!has_at(line, 0, keyword))
		return false;
	char *text = string_copy_part((const char *)line.start, line.length);
	char *cursor = text + strlen(keyword);
	double sides[4];
	size_t count = 0;

	for (char *end; count < COUNT_OF(sides); count++, cursor = end) {
		sides[count] = strtod(cursor, &end);
		if (end == cursor)
			break;
	}
	free(text);
	if (count == COUNT_OF(sides))
		*size = (struct picture_size){PICTURE_EPS, sides[0], sides[1],
					      sides[2],    sides[3], UPRIGHT};
	return count == COUNT_OF(sides);
}

/* The first such comment with numbers, outside any document that this one includes. */
static bool find_box_comment(struct bytes file, const char *keyword, struct picture_size *size)
{
	size_t depth = 0;

	for (size_t at = 0; at < file.length; at++) {
		struct bytes line = {file.start + at, 0};

		for (; at < file.length && file.start[at] != '\n' && file.start[at] != '\r'; at++)
			line.length++;
		if (has_at(line, 0, "%%BeginDocument"))
			depth++;
		else if (depth)
			depth -= has_at(line, 0, "%%EndDocument");
		else if (read_box_comment(line, keyword, size))
			return true;
	}
	return false;
}

static const char *read_eps(struct bytes file, bool finely, struct picture_size *size)
{
	static const char *const comments[] = {"%%BoundingBox:", "%%HiResBoundingBox:"};

	if (find_box_comment(file, comments[finely], size) ||
	    find_box_comment(file, comments[!finely], size))
		return NULL;
	return "it has no %%BoundingBox comment";
}

/* Whatever shows a PDF's page turns it too, so it counts as upright. */
static const char *read_pdf(struct span bytes, struct picture_size *size)
{
	struct pdf_file file;
	struct pdf_pages pages = {0};
	struct pdf_page page;
	bool found = pdf_file_open(&file, bytes) && pdf_next_page(&file, &pages, &page) &&
		     pdf_page_box(&file, &page, size);

	pdf_file_close(&file);
	turn_box(size);
	size->orientation = UPRIGHT;
	return found ? NULL : "no page with a size can be found in it";
}

static const char *read_any(const char *start, size_t length, bool finely,
			    struct picture_size *size)
{
	picture_unpack_eps(&start, &length);
	struct bytes file = {(const unsigned char *)start, length};

	*size = (struct picture_size){0};
	if (has_at(file, 0, "\x89PNG\r\n\x1A\n")) {
		size->format = PICTURE_PNG;
		return read_png(file, size);
	}
	if (has_at(file, 0, "\xFF\xD8\xFF")) {
		size->format = PICTURE_JPEG;
		return read_jpeg(file, size);
	}
	if (has_at(file, 0, "%PDF-"))
		return read_pdf((struct span){start, length}, size);
	if (has_at(file, 0, "%!") || has_at(file, 0, "\x04%!"))
		return read_eps(file, finely, size);
	const char *attributes = svg_attributes(start);

	return attributes ? svg_size_read(attributes, size)
			  : "it is not PNG, JPEG, EPS, PDF or SVG";
}

static bool is_sane_span(double least, double most)
{
	return least >= -COORDINATE_MAX && most - least > 1 / COORDINATE_MAX &&
	       most <= COORDINATE_MAX;
}

static const char *read_file(const char *path, bool finely, struct picture_size *size)
{
	struct stat status;
	struct buffer file = {0};

	if (stat(path, &status) != 0)
		return strerror(errno);
	if (!S_ISREG(status.st_mode))
		return "it is not a regular file";
	int failure = buffer_add_file(&file, path);
	const char *fault = failure ? strerror(failure)
				    : read_any(buffer_string(&file), file.length, finely, size);

	buffer_free(&file);
	if (!fault &&
	    !(is_sane_span(size->left, size->right) && is_sane_span(size->bottom, size->top)))
		return "its size is empty or absurd";
	return fault;
}

const char *picture_size_read(const char *path, struct picture_size *size)
{
	return read_file(path, false, size);
}

const char *picture_size_read_finely(const char *path, struct picture_size *size)
{
	return read_file(path, true, size);
}

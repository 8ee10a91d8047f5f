#include "common/picture/exif.h"

#include <stdint.h>

enum { TAG_ORIENTATION = 274, TAG_ACROSS = 282, TAG_DOWN = 283, TAG_UNIT = 296 };
enum { UNIT_INCH = 2, UNIT_CENTIMETRE = 3, ENTRY_SIZE = 12, ENTRY_VALUE = 8 };

/* In the byte order that the first letter names; 0 past the end. */
static uint32_t number_at(struct span tiff, size_t offset, size_t width)
{
	uint32_t value = 0;

	if (offset > tiff.length || width > tiff.length - offset)
		return 0;
	for (size_t i = 0; i < width; i++)
		value = value << 8 |
			(unsigned char)
				tiff.start[offset + (*tiff.start == 'M' ? i : width - 1 - i)];
	return value;
}

static double fraction_at(struct span tiff, size_t offset)
{
	uint32_t denominator = number_at(tiff, offset + 4, 4);

	return denominator ? (double)number_at(tiff, offset, 4) / denominator : 0;
}

struct exif exif_read(struct span tiff)
{
	struct exif exif = {0};
	size_t directory = number_at(tiff, 4, 4);
	size_t count = number_at(tiff, directory, 2);
	uint32_t unit = UNIT_INCH;

	for (size_t at = directory + 2; count && at < tiff.length; count--, at += ENTRY_SIZE) {
		uint32_t tag = number_at(tiff, at, 2);
		uint32_t small = number_at(tiff, at + ENTRY_VALUE, 2);

		if (tag == TAG_ORIENTATION && small >= 1 && small <= ORIENTATION_COUNT)
			exif.orientation = (enum orientation)(small - 1);
		else if (tag == TAG_UNIT)
			unit = small;
		else if (tag == TAG_ACROSS)
			exif.across = fraction_at(tiff, number_at(tiff, at + ENTRY_VALUE, 4));
		else if (tag == TAG_DOWN)
			exif.down = fraction_at(tiff, number_at(tiff, at + ENTRY_VALUE, 4));
	}
	double scale = unit == UNIT_CENTIMETRE ? 2.54 : unit == UNIT_INCH;

	exif.across *= scale;
	exif.down *= scale;
	return exif;
}

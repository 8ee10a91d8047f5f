/* Decodes a PDF's streams. */
#include "common/picture/pdf_file.h"
#include "common/system/compression.h"

#include <stdlib.h>

enum { FIRST_PNG_PREDICTOR = 10 };

static bool expand(struct pdf_file *file, struct span packed, struct buffer *data)
{
	size_t start = data->length;

	if (file->decoded_size >= PDF_DECODED_MAX)
		return false;
	const char *fault = compression_expand(packed, PDF_DECODED_MAX - file->decoded_size, data);

	file->decoded_size += data->length - start;
	return !fault;
}

/* What PNG's filter of that number expects a byte to be, from three of its neighbours. */
static int predict(int filter, int left, int above, int corner)
{
	enum { SUB = 1, UP, AVERAGE, PAETH };
	int from_left = abs(above - corner);
	int from_above = abs(left - corner);
	int from_corner = abs(left + above - 2 * corner);

	switch (filter) {
	case SUB:
		return left;
	case UP:
		return above;
	case AVERAGE:
		return (left + above) / 2;
	case PAETH:
		if (from_left <= from_above && from_left <= from_corner)
			return left;
		return from_above <= from_corner ? above : corner;
	default:
		return 0;
	}
}

/* In place, from `start` on. Each row loses the byte that names its filter. */
static void undo_prediction(struct buffer *data, size_t start, size_t columns)
{
	unsigned char *bytes = (unsigned char *)data->bytes;
	size_t out = start;

	for (size_t in = start; data->length - in > columns;) {
		int filter = bytes[in++];
		bool has_above = out > start;

		for (size_t x = 0; x < columns; x++, out++) {
			int left = x ? bytes[out - 1] : 0;
			int above = has_above ? bytes[out - columns] : 0;
			int corner = x && has_above ? bytes[out - columns - 1] : 0;

			bytes[out] =
				(unsigned char)(bytes[in++] + predict(filter, left, above, corner));
		}
	}
	data->length = out;
}

/* An array of one value means the same as that value. */
static struct span only_value(struct span value)
{
	if (!value.length || *value.start != '[')
		return value;
	struct span rest = pdf_inside(value);
	struct span first = pdf_take_value(&rest);

	return pdf_take_token(&rest).length ? value : first;
}

bool pdf_decode(struct pdf_file *file, struct pdf_object object, struct buffer *data)
{
	struct span filter = only_value(pdf_entry(object.value, "/Filter"));
	struct span parameters = only_value(pdf_entry(object.value, "/DecodeParms"));
	size_t predictor = pdf_count(pdf_entry(parameters, "/Predictor"));
	size_t columns = pdf_count(pdf_entry(parameters, "/Columns"));
	size_t start = data->length;

	if (!object.stream.start || file->decoded_size >= PDF_DECODED_MAX ||
	    !pdf_spend(file, object.stream.length))
		return false;
	if (!filter.length) {
		buffer_add(data, object.stream.start, object.stream.length);
		file->decoded_size += object.stream.length;
		return true;
	}
	if (!span_is(filter, "/FlateDecode") || pdf_is_reference(parameters) ||
	    !expand(file, object.stream, data))
		return false;
	if (predictor >= FIRST_PNG_PREDICTOR)
		undo_prediction(data, start, columns ? columns : 1);
	return predictor <= 1 || predictor >= FIRST_PNG_PREDICTOR;
}

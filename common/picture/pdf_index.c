/* Finds where each object of a PDF file is (ISO 32000, 7.5). */
#include "common/picture/pdf_file.h"

#include <ctype.h>

enum { SECTIONS_MAX = 1000, FIELD_COUNT = 3 };

/* NULL past the limit. */
static struct pdf_slot *slot_numbered(struct pdf_file *file, size_t number)
{
	if (number >= PDF_OBJECTS_MAX)
		return NULL;
	RESERVE(file->slots, file->capacity, number + 1);
	while (file->count <= number)
		file->slots[file->count++] = (struct pdf_slot){0};
	return &file->slots[number];
}

/* Sections are read from the newest back, so the first word on an object is the last. */
static void list(struct pdf_file *file, size_t number, enum pdf_storage storage, size_t where)
{
	struct pdf_slot *slot = slot_numbered(file, number);

	if (slot && slot->storage == PDF_UNLISTED)
		*slot = (struct pdf_slot){.storage = storage, .where = where};
}

static size_t take_field(struct span *rows, size_t width)
{
	size_t value = 0;

	for (; width; width--, span_skip(rows, 1))
		value = value << 8 | (unsigned char)*rows->start;
	return value;
}

static void read_rows(struct pdf_file *file, struct span *rows, const size_t *widths, size_t number,
		      size_t count)
{
	static const enum pdf_storage storages[] = {PDF_FREE, PDF_IN_FILE, PDF_IN_STREAM};
	size_t width = widths[0] + widths[1] + widths[2];

	for (; count && width && rows->length >= width && number < PDF_OBJECTS_MAX; count--) {
		size_t type = widths[0] ? take_field(rows, widths[0]) : 1;
		size_t where = take_field(rows, widths[1]);

		take_field(rows, widths[2]);
		list(file, number++, type < COUNT_OF(storages) ? storages[type] : PDF_FREE, where);
	}
}

/* Returns its dictionary, which serves as the trailer. */
static struct span read_stream(struct pdf_file *file, size_t offset)
{
	struct pdf_object object = pdf_object_at(file, offset);
	struct span sizes = pdf_inside(pdf_entry(object.value, "/W"));
	struct span ranges = pdf_inside(pdf_entry(object.value, "/Index"));
	struct buffer data = {0};
	size_t widths[FIELD_COUNT];

	for (size_t i = 0; i < FIELD_COUNT; i++) {
		widths[i] = pdf_count(pdf_take_token(&sizes));
		if (widths[i] > sizeof(uint64_t))
			return (struct span){0};
	}
	bool decoded = pdf_decode(file, object, &data);
	struct span rows = {data.bytes, decoded ? data.length : 0};

	if (!ranges.length)
		read_rows(file, &rows, widths, 0, pdf_count(pdf_entry(object.value, "/Size")));
	for (struct span first; (first = pdf_take_token(&ranges)).length;)
		read_rows(file, &rows, widths, pdf_count(first),
			  pdf_count(pdf_take_token(&ranges)));
	buffer_free(&data);
	return decoded ? object.value : (struct span){0};
}

/* Lists the rows that are in use, or else those that are free. Returns the trailer. */
static struct span read_table(struct pdf_file *file, struct span rest, bool in_use)
{
	size_t length = rest.length;
	struct span token;

	while ((token = pdf_take_token(&rest)).length && isdigit((unsigned char)*token.start)) {
		size_t number = pdf_count(token);

		for (size_t count = pdf_count(pdf_take_token(&rest)); count; count--, number++) {
			size_t offset = pdf_count(pdf_take_token(&rest));

			if (!pdf_take_token(&rest).length)
				break;
			if (span_is(pdf_take_token(&rest), "n") == in_use)
				list(file, number, in_use ? PDF_IN_FILE : PDF_FREE, offset);
		}
	}
	struct span trailer = span_is(token, "trailer") ? pdf_take_value(&rest) : (struct span){0};

	return pdf_spend(file, length - rest.length) ? trailer : (struct span){0};
}

/* A table may mark objects as free that its /XRefStm lists, to hide them from old readers. */
static struct span read_section(struct pdf_file *file, size_t offset)
{
	struct span rest = file->bytes;

	if (offset >= rest.length)
		return (struct span){0};
	span_skip(&rest, offset);
	if (!span_is(pdf_take_token(&rest), "xref"))
		return read_stream(file, offset);
	struct span trailer = read_table(file, rest, true);
	size_t hidden = pdf_count(pdf_entry(trailer, "/XRefStm"));

	if (hidden)
		read_stream(file, hidden);
	read_table(file, rest, false);
	return trailer;
}

static size_t newest_section(struct span bytes)
{
	static const char keyword[] = "startxref";

	for (size_t back = sizeof keyword; back <= bytes.length; back++) {
		struct span rest = {bytes.start + bytes.length - back, back};

		if (memcmp(rest.start, keyword, strlen(keyword)) == 0) {
			pdf_take_token(&rest);
			return pdf_count(pdf_take_token(&rest));
		}
	}
	return 0;
}

void pdf_read_index(struct pdf_file *file)
{
	size_t offset = newest_section(file->bytes);

	for (int count = 0; offset && count < SECTIONS_MAX; count++) {
		struct span trailer = read_section(file, offset);

		if (!file->trailer.length && pdf_entry(trailer, "/Root").length)
			file->trailer = trailer;
		offset = pdf_count(pdf_entry(trailer, "/Prev"));
	}
}

static void list_packed(struct pdf_file *file, struct pdf_object stream, size_t container)
{
	struct buffer data = {0};
	size_t first = pdf_count(pdf_entry(stream.value, "/First"));
	bool decoded = pdf_decode(file, stream, &data) && first <= data.length;
	struct span pairs = {data.bytes, decoded ? first : 0};

	for (struct span number; (number = pdf_take_token(&pairs)).length; pdf_take_token(&pairs)) {
		struct pdf_slot *slot = slot_numbered(file, pdf_count(number));

		if (slot)
			*slot = (struct pdf_slot){.storage = PDF_IN_STREAM, .where = container};
	}
	buffer_free(&data);
}

/* Takes note of an object or a trailer that starts a line. A later one replaces an earlier. */
static void examine_line(struct pdf_file *file, struct span rest)
{
	struct span dictionary = {0};

	if (isdigit((unsigned char)*rest.start)) {
		size_t offset = (size_t)(rest.start - file->bytes.start);
		struct pdf_object object = pdf_object_at(file, offset);
		struct pdf_slot *slot =
			object.value.length ? slot_numbered(file, pdf_count(rest)) : NULL;

		if (!slot)
			return;
		*slot = (struct pdf_slot){.storage = PDF_IN_FILE, .where = offset};
		dictionary = object.value;
		if (span_is(pdf_entry(dictionary, "/Type"), "/ObjStm"))
			list_packed(file, object, pdf_count(rest));
	} else if (rest.length > strlen("trailer") &&
		   memcmp(rest.start, "trailer", strlen("trailer")) == 0) {
		span_skip(&rest, strlen("trailer"));
		dictionary = pdf_take_value(&rest);
		pdf_spend(file, dictionary.length ? dictionary.length : file->bytes.length);
	}
	if (pdf_entry(dictionary, "/Root").length)
		file->trailer = dictionary;
}

void pdf_rebuild_index(struct pdf_file *file)
{
	for (struct span rest = file->bytes; rest.length > 1 && file->budget;) {
		bool ends_line = *rest.start == '\n' || *rest.start == '\r';

		span_skip(&rest, 1);
		if (ends_line)
			examine_line(file, rest);
	}
}

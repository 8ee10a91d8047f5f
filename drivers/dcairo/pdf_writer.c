#include "drivers/dcairo/pdf_writer.h"

#include "common/base/diag.h"
#include "common/base/utf8.h"

#include <stdlib.h>
#include <zlib.h>

enum { BLOCK = 256 * 1024, PACKED_MAX = 500 };

void pdf_writer_start(struct pdf_writer *writer, struct output_file *file)
{
	*writer = (struct pdf_writer){.file = file};

	/* The second line tells whoever copies the file that it is binary. */
	buffer_add_string(&writer->out, "%PDF-1.5\n%\xF4\xF2\xEF\xE6\n");
}

static void flush(struct pdf_writer *writer)
{
	output_file_write(writer->file, writer->out.bytes, writer->out.length);
	writer->written += writer->out.length;
	writer->out.length = 0;
}

size_t pdf_reserve(struct pdf_writer *writer, size_t count)
{
	size_t first = writer->count + 1;

	writer->count += count;
	RESERVE(writer->locations, writer->capacity, writer->count);
	return first;
}

void pdf_begin_object(struct pdf_writer *writer, size_t number)
{
	writer->number = number;
	writer->is_stream = false;
	writer->text.length = 0;
}

static void write_object(struct pdf_writer *writer)
{
	writer->locations[writer->number - 1] =
		(struct pdf_location){0, writer->written + writer->out.length};
	buffer_printf(&writer->out, "%zu 0 obj\n", writer->number);
	buffer_add(&writer->out, writer->text.bytes, writer->text.length);
	buffer_add_string(&writer->out, "\nendobj\n");
	if (writer->out.length >= BLOCK)
		flush(writer);
}

static void write_container(struct pdf_writer *writer)
{
	pdf_begin_object(writer, writer->container);
	buffer_printf(&writer->text, "<< /Type /ObjStm /N %zu /First %zu", writer->packed_count,
		      writer->packed_index.length);
	buffer_add(&writer->packed_index, writer->packed.bytes, writer->packed.length);
	pdf_add_compressed_stream(writer, &writer->packed_index);
	write_object(writer);
	writer->container = writer->packed_count = 0;
	writer->packed_index.length = writer->packed.length = 0;
}

void pdf_end_object(struct pdf_writer *writer)
{
	if (writer->is_stream) {
		write_object(writer);
		return;
	}
	if (!writer->container)
		writer->container = pdf_reserve(writer, 1);
	writer->locations[writer->number - 1] =
		(struct pdf_location){writer->container, writer->packed_count++};
	buffer_printf(&writer->packed_index, "%zu %zu ", writer->number, writer->packed.length);
	buffer_add(&writer->packed, writer->text.bytes, writer->text.length);
	buffer_add_byte(&writer->packed, '\n');
	if (writer->packed_count == PACKED_MAX)
		write_container(writer);
}

void pdf_add_stream(struct pdf_writer *writer, const char *bytes, size_t length)
{
	buffer_printf(&writer->text, " /Length %zu >>\nstream\n", length);
	buffer_add(&writer->text, bytes, length);
	buffer_add_string(&writer->text, "\nendstream");
	writer->is_stream = true;
}

void pdf_add_compressed_stream(struct pdf_writer *writer, const struct buffer *data)
{
	uLongf length = compressBound(data->length);
	char *bytes = memory_new(length, 1);

	if (compress((Bytef *)bytes, &length, (const Bytef *)data->bytes, data->length) != Z_OK)
		diag_fatal(NOWHERE, "out of memory");
	buffer_add_string(&writer->text, " /Filter /FlateDecode");
	pdf_add_stream(writer, bytes, length);
	free(bytes);
}

static bool is_printable(unsigned char c)
{
	return c >= ' ' && c <= '~';
}

void pdf_add_bytes(struct pdf_writer *writer, const char *bytes)
{
	buffer_add_byte(&writer->text, '(');
	for (const unsigned char *c = (const unsigned char *)bytes; *c; c++) {
		if (!is_printable(*c))
			buffer_printf(&writer->text, "\\%03o", *c);
		else if (strchr("()\\", *c))
			buffer_printf(&writer->text, "\\%c", *c);
		else
			buffer_add_byte(&writer->text, *c);
	}
	buffer_add_byte(&writer->text, ')');
}

void pdf_add_text(struct pdf_writer *writer, const char *text)
{
	const char *end = text;

	while (is_printable((unsigned char)*end))
		end++;
	if (!*end) {
		pdf_add_bytes(writer, text);
		return;
	}
	buffer_add_string(&writer->text, "<FEFF");
	for (end += strlen(end); text < end;)
		buffer_add_utf16_hex(&writer->text, utf8_next(&text, end));
	buffer_add_byte(&writer->text, '>');
}

/* A row of the cross-reference stream, with fields of 1, 5 and 2 bytes. */
static void add_row(struct buffer *rows, int type, uint64_t first, size_t second)
{
	buffer_add_byte(rows, type);
	for (int shift = 32; shift >= 0; shift -= 8)
		buffer_add_byte(rows, (int)(first >> shift & 0xFF));
	buffer_add_byte(rows, (int)(second >> 8));
	buffer_add_byte(rows, (int)(second & 0xFF));
}

void pdf_writer_finish(struct pdf_writer *writer, size_t catalogue, size_t information)
{
	enum { FREE, IN_FILE, IN_STREAM };
	struct buffer rows = {0};

	if (writer->container)
		write_container(writer);
	size_t offset = writer->written + writer->out.length;

	pdf_begin_object(writer, pdf_reserve(writer, 1));
	writer->locations[writer->count - 1] = (struct pdf_location){0, offset};
	add_row(&rows, FREE, 0, UINT16_MAX);
	for (size_t i = 0; i < writer->count; i++) {
		struct pdf_location at = writer->locations[i];

		if (at.container)
			add_row(&rows, IN_STREAM, at.container, at.position);
		else
			add_row(&rows, IN_FILE, at.position, 0);
	}
	buffer_printf(&writer->text,
		      "<< /Type /XRef /W [1 5 2] /Size %zu /Root %zu 0 R /Info %zu 0 R",
		      writer->count + 1, catalogue, information);
	pdf_add_compressed_stream(writer, &rows);
	write_object(writer);
	buffer_printf(&writer->out, "startxref\n%zu\n%%%%EOF\n", offset);
	flush(writer);
	buffer_free(&rows);
	buffer_free(&writer->text);
	buffer_free(&writer->out);
	buffer_free(&writer->packed_index);
	buffer_free(&writer->packed);
	free(writer->locations);
}

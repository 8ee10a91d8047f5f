#include "drivers/dcairo/pdf_writer.h"

#include "common/base/utf8.h"

#include <stdlib.h>

enum { BLOCK = 256 * 1024 };

void pdf_writer_start(struct pdf_writer *writer, struct output_file *file)
{
	*writer = (struct pdf_writer){.file = file};

	/* The second line tells whoever copies the file that it is binary. */
	buffer_add_string(&writer->text, "%PDF-1.5\n%\xF4\xF2\xEF\xE6\n");
}

static void flush(struct pdf_writer *writer)
{
	output_file_write(writer->file, writer->text.bytes, writer->text.length);
	writer->written += writer->text.length;
	writer->text.length = 0;
}

size_t pdf_reserve(struct pdf_writer *writer, size_t count)
{
	size_t first = writer->count + 1;

	writer->count += count;
	RESERVE(writer->offsets, writer->capacity, writer->count);
	return first;
}

void pdf_begin_object(struct pdf_writer *writer, size_t number)
{
	writer->offsets[number - 1] = writer->written + writer->text.length;
	buffer_printf(&writer->text, "%zu 0 obj\n", number);
}

void pdf_end_object(struct pdf_writer *writer)
{
	buffer_add_string(&writer->text, "\nendobj\n");
	if (writer->text.length >= BLOCK)
		flush(writer);
}

void pdf_add_stream(struct pdf_writer *writer, const char *bytes, size_t length)
{
	buffer_printf(&writer->text, " /Length %zu >>\nstream\n", length);
	buffer_add(&writer->text, bytes, length);
	buffer_add_string(&writer->text, "\nendstream");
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

void pdf_writer_finish(struct pdf_writer *writer, size_t catalogue, size_t information)
{
	size_t table = writer->written + writer->text.length;

	buffer_printf(&writer->text, "xref\n0 %zu\n0000000000 65535 f \n", writer->count + 1);
	for (size_t i = 0; i < writer->count; i++)
		buffer_printf(&writer->text, "%010zu 00000 n \n", writer->offsets[i]);
	buffer_printf(&writer->text,
		      "trailer\n<< /Size %zu /Root %zu 0 R /Info %zu 0 R >>\n"
		      "startxref\n%zu\n%%%%EOF\n",
		      writer->count + 1, catalogue, information, table);
	flush(writer);
	buffer_free(&writer->text);
	free(writer->offsets);
}

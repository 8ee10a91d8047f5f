#include "formatter/preprocessors/library/code.h"

#include <stdio.h>

enum { FLUSH_SIZE = 1 << 15 };

void code_flush(struct code *code)
{
	output_file_write(&code->file, code->out.bytes, code->out.length);
	code->out.length = 0;
}

void code_copy(struct code *code, const char *text, size_t length)
{
	buffer_add(&code->out, text, length);
	if (code->out.length >= FLUSH_SIZE)
		code_flush(code);
}

void code_add(struct code *code, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	buffer_vprintf(&code->out, format, arguments);
	va_end(arguments);
}

void code_line(struct code *code, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	buffer_vprintf(&code->out, format, arguments);
	va_end(arguments);
	code_copy(code, "\n", 1);
}

void code_place(struct code *code, struct place place)
{
	code_add(code, ".lf %ld", place.line);
	if (place.file != code->file_named) {
		buffer_add_byte(&code->out, ' ');
		for (const char *c = place.file; *c; c++)
			buffer_add_byte(&code->out,
					(unsigned char)*c < ' ' || *c == '\\' ? '?' : *c);
	}
	code->file_named = place.file;
	code_copy(code, "\n", 1);
}

void code_document_lines(struct code *code, const char *text, struct place place)
{
	code_line(code, ".cp \\n(3c");
	code_place(code, place);
	code_line(code, "%s", text);
	code_line(code, ".cp 0");
}

struct name name_of_span(const struct cell *cell)
{
	struct name name;

	if (cell->last_column == cell->column)
		snprintf(name.text, sizeof name.text, "%u", cell->column);
	else
		snprintf(name.text, sizeof name.text, "%u-%u", cell->column, cell->last_column);
	return name;
}

struct name name_of_diversion(const struct cell *cell)
{
	struct name name;

	snprintf(name.text, sizeof name.text, "3t-b%u-%u", cell->row, cell->column);
	return name;
}

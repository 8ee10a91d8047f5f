#include "formatter/preprocessors/library/code.h"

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

void code_lines(struct code *code, const char *const *lines, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		code_copy(code, lines[i], strlen(lines[i]));
		code_copy(code, "\n", 1);
	}
}

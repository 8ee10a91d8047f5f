#include "common/base/diag.h"

#include "common/base/buffer.h"
#include "common/base/utf8.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static const char *program = "troff";
static bool failed;
static _Atomic bool warned;

void diag_set_program(const char *name)
{
	program = name;
}

const char *diag_program(void)
{
	return program;
}

static void add_printable(struct buffer *line, const char *text, size_t length, bool newlines)
{
	for (const char *end = text + length; text < end;) {
		uint32_t c = utf8_next(&text, end);
		bool control = c < ' ' || (c >= 0x7F && c < 0xA0);

		if (control && c != '\t' && !(c == '\n' && newlines))
			buffer_printf(line, "\\x%02X", (unsigned)c);
		else
			buffer_add_utf8(line, c);
	}
}

static void write_line(struct buffer *line)
{
	fwrite(buffer_string(line), 1, line->length, stderr);
	buffer_free(line);
}

void diag_print(const char *text, size_t length)
{
	struct buffer line = {0};

	add_printable(&line, text, length, true);
	write_line(&line);
}

__attribute__((format(printf, 3, 0))) static void report(struct place place, const char *severity,
							 const char *format, va_list arguments)
{
	struct buffer text = {0};
	struct buffer line = {0};

	buffer_printf(&text, "%s:", program);
	if (place.file)
		buffer_printf(&text, "%s:", place.file);
	if (place.file && place.line > 0)
		buffer_printf(&text, "%ld:", place.line);
	buffer_printf(&text, " %s: ", severity);
	buffer_vprintf(&text, format, arguments);
	add_printable(&line, text.bytes, text.length, false);
	buffer_add_byte(&line, '\n');
	write_line(&line);
	buffer_free(&text);
}

#define REPORT(severity) \
	va_list arguments; \
	va_start(arguments, format); \
	report(place, severity, format, arguments); \
	va_end(arguments)

void diag_note(struct place place, const char *format, ...)
{
	REPORT("note");
}

void diag_warning(struct place place, const char *format, ...)
{
	REPORT("warning");
	warned = true;
}

bool diag_has_warned(void)
{
	return warned;
}

void diag_error(struct place place, const char *format, ...)
{
	REPORT("error");
	failed = true;
}

void diag_fatal(struct place place, const char *format, ...)
{
	static bool ending; /* reporting needs memory, and may be reporting the lack of it */

	if (!ending) {
		ending = true;
		REPORT("error");
	}
	exit(EXIT_INCOMPLETE);
}

void diag_past_limit(struct place place, const char *what, long limit)
{
	diag_fatal(place, "past the limit of %ld %s", limit, what);
}

int diag_exit_status(void)
{
	return failed ? EXIT_INCOMPLETE : EXIT_WHOLE;
}

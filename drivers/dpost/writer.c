#include "drivers/dpost/writer.h"

#include "common/base/utf8.h"

#include <math.h>

#define NUMBER_LIMIT 1e11

enum { ESCAPE_MAX = 4 };

static size_t column(const struct writer *writer)
{
	return writer->code.length - writer->line_start;
}

void writer_end_line(struct writer *writer)
{
	if (column(writer))
		buffer_add_byte(&writer->code, '\n');
	writer->line_start = writer->code.length;
}

static bool is_bracket(char c)
{
	return c == '(' || c == ')' || c == '[' || c == ']' || c == '{' || c == '}';
}

static void separate(struct writer *writer, char next)
{
	if (column(writer) >= WRITER_LINE)
		writer_end_line(writer);
	else if (column(writer) && next != '/' && !is_bracket(next) &&
		 !is_bracket(writer->code.bytes[writer->code.length - 1]))
		buffer_add_byte(&writer->code, ' ');
}

void writer_word(struct writer *writer, const char *word)
{
	separate(writer, *word);
	buffer_add_string(&writer->code, word);
}

void writer_number(struct writer *writer, double number, int decimals)
{
	static const long long powers[] = {1, 10, 100, 1000, 10000, 100000, 1000000};
	long long power = powers[decimals];
	double size = fabs(number) < NUMBER_LIMIT ? fabs(number) : NUMBER_LIMIT;
	long long scaled = (long long)(size * (double)power + 0.5);
	long long fraction = scaled % power;

	separate(writer, '0');
	char *out = buffer_room(&writer->code, WRITER_NUMBER_MAX);

	if (number < 0 && scaled)
		*out++ = '-';
	if (scaled >= power || !fraction)
		out = number_write(out, scaled / power);
	if (fraction)
		*out++ = '.';
	for (; fraction; fraction %= power) {
		power /= 10;
		*out++ = (char)('0' + fraction / power);
	}
	writer->code.length = (size_t)(out - writer->code.bytes);
}

void writer_point(struct writer *writer, struct point point)
{
	writer_number(writer, point.x, 2);
	writer_number(writer, point.y, 2);
}

/* A `%` is escaped because it could come to start a line, and so pass for a comment. */
char *writer_format_string_byte(char *out, unsigned char byte)
{
	bool is_printable = byte >= ' ' && byte < 0x7F && byte != '%';

	if (!is_printable || byte == '(' || byte == ')' || byte == '\\')
		*out++ = '\\';
	if (is_printable) {
		*out++ = (char)byte;
		return out;
	}
	for (int shift = 6; shift >= 0; shift -= 3)
		*out++ = (char)('0' + (byte >> shift & 7));
	return out;
}

static void add_string_byte(struct writer *writer, char byte)
{
	char *end = writer_format_string_byte(buffer_room(&writer->code, ESCAPE_MAX),
					      (unsigned char)byte);

	writer->code.length = (size_t)(end - writer->code.bytes);
}

void writer_string(struct writer *writer, const char *bytes, size_t length)
{
	writer_word(writer, "(");
	for (size_t i = 0; i < length; i++) {
		if (column(writer) >= WRITER_LINE) {
			buffer_add_byte(&writer->code, '\\');
			writer_end_line(writer);
		}
		add_string_byte(writer, bytes[i]);
	}
	buffer_add_byte(&writer->code, ')');
}

void writer_utf16(struct writer *writer, const char *text, bool marked)
{
	writer_word(writer, marked ? "<FEFF" : "<");
	for (const char *end = text + strlen(text); text < end;) {
		if (column(writer) >= WRITER_LINE)
			writer_end_line(writer);
		buffer_add_utf16_hex(&writer->code, utf8_next(&text, end));
	}
	buffer_add_byte(&writer->code, '>');
}

/* A group of `count` bytes takes one digit more than that. */
static void add_base85_group(struct writer *writer, const unsigned char *bytes, size_t count)
{
	uint32_t value = 0;
	char digits[5];

	for (size_t i = 0; i < 4; i++)
		value = value << 8 | (i < count ? bytes[i] : 0);
	for (size_t i = sizeof digits; i > 0; i--, value /= 85)
		digits[i - 1] = (char)('!' + value % 85);
	if (column(writer) >= WRITER_LINE)
		writer_end_line(writer);
	if (!column(writer) && digits[0] == '%')
		buffer_add_byte(&writer->code, ' ');
	buffer_add(&writer->code, digits, count + 1);
}

void writer_base85(struct writer *writer, const void *bytes, size_t length)
{
	for (size_t at = 0; at < length; at += 4)
		add_base85_group(writer, (const unsigned char *)bytes + at,
				 length - at < 4 ? length - at : 4);
	buffer_add_string(&writer->code, "~>");
}

void writer_line(struct writer *writer, const char *format, ...)
{
	va_list arguments;

	writer_end_line(writer);
	va_start(arguments, format);
	buffer_vprintf(&writer->code, format, arguments);
	va_end(arguments);
	writer_end_line(writer);
}

void writer_lines(struct writer *writer, const char *bytes, size_t length)
{
	writer_end_line(writer);
	buffer_add(&writer->code, bytes, length && bytes[length - 1] == '\n' ? length - 1 : length);
	writer_end_line(writer);
}

void writer_text_comment(struct writer *writer, const char *keyword, const char *text)
{
	writer_end_line(writer);
	buffer_printf(&writer->code, "%%%%%s: (", keyword);
	for (; *text && column(writer) < WRITER_LINE; text++)
		add_string_byte(writer, *text);
	buffer_add_byte(&writer->code, ')');
	writer_end_line(writer);
}

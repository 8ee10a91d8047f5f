#include "common/base/buffer.h"

#include "common/base/utf8.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

void buffer_add_utf8(struct buffer *buffer, uint32_t code_point)
{
	buffer->length += utf8_encode(code_point, buffer_room(buffer, UTF8_MAX));
}

void buffer_vprintf(struct buffer *buffer, const char *format, va_list arguments)
{
	char most[256];
	va_list again;

	va_copy(again, arguments);
	int length = vsnprintf(most, sizeof most, format, again);

	va_end(again);
	if (length <= 0)
		return;
	char *room = buffer_room(buffer, (size_t)length);

	/* Nearly all that is formatted is short, and need not be formatted a second time. */
	if ((size_t)length < sizeof most)
		memcpy(room, most, (size_t)length + 1);
	else
		vsnprintf(room, (size_t)length + 1, format, arguments);
	buffer->length += (size_t)length;
}

void buffer_add_utf16_hex(struct buffer *buffer, uint32_t code_point)
{
	if (code_point > 0xFFFF) {
		buffer_printf(buffer, "%04X", 0xD800 | (code_point - 0x10000) >> 10);
		code_point = 0xDC00 | (code_point & 0x3FF);
	}
	buffer_printf(buffer, "%04X", code_point);
}

void buffer_printf(struct buffer *buffer, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	buffer_vprintf(buffer, format, arguments);
	va_end(arguments);
}

int buffer_add_file(struct buffer *buffer, const char *path)
{
	enum { BLOCK = 1 << 15, LARGEST_FILE = 1 << 28 };
	int file = open(path, O_RDONLY);
	size_t start = buffer->length;
	int failure = 0;

	if (file < 0)
		return errno;
	while (!failure) {
		ssize_t got = read(file, buffer_room(buffer, BLOCK), BLOCK);

		if (got == 0)
			break;
		if (got > 0)
			buffer->length += (size_t)got;
		else if (errno != EINTR)
			failure = errno;
		if (buffer->length - start > LARGEST_FILE)
			failure = EFBIG;
	}
	close(file);
	return failure;
}

char *buffer_take(struct buffer *buffer)
{
	char *text = buffer_string(buffer);

	*buffer = (struct buffer){0};
	return text;
}

void buffer_free(struct buffer *buffer)
{
	free(buffer->bytes);
	*buffer = (struct buffer){0};
}

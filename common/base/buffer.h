/* A growing run of bytes. A zeroed struct is an empty buffer. */
#ifndef COMMON_BASE_BUFFER_H
#define COMMON_BASE_BUFFER_H

#include "common/base/memory.h"

#include <stdarg.h>
#include <stdint.h>
#include <string.h>

struct buffer {
	char *bytes;
	size_t length;
	size_t capacity;
};

/*
 * So many bytes past a buffer's contents are its own too, though they hold nothing: room for a NUL,
 * and for code that reads or writes in whole blocks.
 */
enum { BUFFER_SLACK = 16 };

/* Room for `extra` more bytes; the caller fills them and adds to `length`. */
static inline char *buffer_room(struct buffer *buffer, size_t extra)
{
	RESERVE(buffer->bytes, buffer->capacity, buffer->length + extra + BUFFER_SLACK);
	return buffer->bytes + buffer->length;
}

static inline void buffer_add_byte(struct buffer *buffer, int byte)
{
	*buffer_room(buffer, 1) = (char)byte;
	buffer->length++;
}

static inline void buffer_add(struct buffer *buffer, const void *bytes, size_t length)
{
	if (length) {
		memcpy(buffer_room(buffer, length), bytes, length);
		buffer->length += length;
	}
}

static inline void buffer_add_string(struct buffer *buffer, const char *text)
{
	buffer_add(buffer, text, strlen(text));
}

/* The contents with a NUL after them, valid until the buffer next changes. */
static inline char *buffer_string(struct buffer *buffer)
{
	*buffer_room(buffer, 0) = '\0';
	return buffer->bytes;
}

enum { NUMBER_BYTES = 20 };

/* Writes a number below 10^8, with no branch to mispredict. It may spoil all of eight bytes. */
static inline char *number_write_short(char *out, uint32_t number)
{
	/* Each step halves every group of digits, and the first digit ends in the lowest byte. */
	uint64_t fours = number / 10000 | (uint64_t)(number % 10000) << 32;
	uint64_t high_twos = fours * 10486 >> 20 & 0x7F0000007F;
	uint64_t twos = high_twos | (fours - high_twos * 100) << 16;
	uint64_t high_ones = twos * 103 >> 10 & 0x000F000F000F000F;
	uint64_t digits = high_ones | (twos - high_ones * 10) << 8;
	int zeros = __builtin_ctzll(digits | 1ULL << 56) / 8;

	digits = (digits | 0x3030303030303030) >> 8 * zeros;
	if (__BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__)
		digits = __builtin_bswap64(digits);
	memcpy(out, &digits, sizeof digits);
	return out + 8 - zeros;
}

/* Needs room for NUMBER_BYTES, and returns where the number ends. */
static inline char *number_write(char *out, long long number)
{
	unsigned long long rest = (unsigned long long)number;
	size_t digits = 1;

	if (number < 0) {
		*out++ = '-';
		rest = -rest;
	}
	if (rest < 100) {
		*out = (char)('0' + (unsigned)rest / 10);
		out += rest >= 10;
		*out = (char)('0' + (unsigned)rest % 10);
		return out + 1;
	}
	if (rest < 100000000)
		return number_write_short(out, (uint32_t)rest);
	for (unsigned long long power = 10; rest >= power; power *= 10)
		digits++;
	for (size_t i = digits; i-- > 0; rest /= 10)
		out[i] = (char)('0' + rest % 10);
	return out + digits;
}

static inline void buffer_add_number(struct buffer *buffer, long long number)
{
	const char *end = number_write(buffer_room(buffer, NUMBER_BYTES), number);

	buffer->length = (size_t)(end - buffer->bytes);
}

void buffer_add_utf8(struct buffer *buffer, uint32_t code_point);

/* A character as UTF-16 in hexadecimal, as PostScript and PDF strings have it. */
void buffer_add_utf16_hex(struct buffer *buffer, uint32_t code_point);
void buffer_printf(struct buffer *buffer, const char *format, ...)
	__attribute__((format(printf, 2, 3)));
void buffer_vprintf(struct buffer *buffer, const char *format, va_list arguments)
	__attribute__((format(printf, 2, 0)));

/* Adds a whole file. Returns 0, or the errno of the failure. */
int buffer_add_file(struct buffer *buffer, const char *path);

/* Hands over the contents as a string to be freed, and leaves the buffer empty. */
char *buffer_take(struct buffer *buffer);
void buffer_free(struct buffer *buffer);

#endif

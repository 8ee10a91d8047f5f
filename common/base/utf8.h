/* UTF-8, one code point at a time. */
#ifndef COMMON_BASE_UTF8_H
#define COMMON_BASE_UTF8_H

#include <stddef.h>
#include <stdint.h>

enum { UTF8_MAX = 4, UNICODE_LAST = 0x10FFFF, UNICODE_REPLACEMENT = 0xFFFD };

/* Writes at most UTF8_MAX bytes and returns how many. */
size_t utf8_encode(uint32_t code_point, char *bytes);

/* The length of the sequence that starts `bytes`, or 0 if it is malformed or cut off. */
size_t utf8_decode(const char *bytes, size_t available, uint32_t *code_point);

/* The code point at `*cursor`, which moves past it. A malformed byte is UNICODE_REPLACEMENT. */
uint32_t utf8_next(const char **cursor, const char *end);

#endif

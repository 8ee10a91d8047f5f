#include "common/base/memory.h"

#include "common/base/diag.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

static void *checked(void *block)
{
	if (!block)
		diag_fatal(NOWHERE, "out of memory");
	return block;
}

void *memory_new(size_t count, size_t size)
{
	return checked(calloc(count ? count : 1, size ? size : 1));
}

void *memory_resize(void *block, size_t count, size_t size)
{
	size_t bytes;

	if (__builtin_mul_overflow(count, size, &bytes))
		return checked(NULL);
	return checked(realloc(block, bytes ? bytes : 1));
}

void *memory_grow(void *array, size_t *capacity, size_t needed, size_t size)
{
	size_t doubled = *capacity < SIZE_MAX / 2 ? *capacity * 2 : needed;

	*capacity = needed > doubled ? needed : doubled;
	if (*capacity < 8)
		*capacity = 8;
	return memory_resize(array, *capacity, size);
}

void *memory_copy(const void *block, size_t size)
{
	void *copy = memory_resize(NULL, size, 1);

	if (size)
		memcpy(copy, block, size);
	return copy;
}

char *string_copy(const char *text)
{
	return string_copy_part(text, strlen(text));
}

char *string_copy_part(const char *text, size_t length)
{
	char *copy = memory_resize(NULL, length + 1, 1);

	if (length)
		memcpy(copy, text, length);
	copy[length] = '\0';
	return copy;
}

bool string_ends_with(const char *text, const char *ending)
{
	size_t length = strlen(text);

	return length >= strlen(ending) && strcmp(text + length - strlen(ending), ending) == 0;
}

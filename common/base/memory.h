/* Allocation that never returns NULL: running out of memory ends the program with a message. */
#ifndef COMMON_BASE_MEMORY_H
#define COMMON_BASE_MEMORY_H

#include <stdbool.h>
#include <stddef.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Makes room for `needed` elements in `array`, a pointer whose room is counted in `capacity`. */
#define RESERVE(array, capacity, needed) \
	((needed) > (capacity) \
		 ? (void)((array) = memory_grow((array), &(capacity), (needed), sizeof(*(array)))) \
		 : (void)0)

/* Zeroed room for `count` elements. */
void *memory_new(size_t count, size_t size) __attribute__((returns_nonnull));
void *memory_resize(void *block, size_t count, size_t size) __attribute__((returns_nonnull));
void *memory_grow(void *array, size_t *capacity, size_t needed, size_t size)
	__attribute__((returns_nonnull));
void *memory_copy(const void *block, size_t size) __attribute__((returns_nonnull));

char *string_copy(const char *text) __attribute__((returns_nonnull));
char *string_copy_part(const char *text, size_t length) __attribute__((returns_nonnull));
bool string_ends_with(const char *text, const char *ending);

#endif

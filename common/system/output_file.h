/*
 * Where a program's result goes: standard output, or a file that is replaced only once the new one
 * is whole. Each struct stands alone, so threads can write one each.
 */
#ifndef COMMON_SYSTEM_OUTPUT_FILE_H
#define COMMON_SYSTEM_OUTPUT_FILE_H

#include <stdbool.h>
#include <stddef.h>

struct output_file {
	char *path;      /* NULL for standard output */
	char *temporary; /* the new file's name until it is whole, unless it has none */
	bool nameless;
	int descriptor;
	int failure; /* the errno of the first write that failed, or 0 */
};

/*
 * A `path` of NULL or "-" is standard output. `binary` data is refused for a terminal.
 * False after an error, and then there is nothing to close.
 */
bool output_file_open(struct output_file *file, const char *path, bool binary);

/* Not buffered. False once any write has failed, which output_file_close reports. */
bool output_file_write(struct output_file *file, const void *bytes, size_t length);

/* Puts the file in its place, unless an input is there (inputs.h). False after an error, and then
 * an older file is as it was. */
bool output_file_close(struct output_file *file);

/* Closes the file and leaves an older one as it was. */
void output_file_abandon(struct output_file *file);

/* How many of `%d` and `%03d` a name such as `page-%03d.png` has; -1 if it has a stray `%`. */
int output_pattern_count(const char *pattern);

/* The pattern with `number` in it, and `%` for `%%`; to be freed. */
char *output_pattern_expand(const char *pattern, long number);

#endif

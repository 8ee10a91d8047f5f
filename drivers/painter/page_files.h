/* Where the pages go in a format that has a file for each: what --output means for PNG and SVG. */
#ifndef DRIVERS_PAINTER_PAGE_FILES_H
#define DRIVERS_PAINTER_PAGE_FILES_H

#include "common/base/buffer.h"

#include <stdbool.h>

struct page_files {
	const char *pattern; /* such as page-%03d.png; NULL for standard output */
	const char *usual;   /* the pattern to use if there is nowhere else to write */
	bool binary;   /* not for a terminal; and its files can follow one another in a pipe */
	char *escaped; /* what page_files_settle has made `pattern` point to, or NULL */
};

/* Checks the pattern, and takes the usual one rather than write binary data to a terminal. */
void page_files_settle(struct page_files *files);

void page_files_free(struct page_files *files);

/* Whether there is somewhere to put a page, counted from 1. False after an error. */
bool page_files_have_room(const struct page_files *files, long ordinal);

/* False after an error. */
bool page_files_write(const struct page_files *files, long ordinal, const struct buffer *contents);

/* Writes one whole file; NULL is standard output. False after an error. */
bool page_files_write_to(const char *path, bool binary, const struct buffer *contents);

#endif

/*
 * The whole text of a document, decompressed and in UTF-8. The files that it names with .so are
 * put in place, so that the preprocessors see them, and .lf lines keep the messages right.
 */
#ifndef FORMATTER_LAUNCH_SOURCE_H
#define FORMATTER_LAUNCH_SOURCE_H

#include "common/base/buffer.h"
#include "common/system/search_path.h"

#include <stdbool.h>

struct source {
	const char *encoding;                   /* -K, or NULL */
	const struct search_path *include_path; /* where .so looks, after the working directory */
	const struct search_path *roots;        /* under --untrusted, where it may; else NULL */
	struct buffer text;
	size_t bytes_read;
};

/* Adds a file, or standard input for "-". False after an error if nothing of it could be read. */
bool source_add(struct source *source, const char *path);

/* Rewrites all but ASCII as \[uXXXX], for the preprocessors that take a character to be a byte. */
void source_escape(struct source *source);

/* The directory that holds a file, to be freed. */
char *source_directory(const char *path);

#endif

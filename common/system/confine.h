/* What --untrusted lets a document read: the files under a few directories, links resolved. */
#ifndef COMMON_SYSTEM_CONFINE_H
#define COMMON_SYSTEM_CONFINE_H

#include "common/system/search_path.h"

#include <stdbool.h>

/* Whether `path` is a regular file that really lies under one of `roots`. */
bool confine_allows(const struct search_path *roots, const char *path);

/* Adds the directory that holds a document; for "-", the working directory. */
void confine_add_document(struct search_path *roots, const char *document);

/*
 * For a driver that reads `files`: adds where their pictures are looked for to `path`, and where an
 * untrusted document's may be to `roots`.
 */
void confine_add_inputs(struct search_path *path, struct search_path *roots, char *const *files,
			size_t count);

#endif

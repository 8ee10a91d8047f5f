/* The font files that a run has open. A zeroed struct is an empty store. */
#ifndef DRIVERS_FACE_STORE_H
#define DRIVERS_FACE_STORE_H

#include "drivers/face/face.h"

struct face_store {
	FT_Library library;
	struct table faces; /* by index and path */
	size_t count;
};

/* NULL if the file holds no such face with outlines. */
struct face *face_store_open(struct face_store *store, const char *path, int index);

/*
 * A face by its PostScript name, or by the name of the standard face that it serves as; or NULL.
 * `hint`, which may be NULL, is a file to try before asking fontconfig, which takes far longer.
 */
struct face *face_store_named(struct face_store *store, struct device *device, const char *name,
			      const char *hint);

void face_store_free(struct face_store *store);

/* A glyph's index, or 0: by its PostScript name or `#index`, and by a symbol face's own code. */
unsigned face_index_named(const struct face *face, const char *name);
unsigned face_index_of_symbol(const struct face *face, uint32_t code);

#endif

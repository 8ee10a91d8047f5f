/*
 * Holds the pages until the last has come: the fonts that they use must go before them. All but a
 * short document is kept in a nameless temporary file, so memory does not grow with its length.
 */
#ifndef DRIVERS_DPOST_SPOOL_H
#define DRIVERS_DPOST_SPOOL_H

#include "common/system/output_file.h"
#include "drivers/dpost/writer.h"

/* Starts zeroed but for `directory`. */
struct spool {
	const char *directory;
	struct output_file file;
	bool opened;
	bool failed; /* and reported */
	size_t length;
};

/* Takes over the writer's whole lines, if they are many. */
void spool_relieve(struct spool *spool, struct writer *writer);

/* Adds to `bytes` a part of what the writer has had, taken over or not. False after an error. */
bool spool_read(struct spool *spool, const struct writer *writer, size_t at, size_t length,
		struct buffer *bytes);

void spool_close(struct spool *spool);

#endif

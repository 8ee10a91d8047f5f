/* An input file, a line at a time, with the place of each as `.lf` requests have it. */
#ifndef FORMATTER_PREPROCESSORS_LIBRARY_SOURCE_H
#define FORMATTER_PREPROCESSORS_LIBRARY_SOURCE_H

#include "common/base/buffer.h"
#include "common/base/diag.h"
#include "common/base/table.h"
#include "common/text/text_reader.h"

enum { SOURCE_BYTES_MAX = 1 << 27 };

struct source {
	struct text_reader *reader;
	const char *rest, *end; /* of the reader's block */
	struct buffer joined;   /* a line that came in several blocks */
	struct table names;     /* every file name that a place points to */
	struct place next;

	/* The line in hand, with its newline. */
	const char *line;
	size_t length;
	struct place place;
};

void source_open(struct source *source, int descriptor, const char *name, const char *encoding);

/* False at the end of the file. */
bool source_next(struct source *source);

void source_close(struct source *source);

#endif

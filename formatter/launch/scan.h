/* What roff learns from the formatter's output as that goes by. */
#ifndef FORMATTER_LAUNCH_SCAN_H
#define FORMATTER_LAUNCH_SCAN_H

#include "common/base/buffer.h"

#include <stdbool.h>

/* Starts zeroed. */
struct scan {
	struct buffer pending;     /* the last line, until it is whole */
	struct buffer definitions; /* troff code for what the document asked to have remembered */
	bool recalls;
	bool has_page;
	bool has_ended;    /* the last line so far is the one that ends a document */
	bool is_cut_short; /* the formatter gave up */
};

void scan_add(struct scan *scan, const char *bytes, size_t length);
void scan_free(struct scan *scan);

#endif

/* A document's lines, as far as they can be understood without formatting. */
#ifndef FORMATTER_PREPROCESSORS_LIBRARY_LINE_H
#define FORMATTER_PREPROCESSORS_LIBRARY_LINE_H

#include "common/base/buffer.h"
#include "common/base/span.h"

#include <stdbool.h>

struct line {
	struct span text;     /* with its newline */
	struct span name;     /* of the request or macro that it calls; empty on a text line */
	struct span argument; /* the first */
	struct span second;
	bool defining; /* it is in the body of a macro, or ignored by .ig */
};

/* Starts zeroed but for `text`. */
struct line_reader {
	const struct buffer *text;
	size_t offset;
	struct span closer; /* the name that ends the definition being read; empty outside one */
};

bool line_next(struct line_reader *reader, struct line *line);

/* Whether the span is one of `words`, which are separated by single spaces. */
bool span_is_among(struct span span, const char *words);

#endif

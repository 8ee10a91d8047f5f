/* Part of some text that is kept elsewhere. */
#ifndef COMMON_BASE_SPAN_H
#define COMMON_BASE_SPAN_H

#include <stdbool.h>
#include <string.h>

struct span {
	const char *start;
	size_t length;
};

static inline bool span_is(struct span span, const char *text)
{
	return span.length == strlen(text) && memcmp(span.start, text, span.length) == 0;
}

#endif

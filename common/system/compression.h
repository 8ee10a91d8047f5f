/* Compressed data, through zlib, which the first call to expand any loads. */
#ifndef COMMON_SYSTEM_COMPRESSION_H
#define COMMON_SYSTEM_COMPRESSION_H

#include "common/base/buffer.h"
#include "common/base/span.h"

static inline bool compression_is_gzip(struct span data)
{
	return data.length >= 2 && memcmp(data.start, "\x1F\x8B", 2) == 0;
}

/*
 * Adds to `data` what a zlib stream or a gzip file holds, and returns NULL. Otherwise it adds what
 * it can and returns the reason. It gives up soon after it has added `limit` bytes.
 */
const char *compression_expand(struct span packed, size_t limit, struct buffer *data);

#endif

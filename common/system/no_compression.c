/* Takes the place of compression.c in a build that has found no zlib. */
#include "common/system/compression.h"

const char *compression_expand(struct span packed, size_t limit, struct buffer *data)
{
	(void)packed, (void)limit, (void)data;
	return "the data is compressed, and this build lacks zlib";
}

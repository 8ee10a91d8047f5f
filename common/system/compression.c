#include "common/system/compression.h"

#include "common/system/library.h"

#include <limits.h>
#include <zlib.h>

#define ZLIB_FUNCTIONS(X) X(inflate) X(inflateEnd) X(inflateInit2_) X(inflateReset)
#define FIND(function) library_find(&library, #function, &call.function);

enum { BLOCK = 1 << 14, EITHER_HEADER = 32 };

static struct {
	ZLIB_FUNCTIONS(LIBRARY_MEMBER)
} call;

static bool is_loaded(void)
{
	static void *library;

	if (!library) {
		library = library_open("z", 1);
		ZLIB_FUNCTIONS(FIND)
	}
	return library;
}

const char *compression_expand(struct span packed, size_t limit, struct buffer *data)
{
	z_stream stream = {.next_in = (Bytef *)packed.start, .avail_in = (uInt)packed.length};
	size_t start = data->length;

	if (!is_loaded())
		return library_error();
	if (packed.length > UINT_MAX)
		return "the compressed data is too long";
	int status = call.inflateInit2_(&stream, MAX_WBITS + EITHER_HEADER, ZLIB_VERSION,
					(int)sizeof stream);

	while (status == Z_OK && data->length - start <= limit) {
		stream.next_out = (Bytef *)buffer_room(data, BLOCK);
		stream.avail_out = BLOCK;
		status = call.inflate(&stream, Z_NO_FLUSH);
		data->length += BLOCK - stream.avail_out;
		/* gzip files may be joined end to end. */
		if (status == Z_STREAM_END &&
		    compression_is_gzip((struct span){(char *)stream.next_in, stream.avail_in}))
			status = call.inflateReset(&stream);
	}
	call.inflateEnd(&stream);
	if (status == Z_OK)
		return "the compressed data is too long";
	return status == Z_STREAM_END ? NULL : "the compressed data is damaged or cut short";
}

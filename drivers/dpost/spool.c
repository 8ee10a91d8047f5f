#include "drivers/dpost/spool.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

enum { HELD_MAX = 1 << 18 };

static void fail(struct spool *spool, int failure)
{
	diag_error(NOWHERE, "cannot keep the pages in a temporary file in '%s': %s",
		   spool->directory, strerror(failure));
	spool->failed = true;
}

static void open_file(struct spool *spool)
{
	struct buffer name = {0};

	buffer_printf(&name, "%s/dpost-XXXXXX", spool->directory);
	spool->file.descriptor = mkstemp(buffer_string(&name));
	spool->opened = spool->file.descriptor >= 0;
	if (spool->opened) {
		unlink(buffer_string(&name));
		fcntl(spool->file.descriptor, F_SETFD, FD_CLOEXEC);
	} else {
		fail(spool, errno);
	}
	buffer_free(&name);
}

void spool_relieve(struct spool *spool, struct writer *writer)
{
	struct buffer *code = &writer->code;
	size_t length = writer->line_start;

	if (length < HELD_MAX)
		return;
	if (!spool->opened && !spool->failed)
		open_file(spool);
	if (!spool->failed && !output_file_write(&spool->file, code->bytes, length))
		fail(spool, spool->file.failure);
	spool->length += length;
	code->length -= length;
	memmove(code->bytes, code->bytes + length, code->length);
	writer->line_start = 0;
}

bool spool_read(struct spool *spool, const struct writer *writer, size_t at, size_t length,
		struct buffer *bytes)
{
	while (length && at < spool->length && !spool->failed) {
		size_t wanted = length < spool->length - at ? length : spool->length - at;
		ssize_t got = pread(spool->file.descriptor, buffer_room(bytes, wanted), wanted,
				    (off_t)at);

		if (got > 0) {
			bytes->length += (size_t)got;
			at += (size_t)got;
			length -= (size_t)got;
		} else if (got == 0 || errno != EINTR) {
			fail(spool, got == 0 ? EIO : errno);
		}
	}
	if (length && !spool->failed)
		buffer_add(bytes, writer->code.bytes + (at - spool->length), length);
	return !spool->failed;
}

void spool_close(struct spool *spool)
{
	if (spool->opened)
		close(spool->file.descriptor);
}

#include "formatter/launch/text_file.h"

#include "common/base/diag.h"
#include "common/system/compression.h"
#include "common/system/inputs.h"
#include "common/system/scratch.h"
#include "common/text/text_reader.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

enum {
	SIZE_LIMIT_MB = 128,   /* of all files together */
	FILE_WEIGHT = 8 << 10, /* what opening one counts for, so that tiny files add up too */
	BLOCK_SIZE = 64 << 10,
};

static void count_bytes(size_t *bytes_read, const char *path, size_t count)
{
	*bytes_read += count;
	if (*bytes_read > (size_t)SIZE_LIMIT_MB << 20)
		diag_fatal((struct place){path, 0}, "the document passes the size limit of %d MB",
			   SIZE_LIMIT_MB);
}

static void read_whole(struct text_file *file, int descriptor, size_t *bytes_read)
{
	ssize_t count;

	count_bytes(bytes_read, file->path, FILE_WEIGHT);
	while ((count = read(descriptor, buffer_room(&file->text, BLOCK_SIZE), BLOCK_SIZE)) != 0) {
		if (count > 0) {
			count_bytes(bytes_read, file->path, (size_t)count);
			file->text.length += (size_t)count;
		} else if (errno != EINTR) {
			diag_error((struct place){file->path, 0}, "cannot read: %s",
				   strerror(errno));
			return;
		}
	}
}

/* Leaves a file that is not compressed as it is. */
static void decompress(struct text_file *file, size_t *bytes_read)
{
	struct span packed = {file->text.bytes, file->text.length};
	struct buffer text = {0};

	if (!compression_is_gzip(packed))
		return;
	const char *fault = compression_expand(packed, (size_t)SIZE_LIMIT_MB << 20, &text);

	*bytes_read -= packed.length;
	buffer_free(&file->text);
	file->text = text;
	file->is_plain = false;
	count_bytes(bytes_read, file->path, text.length);
	if (fault)
		diag_error((struct place){file->path, 0}, "cannot read: %s", fault);
}

static bool is_clean_ascii(const struct buffer *text)
{
	const char *bytes = text->bytes;
	size_t length = text->length;
	unsigned char all = 0;

	for (size_t i = 0; i < length; i++)
		all |= (unsigned char)bytes[i];
	return length && all < 0x80 && bytes[length - 1] == '\n' && !memchr(bytes, '\r', length) &&
	       !memchr(bytes, '\0', length);
}

/* With no `text` to fill, it only gives the warnings. */
static void decode(const struct text_file *file, const struct job *job, struct buffer *text)
{
	FILE *undecoded = scratch_open();
	uint32_t meanings[0x80];
	const char *bytes;
	size_t length;

	fwrite(file->undecoded.bytes, 1, file->undecoded.length, undecoded);
	struct text_reader *reader =
		text_reader_open(scratch_rewind(undecoded), file->path, job->encoding);

	if (text)
		text_reader_forgive(reader);
	if (job->fallback_encoding && text_encoding_upper_half(job->fallback_encoding, meanings))
		text_reader_use_table(reader, meanings);
	while (text_reader_next(reader, &bytes, &length)) {
		if (text)
			buffer_add(text, bytes, length);
	}
	text_reader_close(reader);
	fclose(undecoded);
}

bool text_file_read(struct text_file *file, const char *path, const struct job *job,
		    size_t *bytes_read)
{
	bool is_input = strcmp(path, "-") == 0;
	int descriptor = is_input ? dup(STDIN_FILENO) : open(path, O_RDONLY);

	*file = (struct text_file){0};
	if (descriptor < 0 || fstat(descriptor, &file->identity) != 0 ||
	    S_ISDIR(file->identity.st_mode)) {
		diag_error(NOWHERE, "cannot open '%s': %s", path,
			   strerror(S_ISDIR(file->identity.st_mode) ? EISDIR : errno));
		if (descriptor >= 0)
			close(descriptor);
		return false;
	}
	inputs_note(path, &file->identity);
	file->path = string_copy(path);
	file->is_plain = !is_input && S_ISREG(file->identity.st_mode);
	read_whole(file, descriptor, bytes_read);
	close(descriptor);
	decompress(file, bytes_read);
	if (file->text.length && (job->encoding || !is_clean_ascii(&file->text))) {
		file->undecoded = file->text;
		file->text = (struct buffer){0};
		decode(file, job, &file->text);
	}
	return true;
}

void text_file_warn(const struct text_file *file, const struct job *job)
{
	if (file->undecoded.length)
		decode(file, job, NULL);
}

void text_file_free(struct text_file *file)
{
	free(file->path);
	buffer_free(&file->text);
	buffer_free(&file->undecoded);
}

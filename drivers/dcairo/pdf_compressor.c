#include "drivers/dcairo/pdf_compressor.h"

#include "common/base/diag.h"
#include "common/base/memory.h"

#include <pthread.h>
#include <stdlib.h>
#include <zlib.h>

enum {
	BATCH_COUNT = 3,
	BATCH_BYTES = 96 * 1024 /* enough to be worth a thread */
};

struct stream {
	size_t number;
	size_t length, room; /* in the batch's `plain`, and in its `compressed` */
	size_t compressed_length;
};

/* Its thread takes no memory, since the C library would start another heap for it. */
struct batch {
	struct stream *streams;
	size_t count, capacity;
	struct buffer plain, compressed;
	z_stream zlib;
	pthread_t thread;
	bool is_threaded, has_failed;
};

/* The batches are filled in turn. */
struct pdf_compressor {
	struct pdf_writer *writer;
	struct batch batches[BATCH_COUNT];
	size_t filling;
};

struct pdf_compressor *pdf_compressor_new(struct pdf_writer *writer)
{
	struct pdf_compressor *compressor = memory_new(1, sizeof *compressor);

	compressor->writer = writer;
	return compressor;
}

static void *compress_batch(void *argument)
{
	struct batch *batch = argument;
	z_stream *zlib = &batch->zlib;
	char *plain = batch->plain.bytes;
	char *compressed = batch->compressed.bytes;

	for (size_t i = 0; i < batch->count; i++) {
		struct stream *stream = &batch->streams[i];

		deflateReset(zlib);
		zlib->next_in = (Bytef *)plain;
		zlib->avail_in = (uInt)stream->length;
		zlib->next_out = (Bytef *)compressed;
		zlib->avail_out = (uInt)stream->room;
		batch->has_failed |=
			deflate(zlib, Z_FINISH) != Z_STREAM_END || zlib->total_in != stream->length;
		stream->compressed_length = zlib->total_out;
		plain += stream->length;
		compressed += stream->room;
	}
	return NULL;
}

/* Waits for a batch that has been started, writes its streams, and leaves it empty. */
static void write_batch(struct batch *batch, struct pdf_writer *writer)
{
	const char *compressed = batch->compressed.bytes;

	if (batch->is_threaded)
		pthread_join(batch->thread, NULL);
	if (batch->has_failed)
		diag_fatal(NOWHERE, "a page is too large to be compressed");
	for (size_t i = 0; i < batch->count; i++) {
		pdf_begin_object(writer, batch->streams[i].number);
		buffer_add_string(&writer->text, "<< /Filter /FlateDecode");
		pdf_add_stream(writer, compressed, batch->streams[i].compressed_length);
		pdf_end_object(writer);
		compressed += batch->streams[i].room;
	}
	batch->is_threaded = false;
	batch->count = batch->plain.length = batch->compressed.length = 0;
}

static struct batch *next_batch(struct pdf_compressor *compressor)
{
	compressor->filling = (compressor->filling + 1) % BATCH_COUNT;
	return &compressor->batches[compressor->filling];
}

void pdf_compressor_add(struct pdf_compressor *compressor, size_t number, const struct buffer *data)
{
	struct batch *batch = &compressor->batches[compressor->filling];
	size_t room = compressBound(data->length);

	if (!batch->zlib.state && deflateInit(&batch->zlib, Z_DEFAULT_COMPRESSION) != Z_OK)
		diag_fatal(NOWHERE, "out of memory");
	RESERVE(batch->streams, batch->capacity, batch->count + 1);
	batch->streams[batch->count++] = (struct stream){number, data->length, .room = room};
	buffer_add(&batch->plain, data->bytes, data->length);
	buffer_room(&batch->compressed, room);
	batch->compressed.length += room;
	if (batch->plain.length < BATCH_BYTES)
		return;
	batch->is_threaded = pthread_create(&batch->thread, NULL, compress_batch, batch) == 0;
	if (!batch->is_threaded)
		compress_batch(batch);
	write_batch(next_batch(compressor), compressor->writer);
}

void pdf_compressor_finish(struct pdf_compressor *compressor)
{
	compress_batch(&compressor->batches[compressor->filling]);
	for (size_t i = 0; i < BATCH_COUNT; i++) {
		struct batch *batch = next_batch(compressor);

		write_batch(batch, compressor->writer);
		deflateEnd(&batch->zlib);
		buffer_free(&batch->plain);
		buffer_free(&batch->compressed);
		free(batch->streams);
	}
	free(compressor);
}

/*
 * Writes a PDF file: numbered objects, in any order, and then the list of where they are. Objects
 * that are not streams are packed into compressed object streams.
 */
#ifndef DRIVERS_DCAIRO_PDF_WRITER_H
#define DRIVERS_DCAIRO_PDF_WRITER_H

#include "common/base/buffer.h"
#include "common/system/output_file.h"

struct pdf_location {
	size_t container; /* the number of its object stream, or 0 */
	size_t position;  /* its index there, or else its offset in the file */
};

struct pdf_writer {
	struct output_file *file;
	struct buffer text; /* the present object, whose contents are added here */
	size_t number;      /* the present object's */
	bool is_stream;

	struct buffer out; /* not yet written */
	size_t written;
	struct pdf_location *locations; /* of object n at [n - 1] */
	size_t count;
	size_t capacity;

	/* The object stream that is being filled. */
	size_t container; /* or 0 */
	size_t packed_count;
	struct buffer packed_index, packed;
};

void pdf_writer_start(struct pdf_writer *writer, struct output_file *file);

/* The first of `count` numbers in a row, for objects that must all be written before the end. */
size_t pdf_reserve(struct pdf_writer *writer, size_t count);

void pdf_begin_object(struct pdf_writer *writer, size_t number);
void pdf_end_object(struct pdf_writer *writer);

/* Completes and closes the dictionary of the present object, and adds the stream after it. */
void pdf_add_stream(struct pdf_writer *writer, const char *bytes, size_t length);

/* The same, for bytes that are to be compressed. */
void pdf_add_compressed_stream(struct pdf_writer *writer, const struct buffer *data);

/* Any UTF-8, as a string that a reader shows. */
void pdf_add_text(struct pdf_writer *writer, const char *text);

/* Any bytes, as a string of just those bytes. */
void pdf_add_bytes(struct pdf_writer *writer, const char *bytes);

/* Writes the table and the trailer, and frees the writer; the file stays open. */
void pdf_writer_finish(struct pdf_writer *writer, size_t catalogue, size_t information);

#endif

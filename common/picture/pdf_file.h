/*
 * Reads the objects of a PDF file in memory: through cross-reference tables and streams, object
 * streams and updates, or by a search where those are damaged. Values are read in place, and
 * whatever is missing, malformed or past a limit is an empty span.
 */
#ifndef COMMON_PICTURE_PDF_FILE_H
#define COMMON_PICTURE_PDF_FILE_H

#include "common/base/buffer.h"
#include "common/picture/pdf_syntax.h"

enum { PDF_OBJECTS_MAX = 1 << 22, PDF_DECODED_MAX = 1 << 28 };

enum pdf_storage { PDF_UNLISTED, PDF_FREE, PDF_IN_FILE, PDF_IN_STREAM };

struct pdf_slot {
	enum pdf_storage storage;
	bool unpacked;     /* it is an object stream, and its objects have their `value` */
	size_t where;      /* the offset in the file, or the number of the object stream */
	struct span value; /* once it is known, of an object in a stream */
};

struct pdf_file {
	struct span bytes;
	struct span trailer;    /* the newest that names a catalogue */
	struct pdf_slot *slots; /* by object number */
	size_t count, capacity;
	char **decoded; /* the object streams, which values point into */
	size_t decoded_count, decoded_capacity;
	size_t decoded_size; /* of all streams so far, against PDF_DECODED_MAX */

	/* How many more bytes may be looked through: a small file can refer to one large object
	 * again and again. */
	size_t budget;
};

struct pdf_object {
	struct span value;
	struct span stream; /* still encoded; its `start` is NULL if there is none */
};

/* False if it has no catalogue. The caller keeps the bytes alive, and closes the file anyhow. */
bool pdf_file_open(struct pdf_file *file, struct span bytes);
void pdf_file_close(struct pdf_file *file);

struct pdf_object pdf_object_numbered(struct pdf_file *file, size_t number);

/* The object that a value refers to, or else the value itself. */
struct pdf_object pdf_resolve(struct pdf_file *file, struct span value);

/* A dictionary's value under a key, with a reference followed. */
struct span pdf_get(struct pdf_file *file, struct span dictionary, const char *key);

/* Adds a stream's data. False if it is damaged, or has a filter other than Flate. */
bool pdf_decode(struct pdf_file *file, struct pdf_object object, struct buffer *data);

/* For this folder. */

/* The object whose `12 0 obj` is at an offset. */
struct pdf_object pdf_object_at(struct pdf_file *file, size_t offset);

/* Each fills in the slots and the trailer: the first as the file lists them, the second by a
 * search. */
void pdf_read_index(struct pdf_file *file);
void pdf_rebuild_index(struct pdf_file *file);

/* Takes `cost` from the budget, and says if there was that much. */
bool pdf_spend(struct pdf_file *file, size_t cost);

#endif

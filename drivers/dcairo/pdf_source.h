/*
 * Copies objects out of a PDF file in memory: one with a single plain cross-reference table, as
 * cairo and Ghostscript write for us. Copies are numbered in the order in which they are reached,
 * so the result does not depend on the source's numbers, which cairo varies from run to run.
 */
#ifndef DRIVERS_DCAIRO_PDF_SOURCE_H
#define DRIVERS_DCAIRO_PDF_SOURCE_H

#include "common/picture/pdf_syntax.h"
#include "drivers/dcairo/pdf_writer.h"

struct pdf_source {
	struct span file;
	struct span pages; /* the references to them, one after another */
	size_t count;      /* of objects; each of the next three arrays has room for them all */
	size_t *offsets;
	size_t *copies; /* the number of each one's copy, or 0 */
	size_t *owed;   /* those referred to by what has been copied */
	size_t owed_count;
	size_t paid_count;
};

struct pdf_object {
	struct span value;
	struct span stream; /* its `start` is NULL if there is none */
	size_t copy;
};

/*
 * False if the file is not of that kind. The caller keeps it alive, and closes the source anyhow.
 */
bool pdf_source_open(struct pdf_source *source, const struct buffer *file);
void pdf_source_close(struct pdf_source *source);

/* The object that a value refers to, or else the value itself. */
struct pdf_object pdf_resolve(const struct pdf_source *source, struct span value);

/* Adds a key and its value to the object being written, if `dictionary` has that key. */
void pdf_copy_entry(struct pdf_writer *writer, struct pdf_source *source, struct span dictionary,
		    const char *key);

/* The next object that a copy refers to. The caller must write something under its `copy`. */
bool pdf_next_owed(struct pdf_source *source, struct pdf_object *object);

/* Writes an object that is owed, with more entries for its dictionary if it is a stream. */
void pdf_copy_object(struct pdf_writer *writer, struct pdf_source *source,
		     const struct pdf_object *object, const char *entries);

#endif

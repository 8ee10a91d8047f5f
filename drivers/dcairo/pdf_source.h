/*
 * Copies objects out of a PDF file. Copies are numbered in the order in which they are reached, so
 * the result does not depend on the source's numbers, which cairo varies from run to run.
 */
#ifndef DRIVERS_DCAIRO_PDF_SOURCE_H
#define DRIVERS_DCAIRO_PDF_SOURCE_H

#include "common/base/table.h"
#include "common/picture/pdf_pages.h"
#include "drivers/dcairo/pdf_writer.h"

struct pdf_source {
	struct pdf_file file;

	/* Each has room for all the file's objects. */
	size_t *copies; /* the number of each one's copy, or 0 */
	size_t *owed;   /* those referred to by what has been copied */
	size_t owed_count;
	size_t paid_count;
};

/* False if it cannot be read. The caller keeps the bytes alive, and closes the source anyhow. */
bool pdf_source_open(struct pdf_source *source, const struct buffer *bytes);
void pdf_source_close(struct pdf_source *source);

/* Adds a value to the object being written. */
void pdf_copy_value(struct pdf_writer *writer, struct pdf_source *source, struct span value);

/* Adds a key and its value, if `dictionary` has that key. */
void pdf_copy_entry(struct pdf_writer *writer, struct pdf_source *source, struct span dictionary,
		    const char *key);

/* Adds those of a dictionary's entries whose keys are not yet in `keys`, and enters the keys. */
void pdf_copy_new_entries(struct pdf_writer *writer, struct pdf_source *source,
			  struct span dictionary, struct table *keys);

/*
 * Gives the next object that a copy refers to, and returns the number under which the caller must
 * write something; or 0 if there is none.
 */
size_t pdf_next_owed(struct pdf_source *source, struct pdf_object *object);

/* Writes an object that is owed, with more entries for its dictionary if it is a stream. */
void pdf_copy_object(struct pdf_writer *writer, struct pdf_source *source,
		     const struct pdf_object *object, size_t copy, const char *entries);

#endif

/*
 * Compresses streams on other cores while the caller goes on. The threads only compute: the objects
 * are written by the caller's, in an order that does not depend on the machine.
 */
#ifndef DRIVERS_DCAIRO_PDF_COMPRESSOR_H
#define DRIVERS_DCAIRO_PDF_COMPRESSOR_H

#include "drivers/dcairo/pdf_writer.h"

struct pdf_compressor;

/* The writer must be between objects whenever the compressor is called. */
struct pdf_compressor *pdf_compressor_new(struct pdf_writer *writer);

/* Object `number` is to be a stream of this data, which is copied. */
void pdf_compressor_add(struct pdf_compressor *compressor, size_t number,
			const struct buffer *data);

/* Writes the streams that are still owed, and frees the compressor. */
void pdf_compressor_finish(struct pdf_compressor *compressor);

#endif

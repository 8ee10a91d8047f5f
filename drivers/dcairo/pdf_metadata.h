/* A document's title, author and language as XMP, which PDF/UA asks for. */
#ifndef DRIVERS_DCAIRO_PDF_METADATA_H
#define DRIVERS_DCAIRO_PDF_METADATA_H

#include "drivers/dcairo/contents.h"
#include "drivers/dcairo/pdf_writer.h"

void pdf_metadata_write(struct pdf_writer *writer, const struct contents *contents, size_t number);

#endif

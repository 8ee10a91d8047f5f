/* Copies a document, with troff code in place of what stands between each .TS and .TE. */
#ifndef FORMATTER_TBL_DOCUMENT_H
#define FORMATTER_TBL_DOCUMENT_H

#include "formatter/tbl/code.h"
#include "formatter/tbl/source.h"

void document_copy(struct source *source, struct code *code);

#endif

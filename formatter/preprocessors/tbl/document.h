/* Copies a document, with troff code in place of what stands between each .TS and .TE. */
#ifndef FORMATTER_PREPROCESSORS_TBL_DOCUMENT_H
#define FORMATTER_PREPROCESSORS_TBL_DOCUMENT_H

#include "formatter/preprocessors/library/code.h"
#include "formatter/preprocessors/library/source.h"

void document_copy(struct source *source, struct code *code);

#endif

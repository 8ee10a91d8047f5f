/* Finds the pictures in a document, and writes code in their place. */
#ifndef FORMATTER_PREPROCESSORS_PIC_DOCUMENT_H
#define FORMATTER_PREPROCESSORS_PIC_DOCUMENT_H

#include "formatter/preprocessors/library/filter.h"

/* A filter_copier, whose context is a struct pic. */
void document_copy(struct source *source, struct code *code, void *context);

#endif

/*
 * The size of a PDF file's first page, found by a search and not by parsing the file. zlib is
 * loaded only for a file that keeps its pages in compressed object streams.
 */
#ifndef COMMON_PICTURE_PDF_SIZE_H
#define COMMON_PICTURE_PDF_SIZE_H

#include "common/picture/picture_size.h"

/* A NUL must follow the bytes. Returns NULL, or what is wrong with them. */
const char *pdf_size_read(const char *bytes, size_t length, struct picture_size *size);

#endif

/* How a text file declares its encoding: by a byte-order mark or by a `coding:` tag. */
#ifndef COMMON_TEXT_TEXT_ENCODING_H
#define COMMON_TEXT_TEXT_ENCODING_H

#include <stddef.h>

/* The encoding that the first bytes of a file give away, by iconv's name for it; or NULL. */
const char *text_encoding_marked(const char *head, size_t length);

/*
 * The value of a tag in a comment in the first two lines, or the codeset of an `.lc_ctype` request,
 * to be freed, and its line; or NULL.
 */
char *text_encoding_tagged(const char *head, size_t length, long *line);

/* iconv's name for an encoding that may be spelt as Emacs does (`latin-2-dos`); to be freed. */
char *text_encoding_iconv_name(const char *name);

#endif

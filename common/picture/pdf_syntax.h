/* PDF's tokens and values, read in place. Whatever is missing or malformed is an empty span. */
#ifndef COMMON_PICTURE_PDF_SYNTAX_H
#define COMMON_PICTURE_PDF_SYNTAX_H

#include "common/base/span.h"

#include <stdbool.h>
#include <stddef.h>

void span_skip(struct span *span, size_t count);

/* Where `word` first comes in `text`, and all after it; empty if it does not. */
struct span span_from_word(struct span text, const char *word);

/* These take from the front of `rest`. A token is a string, name, bracket, word or `12 0 R`. */
struct span pdf_take_token(struct span *rest);
struct span pdf_take_value(struct span *rest);

/* What an array or a dictionary holds. */
struct span pdf_inside(struct span value);

/* The value under a key such as "/Length". */
struct span pdf_entry(struct span dictionary, const char *key);

/* The digits that a token starts with, which for a reference are its object's number; else 0. */
size_t pdf_count(struct span token);

/* The value of a number with any sign and fraction; 0 for anything else. */
double pdf_number(struct span token);

bool pdf_is_reference(struct span token);

#endif

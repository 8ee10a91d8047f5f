/* The fast paths of text: runs of ASCII that has been set before, and of stored items. */
#ifndef FORMATTER_TROFF_LANGUAGE_FAST_TEXT_H
#define FORMATTER_TROFF_LANGUAGE_FAST_TEXT_H

#include <stdbool.h>

struct troff;

/*
 * Sets the current token, and the characters and spaces that come next in the input as if each had
 * been a token. If it returns false, it has set nothing.
 */
bool fast_text_set(struct troff *t);

/* After an item of a diversion: adds the glyphs, kerns and spaces that follow it. */
void fast_text_reread(struct troff *t);

#endif

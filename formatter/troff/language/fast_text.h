/* The fast path of text: a run of ASCII characters whose type is in the case already. */
#ifndef FORMATTER_TROFF_LANGUAGE_FAST_TEXT_H
#define FORMATTER_TROFF_LANGUAGE_FAST_TEXT_H

struct troff;

/* Sets the characters and spaces that come next in the input, as if each had been a token. */
void fast_text_set(struct troff *t);

#endif

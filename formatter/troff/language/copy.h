/* Copy mode (manual, §7.2): input with its registers, strings and arguments interpolated. */
#ifndef FORMATTER_TROFF_LANGUAGE_COPY_H
#define FORMATTER_TROFF_LANGUAGE_COPY_H

#include "common/base/buffer.h"

#include <stdbool.h>

struct name;
struct troff;

/* The next element. Escapes such as \& and \e come as CODED('&'), whatever .ec does later. */
int copy_get(struct troff *t);

/* Adds the rest of the line, starting with the element `c`, and consumes its newline. */
void copy_line(struct troff *t, struct buffer *text, int c);

/* Whether the manual says to ignore a character in the input (§10.1); if so, warns of it. */
bool copy_rejects(struct troff *t, int c);

/* Acts on the escapes that mean the same in every mode. False if `letter` starts none of them. */
bool copy_interpolate(struct troff *t, int letter);

/*
 * The name after an escape such as \f: one character, `(` and two, or any number in brackets.
 * NULL after a mistake; `\f[]` has the empty name.
 */
struct name *copy_escape_name(struct troff *t);
struct name *copy_two_character_name(struct troff *t);

/* The rest of a name after `[`. If `more` is not NULL a space may end it, and sets `*more`. */
struct name *copy_bracketed_name(struct troff *t, bool *more);

#endif

/* Conditions, and the input that they accept or skip (manual, §16). */
#ifndef FORMATTER_TROFF_LANGUAGE_CONDITION_H
#define FORMATTER_TROFF_LANGUAGE_CONDITION_H

#include <stdbool.h>

struct name;
struct troff;

/* Reads a condition, and moves to the first token of its body or else past the body. */
bool condition_branch(struct troff *t);

/* The same for a body alone. */
void condition_accept(struct troff *t);
void condition_skip(struct troff *t);

/* Pushes the rest of a .while, uninterpreted. False after an error, if its braces never close. */
bool condition_push_loop(struct troff *t);

/* The condition `d`. */
bool condition_is_defined(struct troff *t, struct name *name);

#endif

/*
 * Beginning and ending diversions. A box is a diversion that puts the line being collected aside
 * for as long as it lasts.
 */
#ifndef FORMATTER_TROFF_LINE_DIVERTING_H
#define FORMATTER_TROFF_LINE_DIVERTING_H

#include <stdbool.h>

struct name;
struct setter;

void diverting_begin(struct setter *setter, struct name *name, bool append, bool is_box);

/* `as_box` says which request ends it, and need not match the one that began it. */
void diverting_end(struct setter *setter, bool as_box);

/* Ends those that are open at the end of input, with a message. */
void diverting_abandon(struct setter *setter);

#endif

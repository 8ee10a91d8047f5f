/* The \{ in the author's files that still await their \}, so that a forgotten one can be reported.
 */
#ifndef FORMATTER_TROFF_LANGUAGE_BRACES_H
#define FORMATTER_TROFF_LANGUAGE_BRACES_H

#include "common/base/diag.h"

struct troff;

struct open_braces {
	struct place *places;
	size_t count, capacity;
};

/* Takes note of the escape that has just been read, whose `letter` is { or }. */
void braces_note(struct troff *t, int letter);

/* Reports those that are still open, and forgets them. */
void braces_report(struct troff *t);

#endif

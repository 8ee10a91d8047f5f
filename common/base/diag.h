/*
 * Diagnostics, as `program:file:line: warning: text`. No control character in the text or the
 * file name reaches standard error. The program's name and whether it has reported an error
 * belong to the process, so they are kept here.
 */
#ifndef COMMON_BASE_DIAG_H
#define COMMON_BASE_DIAG_H

#include <stdbool.h>
#include <stddef.h>

enum { EXIT_WHOLE = 0, EXIT_INCOMPLETE = 1, EXIT_USAGE = 2 };

struct place {
	const char *file; /* NULL when the message is about no file */
	long line;        /* 0 when it is about the whole file */
};

#define NOWHERE ((struct place){NULL, 0})
#define DIAG_FORMAT(index) __attribute__((format(printf, (index), (index) + 1)))

void diag_set_program(const char *name);
const char *diag_program(void);

void diag_note(struct place place, const char *format, ...) DIAG_FORMAT(2);
void diag_warning(struct place place, const char *format, ...) DIAG_FORMAT(2);

/* The program goes on, but its result is not whole. */
void diag_error(struct place place, const char *format, ...) DIAG_FORMAT(2);
_Noreturn void diag_fatal(struct place place, const char *format, ...) DIAG_FORMAT(2);

/* Ends the run at a stated limit; `what` is a plural, such as "cells in a table". */
_Noreturn void diag_past_limit(struct place place, const char *what, long limit);

/* Writes a document's own words to standard error; of the controls, only tab and newline pass. */
void diag_print(const char *text, size_t length);

bool diag_has_warned(void);

/* EXIT_INCOMPLETE once an error has been reported, else EXIT_WHOLE. */
int diag_exit_status(void);

#endif

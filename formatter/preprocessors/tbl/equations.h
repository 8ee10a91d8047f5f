/* Keeping a later eqn from taking the signs in tbl's own macros for its delimiters. */
#ifndef FORMATTER_PREPROCESSORS_TBL_EQUATIONS_H
#define FORMATTER_PREPROCESSORS_TBL_EQUATIONS_H

#include "common/base/utf8.h"
#include "formatter/preprocessors/library/code.h"

/* What the document has told eqn so far. Starts zeroed. */
struct equations {
	bool is_open; /* between .EQ and .EN */
	char delimiters[2 * UTF8_MAX +
			1]; /* of the last `delim`: two characters, `off`, or empty */
};

/* Takes note of a line of the document, which ends with a newline. */
void equations_follow(struct equations *equations, const char *line);

/* These write the statements that turn the delimiters off, and back to what they were. */
void equations_suspend(struct code *code);
void equations_resume(struct code *code, const struct equations *equations);

#endif

/* The stack of texts that an equation is read from: itself, macros and included files. */
#ifndef FORMATTER_PREPROCESSORS_EQN_INPUT_H
#define FORMATTER_PREPROCESSORS_EQN_INPUT_H

#include "common/base/buffer.h"
#include "common/base/diag.h"

#include <stdbool.h>

struct frame {
	const char *next;
	struct place place; /* in a macro, that of the call */
	bool counts_lines;
};

struct eqn;

/* The text must last as long as the equation. */
void input_push(struct eqn *eqn, const char *text, struct place place, bool counts_lines);

/* Pushes a macro's body. With `call`, the "(" of its arguments is next in the input. */
void input_push_macro(struct eqn *eqn, const char *name, const char *body, bool call);

void input_push_file(struct eqn *eqn, const char *name);

/* Passes over white space, tabs too if asked, and returns the frame to read; NULL at the end. */
struct frame *input_skip_space(struct eqn *eqn, bool tabs);

/* Reads text between two of any character, for the command `user`. */
const char *input_delimited(struct eqn *eqn, const char *user);

/* Adds a line, given without its newline. It is left empty if it is .EQ, .EN, .lf or a comment. */
void add_equation_line(struct buffer *text, const char *line, size_t length);

#endif

/* The three forms of an equation. Each adds to , and leaves the equation as it was. */
#ifndef FORMATTER_PREPROCESSORS_EQN_WRITE_H
#define FORMATTER_PREPROCESSORS_EQN_WRITE_H

#include "common/base/buffer.h"
#include "common/base/diag.h"
#include "formatter/preprocessors/eqn/settings.h"

struct troff_target {
	const char *string; /* the name of the troff string that is to print the equation */
	struct place place; /* for troff's messages about the author's own escapes */
	bool classic;       /* troff may be in compatibility mode */
};

/* Lines that call the macros of runtime.tmac. */
void write_troff(const struct equation *equation, const struct settings *settings,
		 const struct troff_target *target, struct buffer *out);

/* Troff text for one line of a terminal, in ASCII unless `unicode`. */
void write_terminal(const struct equation *equation, bool unicode, struct buffer *out);

/* A <math> element of MathML Core, on one line and with no backslash. */
void write_mathml(const struct equation *equation, struct buffer *out);

/* A <math> element that shows the source of a faulty equation. */
void write_mathml_fault(const char *source, struct buffer *out);

#endif

/* The main loop: it tells control lines from text, calls the one and sets the other. */
#ifndef FORMATTER_TROFF_LANGUAGE_INTERPRETER_H
#define FORMATTER_TROFF_LANGUAGE_INTERPRETER_H

#include "common/base/buffer.h"
#include "common/base/table.h"
#include "formatter/troff/fonts/measure.h"
#include "formatter/troff/language/braces.h"

struct name;
struct troff;

struct interpreter {
	bool at_line_start;
	bool may_break;      /* the request being run had the normal control character */
	bool has_exited;     /* by .ex, so that no further file is read */
	bool was_compatible; /* outside the .do being run */
	bool is_measuring;   /* within \w */
	struct name *blank_line_macro, *leading_space_macro;
	int32_t leading_spaces;
	units leading_space_width;
	struct extent extent;      /* from the last \w */
	struct buffer else_wanted; /* a byte for each .ie that awaits its .el */
	struct buffer operand, spelling, definition;
	struct buffer copied; /* by a fast path, to be looked at as a whole */
	struct table streams;
	struct place diagnosed_place; /* from .diagnoseat, for the next .diagnose */
	struct open_braces braces;
	struct call {
		const struct name *request; /* being run, or NULL */
		size_t reports_before;      /* how many messages there had been when it began */
	} call;
	int32_t command_status;
	const char *locale;   /* from .lc_ctype */
	const char *encoding; /* of the files that are included */
};

/* Reads and acts until the input ends. */
void interpreter_run(struct troff *t);

/* Calls a request or macro whose name has just been read; the next token is current after it. */
void interpreter_call(struct troff *t, struct name *name);

/* As that, with long names for the rest of the line (.do). */
void interpreter_call_with_long_names(struct troff *t);

/* Adds the current token to the line being set. */
void interpreter_set_token(struct troff *t);

/* For a request that goes on to read the next token: what it reads now is not its own operand. */
void interpreter_end_request(struct troff *t);

#endif

/* Messages about the document, with its file, its line and the macro being run. */
#ifndef FORMATTER_TROFF_CORE_REPORT_H
#define FORMATTER_TROFF_CORE_REPORT_H

#include "common/base/buffer.h"
#include "common/base/diag.h"
#include "common/base/table.h"
#include "formatter/troff/core/units.h"

#include <stdbool.h>

struct core;

/* The numbers are those of GNU troff, since documents give them to .warn. */
enum warning {
	WARN_CHAR = 1 << 0,
	WARN_NUMBER = 1 << 1,
	WARN_BREAK = 1 << 2,
	WARN_DELIM = 1 << 3,
	WARN_EL = 1 << 4,
	WARN_SCALE = 1 << 5,
	WARN_RANGE = 1 << 6,
	WARN_SYNTAX = 1 << 7,
	WARN_DI = 1 << 8,
	WARN_MAC = 1 << 9,
	WARN_REG = 1 << 10,
	WARN_TAB = 1 << 11,
	WARN_RIGHT_BRACE = 1 << 12,
	WARN_MISSING = 1 << 13,
	WARN_INPUT = 1 << 14,
	WARN_ESCAPE = 1 << 15,
	WARN_SPACE = 1 << 16,
	WARN_FONT = 1 << 17,
	WARN_IG = 1 << 18,
	WARN_COLOR = 1 << 19,
	WARN_FILE = 1 << 20,
	WARN_STYLE = 1 << 21,
	WARN_DROPPED = 1 << 22, /* our own; see language/slips.h */
	WARN_EVERY = (1 << 23) - 1,
	WARN_DEFAULT = WARN_CHAR | WARN_NUMBER | WARN_BREAK | WARN_SPACE | WARN_FONT | WARN_FILE,
};

struct reports {
	/* A callback, since only the input knows its place. It adds the macros being run to `text`.
	 */
	struct place (*locate)(void *input, struct buffer *text);
	void *input;
	unsigned warnings;
	char scale;         /* .warnscale */
	units spread_limit; /* .spreadwarn, in thousandths of an em */
	bool warns_of_spread;
	bool is_silent; /* -E */
	int watch_length;
	size_t count; /* of the messages so far */
	bool failed;  /* the document is not whole, although -E kept that quiet */
	bool gave_up; /* the run ends before its input does */
};

/* A category's name, `all` or `w`. */
bool warnings_named(const char *name, unsigned *warnings);

static inline bool report_is_wanted(const struct reports *reports, enum warning kind)
{
	return (reports->warnings & kind) && !reports->is_silent;
}

void report_warning(struct core *core, enum warning kind, const char *format, ...) DIAG_FORMAT(3);

/* A mistake in the document that is passed over, whatever warnings are on. */
void report_mistake(struct core *core, const char *format, ...) DIAG_FORMAT(2);

/* Something that the document needs is missing from its output: the run goes on, but fails. */
void report_error(struct core *core, const char *format, ...) DIAG_FORMAT(2);

/* An error or a mistake about another place, such as where a block began; or about NOWHERE, here.
 */
void report_at(struct core *core, struct place place, bool is_error, const char *format, ...)
	DIAG_FORMAT(4);

_Noreturn void report_fatal(struct core *core, const char *format, ...) DIAG_FORMAT(2);

/* A message that the document asked for. */
void report_note(struct core *core, const char *format, ...) DIAG_FORMAT(2);

/*
 * Warns that there is no `what` called `name`, with the nearest key of `known` for which `exists`
 * holds (or any key, if that is NULL), followed by `outcome`.
 */
void report_unknown(struct core *core, enum warning kind, const char *what, const char *name,
		    const struct table *known, bool (*exists)(const void *value),
		    const char *outcome);

#endif

/*
 * The warnings of category `dropped`: an author's slips that make words vanish, such as a sentence
 * that starts with a dot or a backslash in a file's name. They are given only for input that the
 * author wrote, since packages do all these things on purpose.
 */
#ifndef FORMATTER_TROFF_LANGUAGE_SLIPS_H
#define FORMATTER_TROFF_LANGUAGE_SLIPS_H

#include "formatter/troff/language/troff.h"

static inline bool slips_are_wanted(const struct troff *t)
{
	return report_is_wanted(&t->core.reports, WARN_DROPPED) &&
	       input_origin(&t->input) == ORIGIN_AUTHOR;
}

/* As that, and what is being read is text or a macro's arguments, not a request's operands. */
static inline bool slips_are_wanted_in_text(const struct troff *t)
{
	return slips_are_wanted(t) && !t->interpreter.call.request;
}

/* The category for a warning of `kind` that also means dropped text: whichever of the two is on. */
enum warning slips_category(const struct troff *t, enum warning kind);

/* A control line calls a name that has no definition. Returns whether that has been reported. */
bool slips_check_call(struct troff *t, struct name *name);

/* A request has read its operands. Words that are left on its line are reported. */
void slips_check_rest_of_line(struct troff *t);

/* The escape \" or \# has just been read, and the rest of the line is about to be skipped. */
void slips_check_comment(struct troff *t, int letter);

/* An escape that prints nothing in text has just been read: \a, \t or \c. */
void slips_check_silent_escape(struct troff *t, int letter);

#endif

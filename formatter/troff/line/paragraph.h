/* Whether text is held back to be broken a paragraph at a time (Heirloom's manual, §4.1). */
#ifndef FORMATTER_TROFF_LINE_PARAGRAPH_H
#define FORMATTER_TROFF_LINE_PARAGRAPH_H

#include "formatter/troff/language/troff.h"

static inline bool paragraph_mode_is_on(const struct troff *t)
{
	const struct environment *env = t->env;

	return (env->settings.by_paragraph || t->environments.all_by_paragraph) &&
	       env->settings.fills && !env->is_scratch && !env->line.lines_to_centre &&
	       !env->line.lines_to_right;
}

/*
 * More than a line is held, and could be sent on now. A trap must not send the text that it cut
 * into.
 */
static inline bool paragraph_has_backlog(const struct troff *t)
{
	const struct line *line = &t->env->line;

	return (line->width > line->room || line->has_forced_break) && paragraph_mode_is_on(t) &&
	       !t->input.trap_depth && line->tab.kind == TAB_NONE && !line->field.is_open;
}

/* Whether the lines that are held might reach the next trap. */
bool paragraph_reaches_trap(const struct troff *t);

#endif

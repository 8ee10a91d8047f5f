/* Whether text is held back to be broken a paragraph at a time (Heirloom's manual, §4.1). */
#ifndef FORMATTER_TROFF_LINE_PARAGRAPH_H
#define FORMATTER_TROFF_LINE_PARAGRAPH_H

#include "formatter/troff/line/setter.h"

static inline bool paragraph_mode_is_on(const struct setter *setter)
{
	const struct environment *env = setter->env;

	return (env->settings.by_paragraph || setter->environments.all_by_paragraph) &&
	       env->settings.fills && !setter->core->device->reflows && !env->is_scratch &&
	       !env->flow.lines_to_centre && !env->flow.lines_to_right;
}

/*
 * Whether more than a line is held, and could be sent on now. Never while a trap runs, since the
 * trap must not send on the text that it has interrupted.
 */
static inline bool paragraph_has_backlog(const struct setter *setter)
{
	const struct line *line = &setter->env->line;

	return (line->width > line->room || line->has_forced_break) &&
	       paragraph_mode_is_on(setter) && !setter->input->trap_depth &&
	       line->tab.kind == TAB_NONE && !line->field.is_open;
}

/* Whether the lines that are held might reach the next trap. */
bool paragraph_reaches_trap(const struct setter *setter);

#endif

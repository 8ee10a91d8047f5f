/*
 * Which way each part of a line runs. Lines are filled, and kept in diversions, in reading order.
 * As a line is finished, Unicode's bidirectional algorithm gives its items levels; only
 * output/reorder.c, as the line reaches the page, turns those into places.
 */
#ifndef FORMATTER_TROFF_LINE_DIRECTION_H
#define FORMATTER_TROFF_LINE_DIRECTION_H

#include "formatter/troff/line/setter.h"

static inline bool direction_is_from_right(const struct setter *setter)
{
	enum direction direction = setter->env->settings.direction;

	return direction ? direction == DIRECTION_FROM_RIGHT
			 : setter->environments.usually_from_right;
}

/* A terminal is sent text in reading order, since it puts it in order itself. */
static inline bool direction_matters(const struct setter *setter)
{
	return (setter->fonts->has_right_to_left || setter->environments.has_chosen_direction) &&
	       !setter->core->device->terminal && !setter->core->dialect.glyphs_go_by_name;
}

/*
 * Adds the levels to a finished line that lies between `left` and `right`. `following` is what has
 * been collected of the rest of its paragraph; with none, the paragraph ends here.
 */
void direction_resolve(struct setter *setter, struct item_list *line, units left, units right,
		       const struct item *following, size_t count);

#endif

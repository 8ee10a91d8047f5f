/* Giving the items of a line their places, from the levels that line/direction.c has found. */
#ifndef FORMATTER_TROFF_OUTPUT_REORDER_H
#define FORMATTER_TROFF_OUTPUT_REORDER_H

#include "formatter/troff/output/writer.h"

/*
 * Fills `placed` with what to write for a line that starts at `h` and has an ITEM_DIRECTION. Runs
 * of text keep their reading order, so that links and copied text do; motions lead from one to the
 * next.
 */
void reorder_line(struct writer *writer, const struct item_list *line, units h,
		  struct item_list *placed);

#endif

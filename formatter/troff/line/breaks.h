/* The places where a line can break, and the two strategies for choosing among them. */
#ifndef FORMATTER_TROFF_LINE_BREAKS_H
#define FORMATTER_TROFF_LINE_BREAKS_H

#include "formatter/troff/items/item.h"

struct setter;

enum break_kind { BREAK_AT_SPACE, BREAK_AFTER_ITEM, BREAK_WITH_HYPHEN };

struct line_break {
	enum break_kind kind;
	size_t index;   /* of the space, or of the last item of the line */
	size_t letters; /* of that item, which come before the hyphen */
	units before;   /* the width of the line up to item `index` */
	units width;    /* of the line that ends here, hyphen and all */
};

/* What is left of the current line: its items from `start` on, `width` in all. */
struct remainder {
	size_t start;
	units width;
};

/* One for each bit of a glyph's `count`, and one after the item. */
enum { MOST_BREAKS_IN_ITEM = 17 };
static_assert(MOST_BREAKS_IN_ITEM == 8 * sizeof((struct item){0}.count) + 1,
	      "a break for every bit");

/* A quick test of whether breaks_in_item can find anything. */
static inline bool breaks_may_be_in(const struct item *item)
{
	return item->kind == ITEM_SPACE || item->count || (item->flags & ITEM_BREAKS_AFTER);
}

/*
 * The breaks at or within item `index` of the current line, earliest first. The line began at
 * `start` and is `width` wide before this item. Returns how many there are.
 */
size_t breaks_in_item(struct setter *setter, size_t start, size_t index, units width,
		      struct line_break breaks[MOST_BREAKS_IN_ITEM]);

/* first_fit.c: the longest line that fits, or else the shortest. False if it cannot break. */
bool breaks_choose_first_fit(struct setter *setter, struct remainder remainder,
			     struct line_break *chosen);

/*
 * paragraph.c: the breaks that set the whole remainder best, its last line being as short as it
 * likes; in an array to be freed.
 */
struct line_break *breaks_choose_for_paragraph(struct setter *setter, size_t *count);

#endif

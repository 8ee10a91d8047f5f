/* Making a line as wide as it should be, by its word spaces and, if allowed, by its letters. */
#ifndef FORMATTER_TROFF_LINE_SPREAD_H
#define FORMATTER_TROFF_LINE_SPREAD_H

#include "formatter/troff/fonts/fonts.h"
#include "formatter/troff/items/item.h"

struct setter;

units spread_count_spaces(const struct item *items, size_t count);

/*
 * Shares `spare` among the spaces that stretch, in whole steps, and freezes them. The side that it
 * starts from gets the smaller shares. Returns the width added: 0 if there are no such spaces.
 */
units spread_over(struct setter *setter, struct item *items, size_t count, units spare, int step,
		  bool from_right);

/* Justifies the items of `list` from `start` on, and returns the width added. */
units spread_line(struct setter *setter, struct item_list *list, size_t start, units spare);

/* How much narrower .minss and .letadj allow some items to become. */
bool spread_can_shrink(const struct setter *setter);
units spread_shrinkability(const struct setter *setter, const struct item *items, size_t count);
units spread_spaces_shrinkability(const struct setter *setter, units space_width);
units spread_letters_shrinkability(const struct setter *setter, const struct item *items,
				   size_t count);

/* How far .lhang or .rhang moves the margin for an item. */
units spread_hang(const struct setter *setter, const struct item *item, enum override_kind side);

/* How far .lhang moves a line that starts with these items at the left margin. */
units spread_hanging_shift(const struct setter *setter, const struct item *items, size_t count);

#endif

/*
 * .structure: telling a driver what each piece of text is (troff-output(5), "Structure").
 *
 * The formatter knows nothing of the vocabulary. It numbers the statements and sends each at once.
 * Text is tagged with the number of the last statement before it was read, and keeps that tag
 * through diversions and page breaks; so the driver can put it all back in the order of the input.
 */
#ifndef FORMATTER_TROFF_LINE_TAGS_H
#define FORMATTER_TROFF_LINE_TAGS_H

#include "formatter/troff/items/item.h"

struct setter;

struct tags {
	bool are_wanted;
	bool repeats; /* what is being set has been set before, so it counts as margin */
	int64_t statements;
};

void tags_state(struct setter *setter, const char *statement);

/* For a line that is about to get its first item. */
void tags_begin_line(struct setter *setter);

/* Tags what is yet to be added to the line, if there has been a statement since it was last. */
void tags_catch_up(struct setter *setter);

/* For a line on its way out: its last tag is the first of the line that goes on from it. */
void tags_end_line(struct setter *setter, struct item_list *output);

void tags_add_to_title(struct setter *setter, struct item_list *title);

#endif

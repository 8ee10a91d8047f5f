/*
 * .headline: the lines of a heading wait for a break, and are then ragged and unhyphenated; their
 * words are copied. It changes no setting, so a macro package has nothing to restore, and can undo
 * no request of the document's by restoring it.
 */
#ifndef FORMATTER_TROFF_LINE_HEADLINE_H
#define FORMATTER_TROFF_LINE_HEADLINE_H

#include "common/base/buffer.h"
#include "formatter/troff/items/item.h"

struct setter;

struct headline {
	struct name *name; /* of the string that gets the words; NULL outside a heading */
	units hang;        /* the indent of lines that run over */
	/* Where its last line ended. A gap after that ends the heading. */
	const struct diversion *diversion;
	units position;
	bool owes_space;
	struct buffer
		runs; /* for each change of font: a NUL, a letter for the font, and the words */
};

/* Whether the line being collected in the current environment is part of a heading. */
bool headline_holds(const struct setter *setter);

/* Notes a line of the heading as it goes out, and then where that has left the page. */
void headline_copy(struct setter *setter, const struct item_list *line);
void headline_note_place(struct setter *setter);

/*
 * Ends the heading, and if it has words defines the string NAME as those. NAME-1, NAME-2 and so on
 * are the runs that are in one font, and NAME-fonts has R, I or C for each.
 */
void headline_end(struct setter *setter);

#endif

/*
 * The tree that a document's `structure:` controls describe (troff-output(5)). Its leaves are
 * spans: one for what was read after each statement. A driver hangs its own content on those.
 */
#ifndef DRIVERS_CONTROL_STRUCTURE_H
#define DRIVERS_CONTROL_STRUCTURE_H

#include "common/base/diag.h"

#include <stdbool.h>
#include <stdint.h>

enum { STRUCTURE_DEPTH_MAX = 100, STRUCTURE_STATEMENTS_MAX = 1 << 22 };

enum element_kind {
	/* These hold text. */
	ELEMENT_PARAGRAPH,
	ELEMENT_HEADING,
	ELEMENT_TITLE,
	ELEMENT_AUTHOR,
	ELEMENT_CAPTION,
	ELEMENT_ENTRY,
	ELEMENT_LABEL,
	ELEMENT_HEADER,
	ELEMENT_FOOTER,
	/* These lie within text. */
	ELEMENT_SPAN,
	ELEMENT_NOTE,
	ELEMENT_FORMULA,
	ELEMENT_LATER_ENTRY,
	/* These hold other elements, or ink. */
	ELEMENT_DOCUMENT,
	ELEMENT_BLOCK,
	ELEMENT_INDENT,
	ELEMENT_QUOTE,
	ELEMENT_DISPLAY,
	ELEMENT_CONTENTS,
	ELEMENT_LIST,
	ELEMENT_ITEM,
	ELEMENT_BODY,
	ELEMENT_TABLE,
	ELEMENT_ROW,
	ELEMENT_CELL,
	ELEMENT_PICTURE,
	ELEMENT_KIND_COUNT
};

/* An index in `elements`. The document is 0, and is nobody's child or sibling, so 0 also ends a
 * list. */
typedef uint32_t element_index;

struct element {
	uint8_t kind;
	uint8_t depth;
	bool is_implied;  /* no statement began it */
	bool has_content; /* the driver sets this in a span; structure_finish, in the rest */
	bool is_drawn;    /* it lies within a picture or a formula, where lines are content too */
	element_index parent, first, last, next;
	uint32_t first_content, last_content; /* the driver's own */
	char *attributes;                     /* name=value words; or NULL */
	char *description, *mathml;           /* or NULL */
};

enum filling { FILLED, UNFILLED, CENTRED };

/* Starts zeroed. */
struct structure {
	struct element *elements;
	size_t count, capacity;
	element_index *spans; /* by statement, from the one before the first */
	size_t span_count, span_capacity;
	size_t first_span;  /* of this document, where several follow one another */
	element_index open; /* the innermost */
	element_index span; /* that ink now belongs to; 0 in the margin */
	enum filling filling;
	char *next_description;
	size_t too_deep; /* how many elements past the limit are open */
	bool has_warned;
};

void structure_begin_document(struct structure *structure);

/* Takes what follows `structure:`, and says if it is well formed. */
bool structure_take(struct structure *structure, const char *text, struct place place);

static inline bool structure_has_statements(const struct structure *structure)
{
	return structure->span_count > structure->first_span + 1;
}

/*
 * Makes the tree regular. Afterwards no element is empty but a cell or a body; no entry waits; text
 * lies only in the kinds that hold it, a formula or a picture; a list has only items, each of which
 * has a body after any label; and a table has only rows, of cells.
 */
void structure_finish(struct structure *structure);

/* The value of an attribute, up to a space or the end; or NULL. */
const char *element_attribute(const struct element *element, const char *name);
bool element_has_value(const struct element *element, const char *name, const char *value);

/* The same as a number within bounds; `least` if there is none. */
int element_number(const struct element *element, const char *name, int least, int most);

static inline bool element_holds_text(const struct element *element)
{
	return element->kind < ELEMENT_SPAN;
}

static inline bool element_lies_in_text(const struct element *element)
{
	return element->kind >= ELEMENT_SPAN && element->kind < ELEMENT_DOCUMENT;
}

/* For structure_finish: a new element, with no place in the tree; and giving it one. */
element_index structure_make(struct structure *structure, enum element_kind kind);
void structure_append(struct structure *structure, element_index parent, element_index child);

void structure_free(struct structure *structure);

#endif

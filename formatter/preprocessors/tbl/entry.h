/* The code that measures and prints the text of one cell. */
#ifndef FORMATTER_PREPROCESSORS_TBL_ENTRY_H
#define FORMATTER_PREPROCESSORS_TBL_ENTRY_H

#include "formatter/preprocessors/library/code.h"
#include "formatter/preprocessors/tbl/table.h"

/* Widens the registers of the cell's columns for its text. */
void entry_measure(struct code *code, const struct tbl *table, const struct cell *cell);

/* Adds the text, or the repeated character, at its place on an output line. */
void entry_print(struct code *code, const struct tbl *table, const struct cell *cell);

/* Whether the text may hold a tab or a leader, which runs to the edge of its column. */
bool entry_may_tab(const struct cell *cell);

/* Adds the lines of a text block, in a diversion that has been begun. */
void entry_set_block(struct code *code, const struct cell *cell);

/* Adds an expression for the left edge of a diverted text block. */
void entry_add_block_place(struct code *code, const struct cell *cell);

/* Adds lines of the document, to be read in the compatibility mode that it was in. */
void entry_document_lines(struct code *code, const char *text, struct place place);

/* Adds an escape that tells a driver, if one cares, which cell the text after it is in. */
void entry_add_mark(struct code *code, const struct tbl *table, const struct cell *cell);

#endif

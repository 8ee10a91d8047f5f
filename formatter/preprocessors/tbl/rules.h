/* The code that draws a table's rules, across and down. */
#ifndef FORMATTER_PREPROCESSORS_TBL_RULES_H
#define FORMATTER_PREPROCESSORS_TBL_RULES_H

#include "formatter/preprocessors/library/code.h"
#include "formatter/preprocessors/tbl/table.h"

/* Places the vertical rules and the ends of horizontal ones. Returns whether any is vertical. */
bool rules_prepare(struct code *code, const struct tbl *table);

/* Starts the vertical rules of `row` that `other` lacks, or stops them. Either may be NULL. */
void rules_start(struct code *code, const struct tbl *table, const struct row *row,
		 const struct row *other);
void rules_stop(struct code *code, const struct tbl *table, const struct row *row,
		const struct row *other);

/* Lengthens the vertical rules just started, to meet rules that are entries of the row above. */
void rules_reach_up(struct code *code, const struct tbl *table, const struct row *row,
		    const struct row *above);

/* A rule across the table before row `next`, except through the entries that span it. */
void rules_between_rows(struct code *code, const struct tbl *table, size_t next, bool doubled);

/* The rules that are entries of a row, whose line of text, if it has one, has just been set. */
void rules_in_row(struct code *code, const struct tbl *table, const struct row *row);

#endif

/*
 * From the lines between .TS and .TE to an arranged table. A fault is a warning that names its
 * line, and the text is kept.
 */
#ifndef FORMATTER_PREPROCESSORS_TBL_PARSE_H
#define FORMATTER_PREPROCESSORS_TBL_PARSE_H

#include "formatter/preprocessors/library/block.h"
#include "formatter/preprocessors/tbl/table.h"

/* What is left of the table's block. Parsing rewrites the lines' text. */
struct lines {
	struct block_line *next, *end;
};

/* Each takes its part of the table from the front of `lines`. */
void parse_options(struct tbl *table, struct lines *lines);
void parse_formats(struct tbl *table, struct lines *lines);
void parse_data(struct tbl *table, struct lines *lines, bool classic);

/* Whether the lines start with formats that have no fault. */
bool formats_follow(const struct tbl *table, struct lines lines);

/* Puts the entries in their cells, and works out the spans. */
void arrange_table(struct tbl *table);

/* Whether a line is empty of all but a comment. */
bool line_is_comment(const char *line);

#endif

/*
 * The names in a table's troff code, which calls the macros of runtime.tmac. Its registers are:
 *
 *	3t-wC		the width of column C; 3t-wC-D, what the entries that span C to D need
 *	3t-uC, 3t-fC	the widest units and fraction of numbers; 3t-aC, the widest subcolumn entry
 *	3t-lC, 3t-rC	the left and right edges of column C
 *	3t-dC		the middle of the gap before column C, or an edge of the table
 *	3t-bR-C		the diverted entry of row R and column C, with its width and height
 */
#ifndef FORMATTER_PREPROCESSORS_TBL_NAMES_H
#define FORMATTER_PREPROCESSORS_TBL_NAMES_H

#include "formatter/preprocessors/tbl/table.h"

/* The part of a register's name that tells a cell's columns, or a cell: `3`, `3-5`, `3t-b7-3`. */
struct name {
	char text[sizeof "3t-b4294967295-4294967295"];
};

struct name name_of_span(const struct cell *cell);
struct name name_of_diversion(const struct cell *cell);

#endif

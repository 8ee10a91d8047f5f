/*
 * Writing the troff code for a table, which calls the macros of runtime.tmac. Its registers are:
 *
 *	3t-wC		the width of column C; 3t-wC-D, what the entries that span C to D need
 *	3t-uC, 3t-fC	the widest units and fraction of numbers; 3t-aC, the widest subcolumn entry
 *	3t-lC, 3t-rC	the left and right edges of column C
 *	3t-dC		the middle of the gap before column C, or an edge of the table
 *	3t-bR-C		the diverted entry of row R and column C, with its width and height
 */
#ifndef FORMATTER_PREPROCESSORS_LIBRARY_CODE_H
#define FORMATTER_PREPROCESSORS_LIBRARY_CODE_H

#include "common/system/output_file.h"
#include "formatter/preprocessors/tbl/table.h"

struct code {
	struct output_file file;
	struct buffer out;
	const char *file_named; /* by the last .lf */
	bool classic;           /* -C */
};

void code_add(struct code *code, const char *format, ...) DIAG_FORMAT(2);

/* Adds a line, or the end of one. */
void code_line(struct code *code, const char *format, ...) DIAG_FORMAT(2);

/* Adds lines of the document, with their newlines. */
void code_copy(struct code *code, const char *text, size_t length);

/* Tells troff where the next line came from. */
void code_place(struct code *code, struct place place);

/* Adds lines of the document, to be read in the compatibility mode that it was in. */
void code_document_lines(struct code *code, const char *text, struct place place);

void code_flush(struct code *code);

/* The part of a register's name that tells a cell's columns, or a cell: `3`, `3-5`, `3t-b7-3`. */
struct name {
	char text[sizeof "3t-b4294967295-4294967295"];
};

struct name name_of_span(const struct cell *cell);
struct name name_of_diversion(const struct cell *cell);

#endif

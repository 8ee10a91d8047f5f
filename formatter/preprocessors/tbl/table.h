/* A table as it was described: its options, formats and data. */
#ifndef FORMATTER_PREPROCESSORS_TBL_TABLE_H
#define FORMATTER_PREPROCESSORS_TBL_TABLE_H

#include "common/base/buffer.h"
#include "common/base/diag.h"

#include <stdbool.h>

enum { COLUMNS_MAX = 10000, CELLS_MAX = 1 << 22, ARGUMENT_MAX = 100, SEPARATION_MAX = 1000 };

struct table_options {
	int boxes; /* 0, 1, or 2 for a double box */
	bool allbox, centre, expand, no_keep, no_spaces, no_warn;
	int rule_size; /* points; 0 for the size of the text */
	uint32_t separator, decimal_point;
	uint32_t equation_start, equation_end; /* or 0 */
};

enum key {
	KEY_LEFT,
	KEY_CENTRE,
	KEY_RIGHT,
	KEY_NUMERIC,
	KEY_ALPHABETIC,
	KEY_SPAN,
	KEY_SPAN_DOWN,
	KEY_RULE,
	KEY_DOUBLE_RULE
};

/* The value is how many halves of the spare height go above an entry that spans rows. */
enum placing { PLACE_TOP, PLACE_MIDDLE, PLACE_BOTTOM };

struct format {
	enum key key;
	enum placing placing;
	bool raised, widthless;
	uint8_t rules_before;                /* vertical ones: 0, 1 or 2 */
	char *font, *size, *spacing, *macro; /* or NULL */
};

struct format_row {
	struct format *formats;
	size_t count, capacity;
	uint8_t rules_after;
};

struct column {
	char *width;    /* a least width as a troff expression, or NULL */
	int separation; /* ens to the next column; -1 until a format gives it */
	bool equal, expands;
};

/* An entry as it was typed. */
struct entry {
	const char *text;
	bool is_block;
	struct place place;
};

enum cell_kind {
	CELL_EMPTY,
	CELL_TEXT,
	CELL_BLOCK,
	CELL_REPEAT,
	CELL_RULE,
	CELL_SHORT_RULE,
	CELL_COVERED /* by a cell above or to the left */
};

struct cell {
	enum cell_kind kind;
	bool doubled; /* of a rule */
	const struct format *format;
	const struct entry *entry; /* NULL if the row has none for it */
	const char *text;
	struct cell *owner; /* the cell that covers this one, or itself */
	uint32_t row, column, last_row, last_column;
};

struct row {
	size_t format_row;
	size_t first_entry, entry_count;
	struct place place;
	struct cell *cells; /* one for each column, once the table is arranged */
	bool is_rule;       /* it holds nothing but rules, and is no taller than one */
};

enum item_kind { ITEM_ROW, ITEM_RULE, ITEM_DOUBLE_RULE, ITEM_REQUEST };

struct item {
	enum item_kind kind;
	size_t row; /* this one, or else the next */
	const char *request;
	struct place place;
};

/* The texts point into the lines that the table was read from. */
struct tbl {
	struct place place;
	struct table_options options;
	struct column *columns;
	size_t column_count, column_capacity;
	struct format_row *format_rows;
	size_t format_row_count, format_row_capacity, format_count;
	struct entry *entries;
	size_t entry_count, entry_capacity;
	struct row *rows;
	size_t row_count, row_capacity;
	struct item *items;
	size_t item_count, item_capacity;
	struct cell *cells;
	size_t heading_rows; /* once it is arranged */
};

/* Reports a limit that the table has passed, and ends the program. */
void tbl_need_columns(struct tbl *table, size_t count, struct place place);

/* The format of a column, which the row need not reach. */
const struct format *tbl_format(const struct format_row *row, size_t column);

/* Ens between a column and the next. */
int tbl_separation(const struct tbl *table, size_t column);

/* How many vertical rules a row has before a column, or after the last; the box included. */
int tbl_rules_before(const struct tbl *table, const struct row *row, size_t column);

void tbl_free(struct tbl *table);

#endif

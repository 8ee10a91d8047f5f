/* From the entries as they were typed to a grid of cells, some of which cover others. */
#include "formatter/preprocessors/library/syntax.h"
#include "formatter/preprocessors/tbl/parse.h"

static bool is_blank(const struct entry *entry)
{
	return !entry->text[strspn(entry->text, " ")];
}

/* Entries that the formats have no column for get new ones, so that nothing is lost. */
static void add_missing_columns(struct tbl *table)
{
	size_t described = table->column_count;

	for (const struct row *row = table->rows; row < table->rows + table->row_count; row++) {
		const struct format_row *formats = &table->format_rows[row->format_row];
		size_t needed = row->entry_count;

		while (needed && is_blank(&table->entries[row->first_entry + needed - 1]))
			needed--;
		for (size_t i = 1; i < formats->count && needed; i++)
			needed += formats->formats[i].key == KEY_SPAN;
		if (needed > table->column_count && described)
			diag_warning(row->place,
				     "a row has more entries than the format has columns");
		tbl_need_columns(table, needed, row->place);
	}
	tbl_need_columns(table, 1, table->place);
}

static void classify(struct cell *cell, const struct entry *entry)
{
	const char *text = entry->text;
	const char *bare = text + (text[0] == '\\');

	cell->text = text;
	if (entry->is_block) {
		cell->kind = CELL_BLOCK;
	} else if ((bare[0] == '_' || bare[0] == '=') && !bare[1]) {
		cell->kind = bare == text ? CELL_RULE : CELL_SHORT_RULE;
		cell->doubled = bare[0] == '=';
	} else if (strcmp(text, "\\^") == 0) {
		cell->kind = CELL_COVERED;
	} else if (strncmp(text, "\\R", 2) == 0 && text[2] && text[2] != '\'') {
		cell->kind = CELL_REPEAT;
		cell->text += 2;
	} else {
		cell->kind = text[0] ? CELL_TEXT : CELL_EMPTY;
	}
}

/* Some keys make an entry needless. One character only holds its place, but more is printed. */
static void apply_key(struct cell *cell, const struct entry *entry)
{
	enum key key = cell->format->key;

	if (key != KEY_SPAN_DOWN && key != KEY_RULE && key != KEY_DOUBLE_RULE)
		return;
	if ((cell->kind == CELL_TEXT || cell->kind == CELL_BLOCK) && !is_blank(entry) &&
	    entry->text[1] && strcmp(entry->text, "\\&") != 0) {
		diag_warning(entry->place, "column %u has text where its format has %s",
			     cell->column + 1, key == KEY_SPAN_DOWN ? "'^'" : "a rule");
		return;
	}
	cell->kind = key == KEY_SPAN_DOWN ? CELL_COVERED : CELL_RULE;
	cell->doubled = key == KEY_DOUBLE_RULE;
}

static void fill_row(struct tbl *table, struct row *row, uint32_t index)
{
	const struct format_row *formats = &table->format_rows[row->format_row];
	const struct entry none = {"", false, row->place};
	size_t taken = 0;

	for (uint32_t column = 0; column < table->column_count; column++) {
		struct cell *cell = &row->cells[column];

		*cell = (struct cell){.format = tbl_format(formats, column),
				      .owner = cell,
				      .row = index,
				      .column = column,
				      .last_row = index,
				      .last_column = column};
		if (cell->format->key == KEY_SPAN && column) {
			cell->kind = CELL_COVERED;
			cell->owner = cell[-1].owner;
			cell->owner->last_column = column;
			continue;
		}
		const struct entry *entry = taken < row->entry_count
						    ? &table->entries[row->first_entry + taken++]
						    : &none;

		classify(cell, entry);
		apply_key(cell, entry);
		cell->entry = entry == &none ? NULL : entry;
	}
}

/* Whether the cell above `first` can grow down over it and its neighbours, as a rectangle. */
static bool can_grow(const struct cell *above, const struct cell *first)
{
	const struct cell *last = first + (above->last_column - first->column);

	if (above->column != first->column || last->owner->last_column != above->last_column)
		return false;
	for (const struct cell *cell = first; cell <= last; cell++)
		if (cell->owner->kind != CELL_COVERED && cell->owner->kind != CELL_EMPTY)
			return false;
	return true;
}

static void span_down(const struct tbl *table, const struct row *row)
{
	for (struct cell *cell = row->cells; cell < row->cells + table->column_count; cell++) {
		if (cell->kind != CELL_COVERED || cell->owner != cell)
			continue;
		struct cell *above = cell->row ? row[-1].cells[cell->column].owner : NULL;

		if (!above || !can_grow(above, cell)) {
			diag_warning(row->place,
				     "column %u has no matching entry above to span down",
				     cell->column + 1);
			cell->kind = CELL_EMPTY;
			continue;
		}
		above->last_row = cell->row;
		for (uint32_t column = above->column; column <= above->last_column; column++) {
			row->cells[column].kind = CELL_COVERED;
			row->cells[column].owner = above;
		}
	}
}

static bool holds_only_rules(const struct tbl *table, const struct row *row)
{
	bool any = false;

	for (size_t column = 0; column < table->column_count; column++) {
		enum cell_kind kind = row->cells[column].kind;

		if (kind == CELL_TEXT || kind == CELL_BLOCK || kind == CELL_REPEAT)
			return false;
		any |= kind == CELL_RULE || kind == CELL_SHORT_RULE;
	}
	return any;
}

static void check_size(const struct tbl *table)
{
	if ((uint64_t)table->item_count * table->column_count > CELLS_MAX)
		diag_past_limit(table->place, "cells in a table", CELLS_MAX);
}

static bool is_bold(const struct tbl *table, const struct row *row)
{
	bool has_text = false;

	for (const struct cell *cell = row->cells; cell < row->cells + table->column_count;
	     cell++) {
		const char *font = cell->format->font;

		if (cell->kind != CELL_TEXT && cell->kind != CELL_BLOCK)
			continue;
		if (!(font && strpbrk(font, "B3")) &&
		    strncmp(cell->text, "\\fB", strlen("\\fB")) != 0)
			return false;
		has_text = true;
	}
	return has_text;
}

/* Those before .TH; or else one or two that are bold, or lie above the table's first rule. */
static size_t count_heading_rows(const struct tbl *table)
{
	enum { MOST_GUESSED = 2 };
	size_t ruled = 0;
	size_t bold = 0;

	for (const struct item *item = table->items; item < table->items + table->item_count;
	     item++) {
		bool is_rule = item->kind == ITEM_RULE || item->kind == ITEM_DOUBLE_RULE ||
			       (item->kind == ITEM_ROW && table->rows[item->row].is_rule);

		if (item->kind == ITEM_REQUEST && line_calls(item->request, "TH", false))
			return item->row;
		if (is_rule && !ruled)
			ruled = item->row;
	}
	while (bold < table->row_count && is_bold(table, &table->rows[bold]))
		bold++;
	size_t count = bold ? bold : ruled;

	return count <= MOST_GUESSED && count < table->row_count ? count : 0;
}

void arrange_table(struct tbl *table)
{
	check_size(table);
	add_missing_columns(table);
	check_size(table);
	table->cells = memory_new(table->row_count * table->column_count, sizeof *table->cells);
	for (size_t i = 0; i < table->row_count; i++) {
		struct row *row = &table->rows[i];

		row->cells = table->cells + i * table->column_count;
		fill_row(table, row, (uint32_t)i);
		span_down(table, row);
		row->is_rule = holds_only_rules(table, row);
	}
	table->heading_rows = count_heading_rows(table);
}

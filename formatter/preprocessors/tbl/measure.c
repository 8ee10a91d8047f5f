#include "formatter/preprocessors/tbl/measure.h"

#include "common/base/table.h"
#include "formatter/preprocessors/tbl/entry.h"
#include "formatter/preprocessors/tbl/names.h"

#include <stdlib.h>

/* A column, or several, that some entry takes up. */
struct span {
	const struct cell *cell; /* the first such entry */
	bool numeric, alphabetic;
};

struct measure {
	struct code *code;
	const struct tbl *table;
	const struct cell *cells_end;
	struct span *spans;
	size_t span_count, span_capacity;
	int left_margin, right_margin; /* ens between a vertical rule at an edge and the text */
	size_t expanding;              /* columns */
};

static int compare_spans(const void *a, const void *b)
{
	const struct cell *first = ((const struct span *)a)->cell;
	const struct cell *second = ((const struct span *)b)->cell;

	if (first->last_column != second->last_column)
		return first->last_column < second->last_column ? -1 : 1;
	return (first->column < second->column) - (first->column > second->column);
}

/* Sorted so that each span comes after those that lie within it. */
static void find_spans(struct measure *measure)
{
	struct table known = {0};

	for (const struct cell *cell = measure->table->cells; cell < measure->cells_end; cell++) {
		if (cell->kind != CELL_TEXT && cell->kind != CELL_BLOCK)
			continue;
		uint32_t key[] = {cell->column, cell->last_column};
		struct table_entry *entry = table_enter(&known, key, sizeof key);

		if (!entry->value) {
			entry->value = memory_copy(&measure->span_count, sizeof(size_t));
			RESERVE(measure->spans, measure->span_capacity, measure->span_count + 1);
			measure->spans[measure->span_count++] = (struct span){.cell = cell};
		}
		struct span *span = &measure->spans[*(size_t *)entry->value];

		span->numeric |= cell->format->key == KEY_NUMERIC;
		span->alphabetic |= cell->format->key == KEY_ALPHABETIC;
	}
	table_free(&known, free);
	if (measure->span_count)
		qsort(measure->spans, measure->span_count, sizeof *measure->spans, compare_spans);
}

static void survey(struct measure *measure)
{
	const struct tbl *table = measure->table;

	measure->left_margin = measure->right_margin = table->options.boxes > 0;
	for (const struct row *row = table->rows; row < table->rows + table->row_count; row++) {
		measure->left_margin |= tbl_rules_before(table, row, 0) > 0;
		measure->right_margin |= tbl_rules_before(table, row, table->column_count) > 0;
	}
	for (size_t column = 0; column < table->column_count; column++)
		measure->expanding += table->columns[column].expands;
	find_spans(measure);
}

static void clear_widths(const struct measure *measure)
{
	const struct tbl *table = measure->table;
	struct code *code = measure->code;

	for (size_t column = 0; column < table->column_count; column++) {
		code_line(code, ".nr 3t-w%zu \\n[.H]", column);
		if (table->columns[column].width)
			code_line(code, ".nr 3t-w%zu (n;%s)", column, table->columns[column].width);
	}
	for (size_t i = 0; i < measure->span_count; i++) {
		const struct span *span = &measure->spans[i];
		struct name name = name_of_span(span->cell);

		if (span->cell->last_column > span->cell->column)
			code_line(code, ".nr 3t-w%s 0", name.text);
		if (span->numeric)
			code_line(code, ".nr 3t-u%s 0\n.nr 3t-f%s 0", name.text, name.text);
		if (span->alphabetic)
			code_line(code, ".nr 3t-a%s 0", name.text);
	}
}

static void measure_entries(const struct measure *measure)
{
	for (const struct cell *cell = measure->table->cells; cell < measure->cells_end; cell++) {
		if (cell->kind != CELL_TEXT || cell->format->widthless)
			continue;
		code_place(measure->code, cell->entry->place);
		entry_measure(measure->code, measure->table, cell);
	}
}

/* Adds an expression for the present width of a cell's columns and the gaps between them. */
static void add_room(const struct measure *measure, const struct cell *cell)
{
	long ens = 0;

	code_add(measure->code, "(");
	for (uint32_t column = cell->column; column <= cell->last_column; column++) {
		code_add(measure->code, "\\n[3t-w%u]+", column);
		if (column < cell->last_column && !measure->table->options.expand)
			ens += tbl_separation(measure->table, column);
	}
	code_add(measure->code, "%ldn)", ens);
}

static void equalise(const struct measure *measure)
{
	const struct tbl *table = measure->table;

	code_line(measure->code, ".nr 3t-equal 0");
	for (size_t column = 0; column < table->column_count; column++)
		if (table->columns[column].equal)
			code_line(measure->code, ".nr 3t-equal \\n[3t-equal]>?\\n[3t-w%zu]",
				  column);
	for (size_t column = 0; column < table->column_count; column++)
		if (table->columns[column].equal)
			code_line(measure->code, ".nr 3t-w%zu \\n[3t-equal]", column);
}

/* What an entry needs beyond its columns is shared among them. */
static void share_span(const struct measure *measure, const struct cell *cell)
{
	struct code *code = measure->code;

	code_add(code, ".nr 3t-lack \\n[3t-w%s]-", name_of_span(cell).text);
	add_room(measure, cell);
	code_line(code, "/%u>?0", cell->last_column - cell->column + 1);
	for (uint32_t column = cell->column; column <= cell->last_column; column++)
		code_line(code, ".nr 3t-w%u +\\n[3t-lack]", column);
}

/* Makes the columns wide enough for all that has been measured so far. */
static void settle_widths(const struct measure *measure)
{
	struct code *code = measure->code;

	for (size_t i = 0; i < measure->span_count; i++) {
		const struct span *span = &measure->spans[i];
		struct name name = name_of_span(span->cell);

		if (span->numeric)
			code_line(code, ".nr 3t-w%s \\n[3t-u%s]+\\n[3t-f%s]>?\\n[3t-w%s]",
				  name.text, name.text, name.text, name.text);
		if (span->alphabetic)
			code_line(code, ".if \\n[3t-a%s] .nr 3t-w%s \\n[3t-a%s]+2n>?\\n[3t-w%s]",
				  name.text, name.text, name.text, name.text);
	}
	equalise(measure);
	for (size_t i = 0; i < measure->span_count; i++)
		if (measure->spans[i].cell->last_column > measure->spans[i].cell->column)
			share_span(measure, measure->spans[i].cell);
	equalise(measure);
}

static void set_block(const struct measure *measure, const struct cell *cell, bool has_width)
{
	struct code *code = measure->code;
	struct name span = name_of_span(cell);
	struct name diversion = name_of_diversion(cell);
	bool alphabetic = cell->format->key == KEY_ALPHABETIC;

	code_add(code, ".3t-start-block %s ", diversion.text);
	add_room(measure, cell);
	code_add(code, ">?\\n[3t-w%s]", span.text);
	if (!has_width)
		code_add(code, ">?(\\n[.l]*%u/%zu)", cell->last_column - cell->column + 1,
			 measure->table->column_count + 1);
	code_line(code, "%s", alphabetic ? "-2n" : "");
	/* On the line of an empty request, the escape does its work and starts no text. */
	code_add(code, ".");
	entry_add_mark(code, measure->table, cell);
	code_line(code, "%s", "");
	entry_set_block(code, cell);
	code_line(code, ".3t-end-block %s", diversion.text);
	if (cell->format->widthless)
		return;
	code_line(code, ".nr 3t-w%s \\n[dl]%s>?\\n[3t-w%s]", span.text, alphabetic ? "+2n" : "",
		  span.text);
	if (alphabetic)
		code_line(code, ".nr 3t-a%s \\n[dl]>?\\n[3t-a%s]", span.text, span.text);
}

/* Sets the blocks that lie in expanding columns, or else the others. */
static void set_blocks(const struct measure *measure, bool expanding)
{
	bool any = false;

	for (const struct cell *cell = measure->table->cells; cell < measure->cells_end; cell++) {
		bool expands = false;
		bool has_width = true;

		if (cell->kind != CELL_BLOCK)
			continue;
		for (uint32_t i = cell->column; i <= cell->last_column; i++) {
			const struct column *column = &measure->table->columns[i];

			expands |= column->expands;
			has_width &= column->expands || column->width;
		}
		if (expands == expanding)
			set_block(measure, cell, has_width);
		any |= expands == expanding;
	}
	if (any)
		settle_widths(measure);
}

static long total_separation(const struct measure *measure)
{
	long ens = measure->left_margin + measure->right_margin;

	for (size_t column = 0; column + 1 < measure->table->column_count; column++)
		ens += tbl_separation(measure->table, column);
	return ens;
}

/* Puts in 3t-free how much of the line the columns that do not expand leave. */
static void find_free_width(const struct measure *measure)
{
	code_line(measure->code, ".nr 3t-free \\n[.l]-\\n[.i]");
	for (size_t column = 0; column < measure->table->column_count; column++)
		if (!measure->table->columns[column].expands)
			code_line(measure->code, ".nr 3t-free -\\n[3t-w%zu]", column);
}

static void expand_columns(const struct measure *measure)
{
	find_free_width(measure);
	code_line(measure->code, ".nr 3t-free (\\n[3t-free]-%ldn/%zu)", total_separation(measure),
		  measure->expanding);
	for (size_t column = 0; column < measure->table->column_count; column++)
		if (measure->table->columns[column].expands)
			code_line(measure->code, ".nr 3t-w%zu \\n[3t-w%zu]>?\\n[3t-free]", column,
				  column);
	set_blocks(measure, true);
}

/* 3t-en is the unit of the separations, which the option `expand` stretches or shrinks. */
static void place_columns(const struct measure *measure)
{
	const struct tbl *table = measure->table;
	struct code *code = measure->code;
	long ens = total_separation(measure);

	code_line(code, ".nr 3t-en 1n");
	if (table->options.expand && !measure->expanding && ens) {
		find_free_width(measure);
		code_line(code, ".nr 3t-en (\\n[3t-free]/%ld>?0)", ens);
	}
	code_line(code, ".nr 3t-d0 0\n.nr TW %d*\\n[3t-en]", measure->left_margin);
	for (size_t column = 0; column < table->column_count; column++) {
		bool last = column + 1 == table->column_count;

		code_line(code, ".3t-column %zu %zu %d", column, column + 1,
			  last ? measure->right_margin : tbl_separation(table, column));
	}
	code_line(code, ".nr 3t-d%zu \\n[TW]", table->column_count);
}

static void place_table(const struct measure *measure)
{
	const struct tbl *table = measure->table;
	struct code *code = measure->code;

	if (!table->options.no_warn) {
		code_place(code, table->place);
		code_line(code,
			  ".if \\n[TW]>(\\n[.l]-\\n[.i]+1n) .if \\n[3t-is-paged] .tm "
			  "tbl:\\n[.F]:%ld: warning: "
			  "the table is wider than the line",
			  table->place.line);
	}
	code_line(code, "%s.in (u;\\n[.l]-\\n[.i]-\\n[TW]/2+\\n[.i]>?0)",
		  table->options.centre ? "" : ".if \\n[3t-centre] ");
	code_line(code, ".nr 3t-left \\n[.i]");
}

void measure_table(struct code *code, const struct tbl *table)
{
	struct measure measure = {.code = code,
				  .table = table,
				  .cells_end =
					  table->cells + table->row_count * table->column_count};

	survey(&measure);
	clear_widths(&measure);
	measure_entries(&measure);
	settle_widths(&measure);
	set_blocks(&measure, false);
	if (measure.expanding)
		expand_columns(&measure);
	place_columns(&measure);
	place_table(&measure);
	free(measure.spans);
}

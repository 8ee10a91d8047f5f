#include "formatter/preprocessors/tbl/rules.h"

#include <stdlib.h>

/* The gap before column C has the vertical rules Cs if it is single, or Cl and Cr if double. */
static const char *const strokes[] = {"", "s", "lr"};

static void place_stroke(struct code *code, const struct tbl *table, size_t column, char stroke)
{
	const char *shift = "";

	if (stroke != 's')
		shift = stroke == 'l' ? "-1p" : "+1p";
	else if (table->options.boxes == 2 && (column == 0 || column == table->column_count))
		shift = column ? "-2p" : "+2p";
	code_line(code, ".3t-place 3t-x%zu%c \\n[3t-d%zu]%s", column, stroke, column, shift);
}

/* For each gap, bit N is set if some row has N vertical rules there. To be freed. */
static uint8_t *find_strokes(const struct tbl *table)
{
	uint8_t *used = memory_new(table->column_count + 1, 1);

	for (const struct row *row = table->rows; row < table->rows + table->row_count; row++)
		for (size_t column = 0; column <= table->column_count; column++)
			used[column] |= 1 << tbl_rules_before(table, row, column);
	return used;
}

bool rules_prepare(struct code *code, const struct tbl *table)
{
	uint8_t *used = find_strokes(table);
	struct buffer calls = {0};

	for (size_t column = 0; column <= table->column_count; column++) {
		for (int count = 1; count <= 2; count++) {
			const char *stroke = strokes[used[column] & (1 << count) ? count : 0];

			for (; *stroke; stroke++) {
				place_stroke(code, table, column, *stroke);
				buffer_printf(&calls, ".\\\\$1 %zu%c\n", column, *stroke);
			}
		}
	}
	bool any = calls.length;

	code_line(code, ".de 3t-inner\n%s..\n.3t-frame", buffer_string(&calls));
	buffer_free(&calls);
	free(used);
	return any;
}

static void call_for_difference(struct code *code, const struct tbl *table, const char *macro,
				const struct row *row, const struct row *other)
{
	for (size_t column = 0; row && column <= table->column_count; column++) {
		int count = tbl_rules_before(table, row, column);

		if (other && tbl_rules_before(table, other, column) == count)
			continue;
		for (const char *stroke = strokes[count]; *stroke; stroke++)
			code_line(code, ".%s %zu%c", macro, column, *stroke);
	}
}

void rules_start(struct code *code, const struct tbl *table, const struct row *row,
		 const struct row *other)
{
	call_for_difference(code, table, "3t-start", row, other);
}

void rules_reach_up(struct code *code, const struct tbl *table, const struct row *row,
		    const struct row *above)
{
	for (size_t column = 1; column < table->column_count; column++) {
		const struct cell *right = &above->cells[column];

		if (tbl_rules_before(table, above, column) ||
		    (right->owner->kind != CELL_RULE && right[-1].owner->kind != CELL_RULE))
			continue;
		for (const char *stroke = strokes[tbl_rules_before(table, row, column)]; *stroke;
		     stroke++)
			code_line(code, ".nr 3t-top%zu%c -(2*\\n[3t-drop])", column, *stroke);
	}
}

void rules_stop(struct code *code, const struct tbl *table, const struct row *row,
		const struct row *other)
{
	call_for_difference(code, table, "3t-stop", row, other);
}

/* From the gap before column `first` to that before `end`. */
static void draw_joining(struct code *code, size_t first, size_t end, const char *height,
			 bool doubled)
{
	code_line(code, ".3t-rule \\n[3t-d%zu] \\n[3t-d%zu] %s %d", first, end, height, doubled);
}

static bool is_spanned(const struct tbl *table, size_t next, size_t column)
{
	return next < table->row_count && table->rows[next].cells[column].owner->row < next;
}

void rules_between_rows(struct code *code, const struct tbl *table, size_t next, bool doubled)
{
	bool whole = true;

	code_line(code, ".3t-advance %d", doubled);
	for (size_t first = 0, end; first < table->column_count; first = end + 1) {
		for (end = first; end < table->column_count && !is_spanned(table, next, end);)
			end++;
		if (end > first)
			draw_joining(code, first, end, "\\n[3t-drop]", doubled);
		whole &= end == table->column_count;
	}
	if (whole)
		code_line(code, ".nr 3t-ruled 1");
}

static bool has_double_rule(const struct tbl *table, const struct row *row)
{
	for (size_t column = 0; column < table->column_count; column++)
		if (row->cells[column].doubled)
			return true;
	return false;
}

void rules_in_row(struct code *code, const struct tbl *table, const struct row *row)
{
	if (row->is_rule)
		code_line(code, ".3t-advance %d", has_double_rule(table, row));
	for (size_t first = 0, end; first < table->column_count; first = end) {
		const struct cell *cell = &row->cells[first];
		const char *height = cell->doubled ? "\\n[3t-double-bar]" : "\\n[3t-bar]";

		if (row->is_rule)
			height = "\\n[3t-drop]";
		end = cell->last_column + 1;
		if (cell->kind == CELL_SHORT_RULE)
			code_line(code, ".3t-rule \\n[3t-l%zu] \\n[3t-r%zu] %s %d", first, end - 1,
				  height, cell->doubled);
		if (cell->kind != CELL_RULE)
			continue;
		while (end < table->column_count && row->cells[end].kind == CELL_RULE &&
		       row->cells[end].doubled == cell->doubled)
			end = row->cells[end].last_column + 1;
		draw_joining(code, first, end, height, cell->doubled);
	}
}

#include "formatter/preprocessors/tbl/table.h"

#include <stdlib.h>

enum { DEFAULT_SEPARATION = 3 };

void tbl_need_columns(struct tbl *table, size_t count, struct place place)
{
	if (count > COLUMNS_MAX)
		diag_past_limit(place, "columns in a table", COLUMNS_MAX);
	RESERVE(table->columns, table->column_capacity, count);
	while (table->column_count < count)
		table->columns[table->column_count++] = (struct column){.separation = -1};
}

const struct format *tbl_format(const struct format_row *row, size_t column)
{
	static const struct format left = {.key = KEY_LEFT, .placing = PLACE_MIDDLE};

	return column < row->count ? &row->formats[column] : &left;
}

int tbl_separation(const struct tbl *table, size_t column)
{
	int separation = table->columns[column].separation;

	return separation < 0 ? DEFAULT_SEPARATION : separation;
}

int tbl_rules_before(const struct tbl *table, const struct row *row, size_t column)
{
	const struct format_row *formats = &table->format_rows[row->format_row];
	int count = column == formats->count ? formats->rules_after
					     : tbl_format(formats, column)->rules_before;

	if (column == 0 || column == table->column_count)
		return table->options.boxes ? 1 : count;
	if (row->cells[column].owner == row->cells[column - 1].owner)
		return 0;
	return count ? count : table->options.allbox;
}

void tbl_free(struct tbl *table)
{
	for (size_t i = 0; i < table->format_row_count; i++) {
		struct format_row *row = &table->format_rows[i];

		for (size_t j = 0; j < row->count; j++) {
			free(row->formats[j].font);
			free(row->formats[j].size);
			free(row->formats[j].spacing);
			free(row->formats[j].macro);
		}
		free(row->formats);
	}
	for (size_t i = 0; i < table->column_count; i++)
		free(table->columns[i].width);
	free(table->format_rows);
	free(table->columns);
	free(table->entries);
	free(table->rows);
	free(table->items);
	free(table->cells);
}

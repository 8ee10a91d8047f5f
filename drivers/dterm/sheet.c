#include "drivers/dterm/sheet.h"

#include <stdlib.h>

enum { ROWS_HELD = 1000, ROWS_PRINTED_TOGETHER = 100, SPARE_IMPRINTS_MAX = 1024 };

static bool is_above(struct level a, struct level b)
{
	return a.line != b.line ? a.line < b.line : a.v < b.v;
}

/* The index of the first row that is not above `level`. */
static size_t find_row(const struct sheet *sheet, struct level level)
{
	size_t low = 0;
	size_t high = sheet->row_count;

	if (high && is_above(sheet->rows[high - 1].level, level))
		return high;
	while (low < high) {
		size_t middle = low + (high - low) / 2;

		if (is_above(sheet->rows[middle].level, level))
			low = middle + 1;
		else
			high = middle;
	}
	return low;
}

static void insert_row(struct sheet *sheet, size_t at, struct level level)
{
	if (sheet->row_count == sheet->row_total) {
		RESERVE(sheet->rows, sheet->row_capacity, sheet->row_total + 1);
		sheet->rows[sheet->row_total++] = (struct row){0};
	}
	struct row spare = sheet->rows[sheet->row_count];

	memmove(sheet->rows + at + 1, sheet->rows + at, (sheet->row_count - at) * sizeof spare);
	sheet->rows[at] = (struct row){level, spare.imprints, 0, spare.capacity};
	sheet->row_count++;
}

static void append(struct row *row, const struct imprint *imprints, size_t count)
{
	RESERVE(row->imprints, row->capacity, row->count + count);
	memcpy(row->imprints + row->count, imprints, count * sizeof *imprints);
	row->count += count;
}

static void add(struct sheet *sheet, struct level level, const struct imprint *imprints,
		size_t count)
{
	size_t at = find_row(sheet, level);

	if (at == sheet->row_count || is_above(level, sheet->rows[at].level))
		insert_row(sheet, at, level);
	append(&sheet->rows[at], imprints, count);
	sheet->imprint_count += count;
}

void sheet_add_text(struct sheet *sheet, struct level level, const struct imprint *imprints,
		    size_t count, struct place place)
{
	if (level.line < 1)
		level.line = 1;
	if (level.line + sheet->shift <= sheet->printed) {
		int64_t lowest = sheet->row_count ? sheet->rows[sheet->row_count - 1].level.line
						  : sheet->printed;

		if (!sheet->shift)
			diag_warning(place, "text goes back more than %d lines; printing it below",
				     ROWS_HELD);
		sheet->shift = lowest + 1 - level.line;
	}
	level.line += sheet->shift;
	add(sheet, level, imprints, count);
}

void sheet_add_rule(struct sheet *sheet, int64_t line, const struct imprint *imprints, size_t count)
{
	struct level level = {line + sheet->shift, line * sheet->carriage->grid.line};

	if (level.line > sheet->printed)
		add(sheet, level, imprints, count);
}

/* In one cell, rules come before text. */
static bool comes_before(const struct imprint *a, const struct imprint *b)
{
	return a->h != b->h ? a->h < b->h : a->sequence->arms && !b->sequence->arms;
}

/* The end of the sorted run that starts at `at`. */
static size_t run_end(const struct row *row, size_t at)
{
	for (at++; at < row->count && !comes_before(&row->imprints[at], &row->imprints[at - 1]);)
		at++;
	return at < row->count ? at : row->count;
}

static void merge(const struct imprint *from, size_t middle, size_t end, struct imprint *to)
{
	for (size_t left = 0, right = middle; left < middle || right < end;) {
		if (left == middle || (right < end && comes_before(&from[right], &from[left])))
			*to++ = from[right++];
		else
			*to++ = from[left++];
	}
}

/* Stable, since what is struck last must show. Most rows are sorted already. */
static void sort(struct row *row, struct row *scratch)
{
	while (run_end(row, 0) < row->count) {
		RESERVE(scratch->imprints, scratch->capacity, row->count);
		for (size_t start = 0, end; start < row->count; start = end) {
			size_t middle = run_end(row, start);

			end = run_end(row, middle);
			merge(row->imprints + start, middle - start, end - start,
			      scratch->imprints + start);
		}
		memcpy(row->imprints, scratch->imprints, row->count * sizeof *row->imprints);
	}
}

/* Whether imprints of two sorted rows overlap by more than kerning would explain. */
static bool collide(const struct row *a, const struct row *b, int32_t slack)
{
	for (size_t i = 0, j = 0; i < a->count && j < b->count;) {
		const struct imprint *first = &a->imprints[i];
		const struct imprint *second = &b->imprints[j];

		if ((int64_t)first->h + first->width - slack <= second->h)
			i++;
		else if ((int64_t)second->h + second->width - slack <= first->h)
			j++;
		else
			return true;
	}
	return false;
}

/* Makes one imprint of those in a cell that are rules, or that may not be struck over each other.
 */
static void join(const struct sheet *sheet, struct row *row)
{
	size_t kept = 0;

	for (size_t i = 1; i < row->count; i++) {
		struct imprint imprint = row->imprints[i];
		const struct imprint *last = &row->imprints[kept];
		bool same_cell = last->h == imprint.h && last->sequence->cells;

		if (same_cell && last->sequence->arms && imprint.sequence->arms)
			imprint.sequence =
				sheet->carriage->terminal
					->rules[last->sequence->arms | imprint.sequence->arms];
		else if (!same_cell || !sheet->no_overstrike)
			kept++;
		row->imprints[kept] = imprint;
	}
	row->count = kept + 1;
}

static bool has_shared_cell(const struct row *row)
{
	for (size_t i = 1; i < row->count; i++)
		if (row->imprints[i].h <= row->imprints[i - 1].h)
			return true;
	return false;
}

static void tidy(struct sheet *sheet, struct row *row)
{
	if (has_shared_cell(row)) {
		sort(row, &sheet->scratch);
		join(sheet, row);
	}
}

/* Prints the row at `at`, with as many of the next as fit on its line; returns the next after. */
static size_t print_line(struct sheet *sheet, size_t at)
{
	enum { LEVELS_MAX = 16 };
	struct row *row = &sheet->rows[at];
	size_t next = at + 1;

	sheet->imprint_count -= row->count;
	tidy(sheet, row);
	for (; next < sheet->row_count && next < at + LEVELS_MAX; next++) {
		struct row *other = &sheet->rows[next];

		if (other->level.line != row->level.line)
			break;
		sort(other, &sheet->scratch);
		if (collide(row, other, sheet->carriage->grid.cell / 2))
			break;
		sheet->imprint_count -= other->count;
		append(row, other->imprints, other->count);
		tidy(sheet, row);
	}
	if (row->level.line > sheet->printed)
		carriage_feed(sheet->carriage, 2 * (row->level.line - sheet->printed - 1));
	sheet->printed = row->level.line;
	carriage_put(sheet->carriage, row->imprints, row->count);
	carriage_end_line(sheet->carriage);
	return next;
}

/* Prints at least `count` rows, which become spare ones. */
static void print_rows(struct sheet *sheet, size_t count)
{
	size_t done = 0;

	while (done < count)
		done = print_line(sheet, done);
	for (size_t i = 0; i < done; i++) {
		if (sheet->rows[i].capacity > SPARE_IMPRINTS_MAX) {
			free(sheet->rows[i].imprints);
			sheet->rows[i] = (struct row){0};
		}
	}
	for (size_t i = done; i < sheet->row_count; i++) {
		struct row spare = sheet->rows[i - done];

		sheet->rows[i - done] = sheet->rows[i];
		sheet->rows[i] = spare;
	}
	sheet->row_count -= done;
}

void sheet_print_settled(struct sheet *sheet)
{
	if (sheet->row_count >= ROWS_HELD + ROWS_PRINTED_TOGETHER) {
		bool first = !sheet->printed;

		print_rows(sheet, sheet->row_count - ROWS_HELD);
		if (first)
			carriage_flush(sheet->carriage);
	}
}

void sheet_print(struct sheet *sheet)
{
	print_rows(sheet, sheet->row_count);
}

void sheet_end_page(struct sheet *sheet)
{
	sheet_print(sheet);
	sheet->printed = sheet->shift = 0;
}

void sheet_free(struct sheet *sheet)
{
	for (size_t i = 0; i < sheet->row_total; i++)
		free(sheet->rows[i].imprints);
	free(sheet->rows);
	free(sheet->scratch.imprints);
}

#include "formatter/preprocessors/tbl/render.h"

#include "formatter/preprocessors/library/syntax.h"
#include "formatter/preprocessors/tbl/entry.h"
#include "formatter/preprocessors/tbl/measure.h"
#include "formatter/preprocessors/tbl/names.h"
#include "formatter/preprocessors/tbl/rules.h"
#include "formatter/preprocessors/tbl/runtime.h"

/* dterm holds only so many lines of a page, so vertical rules are drawn at least this often. */
enum { ROWS_IN_A_STROKE = 100 };

struct render {
	struct code *code;
	const struct tbl *table;
	const struct equations *equations;
	const struct item *end;
	bool has_verticals;
	size_t kept_to; /* the rows before this one have been kept with those that they span */
	size_t rows_set;
};

static const struct row *row_of(const struct render *render, const struct item *item)
{
	return &render->table->rows[item->row];
}

static bool is_text_row(const struct render *render, const struct item *item)
{
	return item->kind == ITEM_ROW && !row_of(render, item)->is_rule;
}

static bool is_rule(const struct render *render, const struct item *item)
{
	return item->kind != ITEM_REQUEST && !is_text_row(render, item);
}

/* The first row of text from `item` on, or the end. */
static const struct item *next_text_row(const struct render *render, const struct item *item)
{
	while (item < render->end && !is_text_row(render, item))
		item++;
	return item;
}

/* Whether an entry is printed only once the last of the rows that it spans has been. */
static bool waits(const struct cell *cell)
{
	bool is_line = cell->kind == CELL_TEXT || cell->kind == CELL_REPEAT;

	return cell->last_row > cell->row &&
	       (cell->kind == CELL_BLOCK || (is_line && cell->format->placing != PLACE_TOP));
}

static bool has_allbox_rule(const struct render *render, const struct item *item)
{
	return render->table->options.allbox && item->kind == ITEM_ROW &&
	       item->row + 1 < render->table->row_count;
}

/* At most how many steps down the page the rules of an item take, any after it included. */
static size_t steps_of(const struct render *render, const struct item *item)
{
	size_t own = item->kind == ITEM_RULE ? 1 : 2;

	return (is_rule(render, item) ? own : 0) + has_allbox_rule(render, item);
}

static void add_row_height(const struct render *render, const struct row *row)
{
	code_add(render->code, "(1v*\\n[.L]");
	for (size_t column = 0; column < render->table->column_count; column++) {
		const struct cell *cell = &row->cells[column];

		if (cell->kind == CELL_BLOCK && !waits(cell))
			code_add(render->code, ">?\\n[%sh]", name_of_diversion(cell).text);
	}
	code_add(render->code, ")");
}

/* Keeps the items on one page, if one can hold them. So many rows as this never fit. */
static void keep_together(const struct render *render, const struct item *first,
			  const struct item *end)
{
	enum { ITEMS_KEPT_MAX = 1000 };
	struct code *code = render->code;

	if (end - first > ITEMS_KEPT_MAX)
		return;
	code_line(code, ".nr 3t-height 0\n.nr 3t-reach 0");
	for (const struct item *item = first; item < end; item++) {
		for (size_t i = 0; item->kind == ITEM_ROW && i < render->table->column_count; i++) {
			const struct cell *cell = &row_of(render, item)->cells[i];

			if (cell->kind == CELL_BLOCK && waits(cell))
				code_line(code,
					  ".nr 3t-reach \\n[3t-height]+\\n[%sh]>?\\n[3t-reach]",
					  name_of_diversion(cell).text);
		}
		code_add(code, ".nr 3t-height +(%zu*\\n[3t-step]", steps_of(render, item));
		if (is_text_row(render, item)) {
			code_add(code, "+");
			add_row_height(render, row_of(render, item));
		}
		code_line(code, ")");
	}
	code_line(code, ".3t-keep (\\n[3t-height]>?\\n[3t-reach]+(%d*\\n[3t-step]))",
		  render->table->options.boxes);
}

static void keep_spanned_rows(struct render *render, const struct item *first)
{
	const struct item *item = first;

	if (first->row < render->kept_to)
		return;
	render->kept_to = first->row + 1;
	for (; item < render->end && item->row < render->kept_to; item++) {
		for (size_t i = 0; item->kind == ITEM_ROW && i < render->table->column_count; i++) {
			const struct cell *cell = &row_of(render, item)->cells[i];

			if (cell->last_row >= render->kept_to)
				render->kept_to = cell->last_row + 1;
		}
	}
	if (render->kept_to > first->row + 1)
		keep_together(render, first, item);
}

/* Calls `macro` with a row's height, and that of `steps` and the rules down to the next row. */
static void make_room(const struct render *render, const struct item *first, size_t steps,
		      const char *macro)
{
	enum { STEPS_KEPT_MAX = 8 };
	const struct item *row = next_text_row(render, first);

	for (const struct item *item = first; item < render->end; item++) {
		if (item > row && is_text_row(render, item))
			break;
		steps += steps_of(render, item);
	}
	code_add(render->code, ".%s ", macro);
	if (row < render->end)
		add_row_height(render, row_of(render, row));
	else
		code_add(render->code, "0");
	code_line(render->code, " (%zu*\\n[3t-step])",
		  steps < STEPS_KEPT_MAX ? steps : STEPS_KEPT_MAX);
}

static void set_tabs(const struct render *render, const struct cell *first, const struct cell *end)
{
	const struct cell *cell = first;

	while (cell < end && !entry_may_tab(cell))
		cell++;
	if (cell == end)
		return;
	code_add(render->code, ".ta");
	for (cell = first; cell < end; cell++)
		if (cell->owner == cell)
			code_add(render->code, " \\n[3t-r%u]u", cell->last_column);
	code_line(render->code, "%s", "");
}

/* A row that only spans, or is spanned, has no height of its own. */
static bool needs_line(const struct cell *first, const struct cell *end)
{
	for (const struct cell *cell = first; cell < end; cell++)
		if (cell->kind != CELL_COVERED && !waits(cell))
			return true;
	return false;
}

static void set_line(const struct render *render, const struct row *row)
{
	const struct cell *end = row->cells + render->table->column_count;

	if (!needs_line(row->cells, end))
		return;
	set_tabs(render, row->cells, end);
	code_place(render->code, row->place);
	code_add(render->code, "\\&");
	for (const struct cell *cell = row->cells; cell < end; cell++) {
		if ((cell->kind == CELL_TEXT || cell->kind == CELL_REPEAT) && !waits(cell))
			entry_print(render->code, render->table, cell);
		else if (cell->kind == CELL_EMPTY || cell->kind == CELL_RULE ||
			 cell->kind == CELL_SHORT_RULE)
			entry_add_mark(render->code, render->table, cell);
	}
	code_line(render->code, "%s", "");
}

static void set_blocks(const struct render *render, const struct row *row)
{
	bool any = false;

	for (size_t column = 0; column < render->table->column_count; column++) {
		const struct cell *cell = &row->cells[column];

		if (cell->kind != CELL_BLOCK || waits(cell))
			continue;
		code_add(render->code, ".3t-block %s ", name_of_diversion(cell).text);
		entry_add_block_place(render->code, cell);
		code_line(render->code, " %s", cell->format->raised ? "1v/2" : "0");
		any = true;
	}
	if (any) {
		code_add(render->code, ".3t-put-blocks ");
		add_row_height(render, row);
		code_line(render->code, "%s", "");
	}
}

static void start_spans(const struct render *render, const struct row *row)
{
	struct code *code = render->code;

	for (size_t column = 0; column < render->table->column_count; column++) {
		const struct cell *cell = &row->cells[column];

		if (!waits(cell))
			continue;
		code_line(code, ".3t-start-span %zu", column);
		if (cell->kind == CELL_BLOCK)
			continue;
		set_tabs(render, cell, cell + 1);
		code_line(code, ".3t-start-line %s", name_of_diversion(cell).text);
		code_place(code, cell->entry->place);
		entry_print(code, render->table, cell);
		code_line(code, "\n.3t-end-line %s", name_of_diversion(cell).text);
	}
}

/* The waiting entry that starts in this column and ends in this row, or NULL. */
static const struct cell *span_ending(const struct cell *cell)
{
	const struct cell *owner = cell->owner;

	return owner->column == cell->column && owner->last_row == cell->row && waits(owner) ? owner
											     : NULL;
}

static void end_spans(const struct render *render, const struct row *row)
{
	struct code *code = render->code;
	const struct cell *cell;

	for (size_t column = 0; column < render->table->column_count; column++)
		if ((cell = span_ending(&row->cells[column])))
			code_line(code, ".3t-cover %s %zu", name_of_diversion(cell).text, column);
	for (size_t column = 0; column < render->table->column_count; column++) {
		if (!(cell = span_ending(&row->cells[column])))
			continue;
		code_add(code, ".3t-put-span %s %zu ", name_of_diversion(cell).text, column);
		if (cell->kind == CELL_BLOCK)
			entry_add_block_place(code, cell);
		else
			code_add(code, "0");
		code_line(code, " %d %s", cell->format->placing,
			  cell->kind == CELL_BLOCK && cell->format->raised ? "1v/2" : "0");
	}
}

static void set_row(struct render *render, const struct item *item)
{
	const struct row *row = row_of(render, item);

	keep_spanned_rows(render, item);
	make_room(render, item, 0, "3t-row");
	start_spans(render, row);
	set_line(render, row);
	rules_in_row(render->code, render->table, row);
	set_blocks(render, row);
	end_spans(render, row);
	if (++render->rows_set % ROWS_IN_A_STROKE == 0 && render->has_verticals)
		code_line(render->code, ".if n .3t-each 3t-extend");
}

/* These requests are common in tables, and never move down the page. */
static bool stays_in_place(const char *request)
{
	static const char *const names[] = {"ad", "ds", "ft", "hy", "na", "nh", "nr", "ps", "vs"};

	for (size_t i = 0; i < COUNT_OF(names); i++)
		if (line_calls(request, names[i], false))
			return true;
	return false;
}

static bool ends_heading(const struct render *render, const struct item *item)
{
	return item->kind == ITEM_REQUEST && line_calls(item->request, "TH", render->code->classic);
}

static bool is_plain_request(const struct render *render, const struct item *item)
{
	return item < render->end && item->kind == ITEM_REQUEST && !ends_heading(render, item);
}

/* Passes on a run of requests, which may be one macro definition; returns the last of them. */
static const struct item *pass_requests(const struct render *render, const struct item *first)
{
	struct code *code = render->code;
	struct buffer lines = {0};
	const struct item *item = first;
	bool moves = false;

	for (; is_plain_request(render, item); item++) {
		buffer_printf(&lines, "%s%s", item > first ? "\n" : "", item->request);
		moves |= !stays_in_place(item->request);
	}
	if (line_calls(first->request, "bp", false))
		code_line(code, ".if '\\n[.z]'' .3t-close");
	if (moves)
		code_line(code, ".3t-leave");
	entry_document_lines(code, buffer_string(&lines), first->place);
	if (moves)
		code_line(code, ".3t-return");
	buffer_free(&lines);
	return item - 1;
}

/* Sets a rule or a request. Returns the last item that it took. */
static const struct item *set_between(const struct render *render, const struct item *item)
{
	struct code *code = render->code;

	if (ends_heading(render, item)) {
		code_line(code, ".3t-end-heading");
		entry_document_lines(code, item->request, item->place);
		code_line(code, ".3t-start-body");
	} else if (item->kind == ITEM_REQUEST) {
		return pass_requests(render, item);
	} else if (item->kind == ITEM_ROW) {
		rules_in_row(code, render->table, row_of(render, item));
		end_spans(render, row_of(render, item));
	} else {
		rules_between_rows(code, render->table, item->row, item->kind == ITEM_DOUBLE_RULE);
	}
	return item;
}

/*
 * Sets what lies from `first` to the next row of text, `end`. Vertical rules that only the row
 * above has reach down to the first horizontal one, and those that only the row below has, up to
 * the last; in a box, those of the first and last rows reach its edge.
 */
static void set_boundary(const struct render *render, const struct row *above,
			 const struct item *first, const struct item *end)
{
	const struct tbl *table = render->table;
	struct code *code = render->code;
	const struct row *below = end < render->end ? row_of(render, end) : NULL;
	const struct item *stop_after = NULL;
	const struct item *start_after = NULL;
	bool allbox = above && has_allbox_rule(render, first - 1);

	for (const struct item *item = first; item < end; item++) {
		if (is_rule(render, item) && !stop_after && !allbox)
			stop_after = item;
		if (is_rule(render, item) && (above || !table->options.boxes))
			start_after = item;
	}
	if (!below && table->options.boxes)
		above = NULL;
	if (allbox)
		rules_between_rows(code, table, first[-1].row + 1, false);
	if (!stop_after)
		rules_stop(code, table, above, below);
	if (!start_after)
		rules_start(code, table, below, above);
	if (above && below && first == end && !allbox)
		rules_reach_up(code, table, below, above);
	for (const struct item *item = first; item < end; item++) {
		item = set_between(render, item);
		if (item == stop_after)
			rules_stop(code, table, above, below);
		if (has_allbox_rule(render, item))
			rules_between_rows(code, table, item->row + 1, false);
		if (item == start_after)
			rules_start(code, table, below, above);
	}
}

static void begin(const struct render *render)
{
	const struct table_options *options = &render->table->options;
	struct code *code = render->code;

	code_line(code, ".br\n.nr 3c \\n(.C\n.if \\n(.C .cp 0");
	equations_suspend(code);
	code_lines(code, runtime_lines, COUNT_OF(runtime_lines));
	equations_resume(code, render->equations);
	if (options->rule_size)
		code_line(code, ".3t-begin %d %d", options->boxes, options->rule_size);
	else
		code_line(code, ".3t-begin %d \\n[.s]", options->boxes);
}

static void open_table(const struct render *render)
{
	const struct tbl *table = render->table;
	struct code *code = render->code;
	const struct item *item = table->items;

	while (item < render->end && !ends_heading(render, item))
		item++;
	/* An equation can make a row taller than was foreseen; the rules must not be cut off. */
	code_line(code, ".nr 3t-spare %d*\\n[3t-step]", table->options.boxes);
	if (render->has_verticals)
		code_line(code, ".if t .nr 3t-spare +1v");
	if (table->options.boxes && !table->options.no_keep && item == render->end)
		keep_together(render, table->items, render->end);
	make_room(render, table->items, (size_t)table->options.boxes, "3t-find-room");
	code_line(code, ".3t-open");
}

void render_table(struct code *code, const struct tbl *table, const struct equations *equations)
{
	struct render render = {.code = code, .table = table, .equations = equations};
	const struct row *above = NULL;

	if (!table->item_count)
		return;
	render.end = table->items + table->item_count;
	begin(&render);
	measure_table(code, table);
	render.has_verticals = rules_prepare(code, table);
	open_table(&render);
	for (const struct item *item = table->items;; item++) {
		const struct item *row = next_text_row(&render, item);

		set_boundary(&render, above, item, row);
		if (row == render.end)
			break;
		set_row(&render, row);
		above = row_of(&render, row);
		item = row;
	}
	code_line(code, ".3t-end\n.if \\n(3c .cp 1");
}

#include "formatter/preprocessors/tbl/entry.h"

#include "common/base/utf8.h"
#include "formatter/preprocessors/library/syntax.h"
#include "formatter/preprocessors/tbl/names.h"

#include <ctype.h>

/* A character that no entry holds, to stand around one in an escape. */
#define QUOTE "\\[3t]"

/* Where a number is aligned: at the first \&, else the last point by a digit, else past digits. */
static const char *alignment_point(const struct table_options *options, const char *text)
{
	const char *end = text + strlen(text);
	const char *point = NULL;
	const char *past_digit = NULL;
	bool in_equation = false;

	for (const char *next = text; next < end;) {
		const char *at = next;
		uint32_t c = utf8_next(&next, end);

		if (c == (in_equation ? options->equation_end : options->equation_start))
			in_equation = !in_equation;
		else if (in_equation)
			continue;
		else if (c == '\\' && *next == '&')
			return at;
		else if (c == '\\') /* the digits and points in an escape are no part of a number */
			next = skip_escape(at);
		else if (c >= '0' && c <= '9')
			past_digit = next;
		else if (c == options->decimal_point &&
			 (at == past_digit || isdigit((unsigned char)*next)))
			point = at;
	}
	return point ? point : past_digit;
}

/*
 * Classic tbl has troff read an entry twice. Documents count on that with \\n+x, which steps a
 * register when the row is printed but not when it is measured.
 */
static void add_text(struct code *code, const char *text, size_t length, bool measuring)
{
	static const char step[] = "\\\\n+";

	for (const char *end = text + length; text < end;) {
		size_t size = *text == '\\' && text + 1 < end ? 2 : 1;

		if (size == 2 && strncmp(text, step, strlen(step)) == 0) {
			code_add(code, "\\n%s", measuring ? "" : "+");
			size = strlen(step);
		} else if (code->classic && size == 2 && text[1] == 'a') {
			buffer_add_byte(&code->out, '\001');
		} else {
			buffer_add(&code->out, text, size);
		}
		text += size;
	}
}

static void add_modifiers(struct code *code, const struct format *format)
{
	if (format->font)
		code_add(code, "\\f[%s]", format->font);
	if (format->size)
		code_add(code, "\\s[%s]", format->size);
}

static void add_width(struct code *code, const struct cell *cell, const char *text, size_t length)
{
	code_add(code, "\\w" QUOTE);
	add_modifiers(code, cell->format);
	add_text(code, text, length, true);
	code_add(code, QUOTE);
}

static const char *point_of(const struct tbl *table, const struct cell *cell)
{
	return cell->format->key == KEY_NUMERIC ? alignment_point(&table->options, cell->text)
						: NULL;
}

/* A width can be negative, and .nr would take a leading sign as a step: hence the `0+`. */
void entry_measure(struct code *code, const struct tbl *table, const struct cell *cell)
{
	const char *point = point_of(table, cell);
	struct name span = name_of_span(cell);
	char widest = cell->format->key == KEY_ALPHABETIC ? 'a' : 'w';

	if (point) {
		code_add(code, ".nr 3t-units 0+");
		add_width(code, cell, cell->text, (size_t)(point - cell->text));
		code_line(code, "\n.nr 3t-u%s \\n[3t-u%s]>?\\n[3t-units]", span.text, span.text);
		widest = 'f';
	}
	code_add(code, ".nr 3t-%c%s 0+", widest, span.text);
	add_width(code, cell, cell->text, strlen(cell->text));
	code_line(code, "%s>?\\n[3t-%c%s]", point ? "-\\n[3t-units]" : "", widest, span.text);
}

/* Moves from the left edge of the cell to where its text starts. */
static void add_offset(struct code *code, const struct tbl *table, const struct cell *cell)
{
	const char *point = point_of(table, cell);
	struct name span = name_of_span(cell);
	enum key key = cell->format->key;

	if (key != KEY_CENTRE && key != KEY_RIGHT && key != KEY_NUMERIC && key != KEY_ALPHABETIC)
		return;
	code_add(code, "\\h" QUOTE "(u;\\n[3t-r%u]-\\n[3t-l%u]-", cell->last_column, cell->column);
	if (key == KEY_ALPHABETIC) {
		code_add(code, "\\n[3t-a%s]/2", span.text);
	} else if (point) {
		/* In a table that runs from the right, a number's fraction comes first. */
		code_add(code, "(\\n[3t-f%s]-\\n[3t-u%s]*\\n[3t-way])/2-(\\n[3t-way]>0*", span.text,
			 span.text);
		add_width(code, cell, cell->text, (size_t)(point - cell->text));
		code_add(code, ")-(\\n[3t-way]<0*");
		add_width(code, cell, point, strlen(point));
		code_add(code, ")");
	} else {
		add_width(code, cell, cell->text, strlen(cell->text));
		code_add(code, "%s", key == KEY_RIGHT ? "" : "/2");
	}
	code_add(code, ")" QUOTE);
}

void entry_add_mark(struct code *code, const struct tbl *table, const struct cell *cell)
{
	enum key key = cell->format->key;
	const char *alignment = key == KEY_CENTRE                        ? "centre"
				: key == KEY_RIGHT || key == KEY_NUMERIC ? "right"
									 : "left";
	uint32_t rows = 0;

	for (uint32_t row = cell->row; row <= cell->last_row; row++)
		rows += !table->rows[row].is_rule;
	code_add(code, "\\*[3t-cell %u %u %u %u %d %s%s]", cell->row, cell->column, rows,
		 cell->last_column - cell->column + 1, cell->row < table->heading_rows, alignment,
		 cell->kind == CELL_BLOCK ? " block" : "");
}

void entry_print(struct code *code, const struct tbl *table, const struct cell *cell)
{
	const struct format *format = cell->format;

	code_add(code, "\\h'|\\n[3t-l%u]u'", cell->column);
	entry_add_mark(code, table, cell);
	if (cell->kind == CELL_TEXT)
		add_offset(code, table, cell);
	if (format->raised)
		code_add(code, "\\v'-\\n[.v]u/2u'");
	add_modifiers(code, format);
	if (cell->kind == CELL_REPEAT)
		code_add(code, "\\l" QUOTE "\\n[3t-r%u]u-\\n[3t-l%u]u\\&%s" QUOTE,
			 cell->last_column, cell->column, cell->text);
	else
		add_text(code, cell->text, strlen(cell->text), false);
	if (format->font)
		code_add(code, "\\f[\\n[3t-font]]");
	if (format->size)
		code_add(code, "\\s[\\*[3t-size]]");
	if (format->raised)
		code_add(code, "\\v'\\n[.v]u/2u'");
}

bool entry_may_tab(const struct cell *cell)
{
	const char *text = cell->text;

	return cell->kind == CELL_TEXT && (strpbrk(text, "\t\001") || strstr(text, "\\*") ||
					   strstr(text, "\\a") || strstr(text, "\\t"));
}

void entry_set_block(struct code *code, const struct cell *cell)
{
	const struct format *format = cell->format;

	if (format->font)
		code_line(code, ".ft %s", format->font);
	if (format->size)
		code_line(code, ".ps %s", format->size);
	if (format->spacing)
		code_line(code, ".vs %s", format->spacing);
	if (format->macro)
		code_line(code, ".%s", format->macro);
	if (*cell->text)
		entry_document_lines(code, cell->text, cell->entry->place);
}

void entry_add_block_place(struct code *code, const struct cell *cell)
{
	enum key key = cell->format->key;

	code_add(code, "\\n[3t-l%u]", cell->column);
	if (key != KEY_CENTRE && key != KEY_RIGHT && key != KEY_ALPHABETIC)
		return;
	code_add(code, "+(\\n[3t-r%u]-\\n[3t-l%u]-", cell->last_column, cell->column);
	if (key == KEY_ALPHABETIC)
		code_add(code, "\\n[3t-a%s]/2)", name_of_span(cell).text);
	else
		code_add(code, "\\n[%sw]%s)", name_of_diversion(cell).text,
			 key == KEY_CENTRE ? "/2" : "");
}

void entry_document_lines(struct code *code, const char *text, struct place place)
{
	code_line(code, ".if \\n(3c .cp 1");
	code_place(code, place);
	code_line(code, "%s", text);
	code_line(code, ".if \\n(.C .cp 0");
}

/* A table's data: rows of entries and text blocks, rules, requests, and changes of format. */
#include "common/base/utf8.h"
#include "formatter/preprocessors/library/syntax.h"
#include "formatter/preprocessors/tbl/parse.h"

#include <ctype.h>

struct data_reader {
	struct tbl *table;
	struct lines *lines;
	size_t format_row; /* for the next row */
	char separator[UTF8_MAX + 1];
};

static void add_item(struct tbl *table, enum item_kind kind, const struct block_line *line)
{
	RESERVE(table->items, table->item_capacity, table->item_count + 1);
	table->items[table->item_count++] =
		(struct item){kind, table->row_count, line->text, line->place};
}

static void add_row(struct data_reader *reader, const struct block_line *line)
{
	struct tbl *table = reader->table;

	add_item(table, ITEM_ROW, line);
	RESERVE(table->rows, table->row_capacity, table->row_count + 1);
	table->rows[table->row_count++] = (struct row){.format_row = reader->format_row,
						       .first_entry = table->entry_count,
						       .place = line->place};
	reader->format_row += reader->format_row + 1 < table->format_row_count;
}

static void add_entry(struct tbl *table, struct entry entry)
{
	if (table->entry_count == CELLS_MAX)
		diag_past_limit(entry.place, "cells in a table", CELLS_MAX);
	RESERVE(table->entries, table->entry_capacity, table->entry_count + 1);
	table->entries[table->entry_count++] = entry;
	table->rows[table->row_count - 1].entry_count++;
}

/* A row of formats that are all rules takes no data, unless it is the last. */
static void add_rows_of_rules(struct data_reader *reader, const struct block_line *line)
{
	const struct tbl *table = reader->table;

	while (reader->format_row + 1 < table->format_row_count) {
		const struct format_row *row = &table->format_rows[reader->format_row];

		if (row->count < table->column_count)
			return;
		for (size_t i = 0; i < row->count; i++) {
			enum key key = row->formats[i].key;

			if (key != KEY_RULE && key != KEY_DOUBLE_RULE && (key != KEY_SPAN || !i))
				return;
		}
		add_row(reader, line);
	}
}

/* Takes a line, with those that a final backslash joins to it, and without any comment. */
static char *take_joined(struct lines *lines)
{
	char *start = lines->next++->text;
	char *to = start;

	for (const char *from = start; *from;) {
		if (*from != '\\') {
			*to++ = *from++;
		} else if (from[1] == '"') {
			break;
		} else if (from[1] && from[1] != '#') {
			*to++ = *from++;
			*to++ = *from++;
		} else {
			from = lines->next < lines->end ? lines->next++->text : "";
		}
	}
	*to = '\0';
	return start;
}

static char *without_spaces(char *text)
{
	text += strspn(text, " ");
	char *end = text + strlen(text);

	while (end > text && end[-1] == ' ' && !ends_in_escape(text, end - 1))
		*--end = '\0';
	return text;
}

/* What would run on into the code after an entry: a lone backslash, or \c. */
static void drop_open_end(char *text)
{
	char *end = text + strlen(text);

	if (ends_in_escape(text, end))
		end[-1] = '\0';
	else if (end > text && end[-1] == 'c' && ends_in_escape(text, end - 1))
		end[-2] = '\0';
}

static bool ends_block(const struct data_reader *reader, const char *line)
{
	if (line[0] != 'T' || line[1] != '}')
		return false;
	line += 2;
	if (strncmp(line, reader->separator, strlen(reader->separator)) == 0)
		return true;
	line += strspn(line, " ");
	return !*line || strncmp(line, reader->separator, strlen(reader->separator)) == 0 ||
	       (line[0] == '\\' && (!line[1] || line[1] == '"'));
}

/* Returns the entries that follow the block on its last line, or NULL. */
static char *take_block(struct data_reader *reader, struct place opened)
{
	struct lines *lines = reader->lines;
	struct block_line *first = lines->next;

	while (lines->next < lines->end && !ends_block(reader, lines->next->text))
		lines->next++;
	for (struct block_line *line = first + 1; line < lines->next; line++)
		line->text[-1] = '\n';
	add_entry(reader->table, first < lines->next
					 ? (struct entry){first->text, true, first->place}
					 : (struct entry){"", true, opened});
	if (lines->next == lines->end) {
		diag_warning(opened, "a text block that starts here has no T}");
		return NULL;
	}
	char *rest = strstr(take_joined(lines) + 2, reader->separator);

	return rest ? rest + strlen(reader->separator) : NULL;
}

static void take_row(struct data_reader *reader, char *rest)
{
	while (rest) {
		struct place place = reader->lines->next[-1].place;
		char *text = rest;

		rest = strstr(text, reader->separator);
		if (rest) {
			*rest = '\0';
			rest += strlen(reader->separator);
		}
		if (reader->table->options.no_spaces)
			text = without_spaces(text);
		if (!rest && strncmp(text, "T{", 2) == 0 && !text[2 + strspn(text + 2, " ")]) {
			rest = take_block(reader, place);
		} else {
			drop_open_end(text);
			add_entry(reader->table, (struct entry){text, false, place});
		}
	}
}

/* A request goes on over the lines that it joins to itself, except where it opens a body. */
static void take_request(struct data_reader *reader)
{
	struct lines *lines = reader->lines;

	add_item(reader->table, ITEM_REQUEST, lines->next);
	for (const char *text = lines->next++->text; lines->next < lines->end;) {
		const char *end = text + strlen(text);

		if (!ends_in_escape(text, end) || strstr(text, "\\{") || strstr(text, "\\\""))
			break;
		lines->next->text[-1] = '\n';
		text = lines->next++->text;
	}
}

/* Bell Labs' later tbl also has .TC for .T&. */
static bool changes_format(const struct data_reader *reader, bool classic)
{
	const struct lines *lines = reader->lines;

	return line_calls(lines->next->text, "T&", classic) ||
	       (line_calls(lines->next->text, "TC", classic) &&
		formats_follow(reader->table, (struct lines){lines->next + 1, lines->end}));
}

static void take_text_line(struct data_reader *reader)
{
	const struct block_line *line = reader->lines->next;
	char *text = take_joined(reader->lines);

	if (strcmp(text, "_") == 0 || strcmp(text, "=") == 0) {
		add_item(reader->table, *text == '_' ? ITEM_RULE : ITEM_DOUBLE_RULE, line);
		return;
	}
	add_rows_of_rules(reader, line);
	add_row(reader, line);
	take_row(reader, text);
}

void parse_data(struct tbl *table, struct lines *lines, bool classic)
{
	struct data_reader reader = {.table = table, .lines = lines};

	/* The rows are walked by pointer, even when there are none. */
	RESERVE(table->rows, table->row_capacity, 1);
	utf8_encode(table->options.separator, reader.separator);
	while (lines->next < lines->end) {
		const char *text = lines->next->text;

		if (changes_format(&reader, classic)) {
			lines->next++;
			reader.format_row = table->format_row_count;
			parse_formats(table, lines);
		} else if ((text[0] == '.' && line_is_comment(text)) ||
			   line_calls(text, "lf", false)) {
			lines->next++;
		} else if (text[0] == '.' && !isdigit((unsigned char)text[1])) {
			take_request(&reader);
		} else {
			take_text_line(&reader);
		}
	}
}

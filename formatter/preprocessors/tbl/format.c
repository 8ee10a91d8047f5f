/* A table's formats: a key letter and its modifiers for each column, ended by a full stop. */
#include "common/base/utf8.h"
#include "formatter/preprocessors/tbl/parse.h"

#include <ctype.h>
#include <stdlib.h>

/* A line with more faults than this is taken for data, after formats that lack their end. */
enum { FAULTS_IN_A_FORMAT = 1 };

struct format_reader {
	int separator;     /* of the tab option */
	size_t separators; /* on this line */
	struct tbl *table;
	const char *at;
	struct place place;
	bool quiet; /* it is only trying the line */
	size_t faults;
	bool in_row, ended;
	uint8_t rules; /* since the last key */
};

static void fault(struct format_reader *reader, const char *start, const char *problem)
{
	const char *end = start;

	utf8_next(&end, start + strnlen(start, UTF8_MAX));
	if (!reader->quiet)
		diag_warning(reader->place, "'%.*s' in a table's format %s", (int)(end - start),
			     start, problem);
	if (reader->at < end)
		reader->at = end;
	reader->faults++;
}

static struct format_row *last_row(const struct format_reader *reader)
{
	return &reader->table->format_rows[reader->table->format_row_count - 1];
}

static void add_row(struct tbl *table)
{
	RESERVE(table->format_rows, table->format_row_capacity, table->format_row_count + 1);
	table->format_rows[table->format_row_count++] = (struct format_row){0};
}

static void add_key(struct format_reader *reader, enum key key)
{
	if (++reader->table->format_count > CELLS_MAX)
		diag_past_limit(reader->place, "cells in a table", CELLS_MAX);
	if (!reader->in_row)
		add_row(reader->table);
	struct format_row *row = last_row(reader);

	tbl_need_columns(reader->table, row->count + 1, reader->place);
	RESERVE(row->formats, row->capacity, row->count + 1);
	row->formats[row->count++] =
		(struct format){.key = key, .placing = PLACE_MIDDLE, .rules_before = reader->rules};
	reader->in_row = true;
	reader->rules = 0;
}

static void end_row(struct format_reader *reader)
{
	if (reader->in_row)
		last_row(reader)->rules_after = reader->rules;
	reader->in_row = false;
	reader->rules = 0;
}

/* Replaces `*value` with the next `length` bytes. */
static bool take_text(struct format_reader *reader, size_t length, char **value)
{
	reader->at += length;
	if (!length || length > ARGUMENT_MAX)
		return false;
	free(*value);
	*value = string_copy_part(reader->at - length, length);
	return true;
}

static bool take_parenthesised(struct format_reader *reader, char **value)
{
	const char *end = ++reader->at;

	for (size_t depth = 1; *end; end++) {
		/* The name of a register or string may start with a parenthesis, as in \n(LL. */
		bool names = end - reader->at >= 2 && end[-2] == '\\';

		depth += *end == '(' && !names && end[-1] != '\\';
		if (*end == ')' && !--depth)
			break;
	}
	if (!*end)
		return false;
	bool taken = take_text(reader, (size_t)(end - reader->at), value);

	reader->at++;
	return taken;
}

static bool take_name(struct format_reader *reader, char **value)
{
	const char *at = reader->at;
	size_t length = 0;

	if (*at == '(')
		return take_parenthesised(reader, value);
	while (length < (isdigit((unsigned char)*at) ? 1 : 2) &&
	       isgraph((unsigned char)at[length]) && !strchr(".,|", at[length]))
		length++;
	return take_text(reader, length, value);
}

static bool take_number(struct format_reader *reader, bool has_sign, char **value)
{
	size_t sign = has_sign && (*reader->at == '+' || *reader->at == '-');
	size_t digits = strspn(reader->at + sign, "0123456789");

	return digits && take_text(reader, sign + digits, value);
}

static void set_font(struct format *format, char style)
{
	bool both = format->font && (strcmp(format->font, "BI") == 0 ||
				     strcmp(format->font, style == 'B' ? "I" : "B") == 0);

	free(format->font);
	format->font = string_copy(both ? "BI" : (char[]){style, '\0'});
}

static void take_separation(struct format_reader *reader, struct column *column)
{
	char *end;
	long separation = strtol(reader->at, &end, 10);

	if (separation > SEPARATION_MAX)
		fault(reader, reader->at, "starts a separation that is too large");
	else if (separation > column->separation)
		column->separation = (int)separation;
	reader->at = end;
}

/* Returns NULL, or what is wrong. */
static const char *take_valued_modifier(struct format_reader *reader, int letter,
					struct format *format, struct column *column)
{
	reader->at += strspn(reader->at, " \t");
	if (letter == 'f' || letter == 'm')
		return take_name(reader, letter == 'f' ? &format->font : &format->macro)
			       ? NULL
			       : "needs a name after it";
	if (letter == 'p' || letter == 'v')
		return take_number(reader, true, letter == 'p' ? &format->size : &format->spacing)
			       ? NULL
			       : "needs a number after it";
	column->expands = false;
	if (*reader->at == '(' ? take_parenthesised(reader, &column->width)
			       : take_number(reader, false, &column->width))
		return NULL;
	return "needs a number or a width in parentheses after it";
}

static void take_modifier(struct format_reader *reader)
{
	struct format_row *row = last_row(reader);
	struct format *format = &row->formats[row->count - 1];
	struct column *column = &reader->table->columns[row->count - 1];
	const char *start = reader->at;
	int letter = tolower((unsigned char)*start);
	const char *problem = NULL;

	if (isdigit(letter)) {
		take_separation(reader, column);
		return;
	}
	reader->at++;
	if (letter == 'b' || letter == 'i') {
		set_font(format, (char)toupper(letter));
	} else if (letter == 't' || letter == 'd') {
		format->placing = letter == 't' ? PLACE_TOP : PLACE_BOTTOM;
	} else if (letter == 'u') {
		format->raised = true;
	} else if (letter == 'z') {
		format->widthless = true;
	} else if (letter == 'e') {
		column->equal = true;
		column->expands = false;
	} else if (letter == 'x') {
		free(column->width);
		*column = (struct column){.separation = column->separation, .expands = true};
	} else if (strchr("fmpvw", letter)) {
		problem = take_valued_modifier(reader, letter, format, column);
	} else {
		problem = "is no key letter or modifier";
	}
	if (problem)
		fault(reader, start, problem);
}

static void take_next(struct format_reader *reader)
{
	static const char keys[] = "lcrnas^_="; /* in the order of enum key */
	int letter = *reader->at == '-' ? '_' : tolower((unsigned char)*reader->at);
	const char *key = strchr(keys, letter);

	/* Authors part the keys as they part the entries. */
	if (!key && letter == reader->separator && ispunct(letter) && !strchr("|,.", letter)) {
		letter = ' ';
		reader->separators++;
	}
	if (!key && !strchr("|,. \t", letter)) {
		if (reader->in_row)
			take_modifier(reader);
		else
			fault(reader, reader->at, "is no key letter");
		return;
	}
	reader->at++;
	if (key)
		add_key(reader, (enum key)(key - keys));
	else if (letter == '|')
		reader->rules += reader->rules < 2;
	else if (letter == ',')
		end_row(reader);
	else if (letter == '.' && line_is_comment(reader->at))
		reader->ended = true;
	else if (letter == '.')
		fault(reader, reader->at - 1, "must end its line");
}

bool line_is_comment(const char *line)
{
	bool control = line[0] == '.' || line[0] == '\'';

	line += control + strspn(line + control, " \t");
	return (line[0] == '\\' && (line[1] == '"' || line[1] == '#')) || (!control && !line[0]);
}

static void take_line(struct format_reader *reader, const struct block_line *line)
{
	reader->at = line->text;
	reader->place = line->place;
	reader->faults = 0;
	reader->separators = 0;
	if (line_is_comment(line->text))
		return;
	while (*reader->at && strncmp(reader->at, "\\\"", 2) != 0 && !reader->ended &&
	       reader->faults <= FAULTS_IN_A_FORMAT)
		take_next(reader);
	/* In a line that has faults anyway, a separator is one more sign that it is data. */
	if (reader->faults)
		reader->faults += reader->separators;
	end_row(reader);
}

static bool holds_separator(const struct tbl *table, const char *line)
{
	char separator[UTF8_MAX + 1] = "";

	utf8_encode(table->options.separator, separator);
	return strstr(line, separator);
}

/*
 * Finds where the data starts, and returns whether a full stop tells. Otherwise it starts at the
 * first line that looks like data.
 */
static bool find_end(const struct tbl *table, struct lines *lines, size_t faults_allowed)
{
	struct tbl trial = {0};
	struct format_reader reader = {
		.separator = (int)table->options.separator, .table = &trial, .quiet = true};
	struct block_line *suspect = NULL;
	struct block_line *line = lines->next;

	for (; line < lines->end && !reader.ended; line++) {
		bool first = !trial.format_row_count;

		take_line(&reader, line);
		if (reader.faults > faults_allowed) {
			reader.ended = false;
			break;
		}
		if (!suspect && !first && (reader.faults || holds_separator(table, line->text)))
			suspect = line;
	}
	tbl_free(&trial);
	lines->end = reader.ended || !suspect ? line : suspect;
	return reader.ended;
}

bool formats_follow(const struct tbl *table, struct lines lines)
{
	return find_end(table, &lines, 0);
}

void parse_formats(struct tbl *table, struct lines *lines)
{
	struct format_reader reader = {
		.separator = (int)table->options.separator, .table = table, .place = table->place};
	struct lines formats = *lines;
	size_t before = table->format_row_count;
	bool ended = find_end(table, &formats, FAULTS_IN_A_FORMAT);

	for (; lines->next < formats.end; lines->next++)
		take_line(&reader, lines->next);
	if (table->format_row_count == before) {
		diag_warning(ended || lines->next == lines->end ? reader.place : lines->next->place,
			     "the table has no valid format; setting its columns flush left");
		add_row(table);
	} else if (!ended) {
		diag_warning(reader.place, "the table's format does not end with '.'");
	}
}

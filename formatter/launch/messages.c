#include "formatter/launch/messages.h"

#include "common/base/diag.h"
#include "common/base/utf8.h"
#include "common/system/scratch.h"
#include "common/text/unicode.h"

#include <stdlib.h>

enum {
	MOST_QUOTED =
		100, /* messages that get their lines: finding one takes a pass over its file */
	WIDEST_LINE = 200, /* bytes */
};

static struct span find_line(const struct text_file *file, long number)
{
	const char *start = file->text.bytes;
	size_t left = file->text.length;

	for (; number > 0 && left; number--) {
		const char *newline = memchr(start, '\n', left);
		size_t length = newline ? (size_t)(newline - start) : left - 1;

		if (number == 1)
			return (struct span){start, length};
		start += length + 1;
		left -= length + 1;
	}
	return (struct span){0};
}

/* What the message quotes, if the line has that; or else the whole line. */
static struct span find_culprit(const char *line, const char *message)
{
	for (const char *start = message; (start = strstr(start, " '"));) {
		const char *end = start += 2;

		while (*end && (end == start || *end != '\'' || !strchr(" ,;:)?\n", end[1])))
			end++;
		char *quoted = string_copy_part(start, (size_t)(end - start));
		const char *found = *end ? strstr(line, quoted) : NULL;

		free(quoted);
		if (found)
			return (struct span){found, (size_t)(end - start)};
	}
	return (struct span){line, strlen(line)};
}

static void show_line(struct span whole, long number, const char *message)
{
	char *line = string_copy_part(whole.start, whole.length);
	struct span culprit = find_culprit(line, message);
	const char *start = culprit.start - line > WIDEST_LINE / 2 ? culprit.start : line;
	const char *end = line + strlen(line);
	struct buffer text = {0};
	struct buffer marks = {0};

	for (const char *at = start; at < end && at - start < WIDEST_LINE;) {
		const char *letter = at;
		uint32_t c = utf8_next(&at, end);

		buffer_add_utf8(&text, c < ' ' ? ' ' : c);
		for (int cell = 0; cell < (c < 0x80 ? 1 : unicode_cells(c)) &&
				   letter < culprit.start + culprit.length;
		     cell++) {
			char mark = letter == culprit.start && !cell ? '^' : '~';

			buffer_add_byte(&marks, letter < culprit.start ? ' ' : mark);
		}
	}
	struct buffer both = {0};

	buffer_printf(&both, "%6ld | %s\n       | %s\n", number, buffer_string(&text),
		      buffer_string(&marks));
	diag_print(both.bytes, both.length);
	buffer_free(&both);
	buffer_free(&text);
	buffer_free(&marks);
	free(line);
}

/* `place` is what follows the program's name. Only the document's own files are ever quoted. */
static void show_source(const struct source *source, const char *place)
{
	for (size_t i = 0; i < source->file_count; i++) {
		size_t length = strlen(source->files[i]->path);
		char *rest;

		if (strncmp(place, source->files[i]->path, length) != 0 || place[length] != ':')
			continue;
		long number = strtol(place + length + 1, &rest, 10);
		struct span line = find_line(source->files[i], number);

		if (line.length)
			show_line(line, number, rest);
		return;
	}
}

static void show(struct messages *messages, const char *line, size_t length)
{
	bool is_problem = strstr(line, ": warning: ") || strstr(line, ": error: ");
	const char *place = strchr(line, ':');

	messages->has_problem |= is_problem;
	if (!is_problem || !messages->source) {
		diag_print(line, length);
		return;
	}
	struct table_entry *entry = table_enter(&messages->shown, place, strlen(place));

	if (entry->value)
		return;
	entry->value = messages;
	diag_print(line, length);
	if (messages->shown.count <= MOST_QUOTED)
		show_source(messages->source, place + 1);
}

void messages_show(struct messages *messages, FILE *file)
{
	char *line = NULL;
	size_t capacity = 0;
	ssize_t length;

	scratch_rewind(file);
	while ((length = getline(&line, &capacity, file)) > 0)
		show(messages, line, (size_t)length);
	free(line);
	fclose(file);
}

void messages_free(struct messages *messages)
{
	table_free(&messages->shown, NULL);
}

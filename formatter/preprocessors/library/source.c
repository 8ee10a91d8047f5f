#include "formatter/preprocessors/library/source.h"

#include "formatter/preprocessors/library/syntax.h"

#include <stdlib.h>

static const char *keep_name(struct source *source, const char *name, size_t length)
{
	return table_enter(&source->names, name, length)->key;
}

void source_open(struct source *source, int descriptor, const char *name, const char *encoding)
{
	*source = (struct source){.reader = text_reader_open(descriptor, name, encoding)};
	source->next = (struct place){keep_name(source, name, strlen(name)), 1};
}

static void follow_line_request(struct source *source)
{
	enum { DIGITS_MAX = 9, NAME_MAX_LENGTH = 4096 };
	char *line = string_copy_part(source->line, source->length - 1);
	const char *number = line + strlen(".lf") + strspn(line + strlen(".lf"), " \t");
	size_t digits = strspn(number, "0123456789");
	const char *name = number + digits + strspn(number + digits, " \t");

	if (digits && digits <= DIGITS_MAX) {
		source->next.line = strtol(number, NULL, 10);
		if (*name && strlen(name) < NAME_MAX_LENGTH)
			source->next.file = keep_name(source, name, strlen(name));
	}
	free(line);
}

/* Takes up to the next newline or the end of the block. False at the end of the file. */
static bool take_piece(struct source *source)
{
	if (source->rest == source->end) {
		size_t length;

		if (!text_reader_next(source->reader, &source->rest, &length)) {
			source->end = source->rest;
			return false;
		}
		source->end = source->rest + length;
	}
	const char *newline = memchr(source->rest, '\n', (size_t)(source->end - source->rest));

	source->line = source->rest;
	source->rest = newline ? newline + 1 : source->end;
	source->length = (size_t)(source->rest - source->line);
	return true;
}

bool source_next(struct source *source)
{
	source->joined.length = 0;
	do {
		if (!take_piece(source))
			return false;
		if (source->joined.length || source->line[source->length - 1] != '\n') {
			buffer_add(&source->joined, source->line, source->length);
			source->line = source->joined.bytes;
			source->length = source->joined.length;
		}
		if (source->length > SOURCE_BYTES_MAX)
			diag_past_limit(source->next, "bytes in a line", SOURCE_BYTES_MAX);
	} while (source->line[source->length - 1] != '\n');
	source->place = source->next;
	source->next.line++;
	if (line_calls(source->line, "lf", false))
		follow_line_request(source);
	return true;
}

void source_close(struct source *source)
{
	text_reader_close(source->reader);
	buffer_free(&source->joined);
	table_free(&source->names, NULL);
}

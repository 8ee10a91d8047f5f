#include "formatter/preprocessors/library/block.h"

#include "formatter/preprocessors/library/syntax.h"

#include <stdlib.h>

static void check_limit(size_t count, long limit, const char *units, const struct block_kind *kind,
			struct place place)
{
	if (count > (size_t)limit)
		diag_fatal(place, "past the limit of %ld %s in one %s", limit, units, kind->noun);
}

static void add_line(struct block *block, const struct source *source,
		     const struct block_kind *kind)
{
	char *to = buffer_room(&block->text, source->length);

	/* A NUL would end the line early, and troff drops it too. */
	for (size_t i = 0; i + 1 < source->length; i++)
		if (source->line[i])
			*to++ = source->line[i];
	*to++ = '\0';
	block->text.length = (size_t)(to - block->text.bytes);
	check_limit(block->text.length, SOURCE_BYTES_MAX, "bytes", kind, source->place);
	check_limit(block->count + 1, BLOCK_LINES_MAX, "lines", kind, source->place);
	RESERVE(block->lines, block->capacity, block->count + 1);
	block->lines[block->count++].place = source->place;
}

static bool calls_closer(const char *line, const struct block_kind *kind, bool classic)
{
	for (size_t i = 0; i < COUNT_OF(kind->closers) && kind->closers[i]; i++)
		if (line_calls(line, kind->closers[i], classic))
			return true;
	return false;
}

bool block_read(struct block *block, struct source *source, const struct block_kind *kind,
		bool classic)
{
	bool more;

	*block = (struct block){.start = source->place};
	while ((more = source_next(source))) {
		block->closed = calls_closer(source->line, kind, classic);
		if (block->closed || line_calls(source->line, kind->opener, classic))
			break;
		add_line(block, source, kind);
	}
	/* Only now has the text stopped moving. */
	char *text = block->text.bytes;

	for (size_t i = 0; i < block->count; i++) {
		block->lines[i].text = text;
		text += strlen(text) + 1;
	}
	return more;
}

bool block_copy_if_made(const struct block *block, struct code *code)
{
	for (size_t i = 0; i < BLOCK_MADE_LINES; i++) {
		if (i == block->count || block->lines[i].text[0] != '.')
			return false;
	}
	for (size_t i = 0; i < block->count; i++)
		code_line(code, "%s", block->lines[i].text);
	return true;
}

void block_free(struct block *block)
{
	buffer_free(&block->text);
	free(block->lines);
}

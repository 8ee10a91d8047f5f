#include "formatter/preprocessors/library/line.h"

bool span_is_among(struct span span, const char *words)
{
	for (const char *word = words; span.length && *word; word += *word == ' ') {
		size_t same = 0;

		while (same < span.length && word[same] > ' ' && word[same] == span.start[same])
			same++;
		if (same == span.length && word[same] <= ' ')
			return true;
		for (word += same; *word > ' ';)
			word++;
	}
	return false;
}

/* A comment ends the line's words. */
static bool ends_word(const char *at, const char *end)
{
	if ((unsigned char)*at <= ' ')
		return *at == ' ' || *at == '\t' || *at == '\n';
	return *at == '\\' && at + 1 < end && (at[1] == '"' || at[1] == '#');
}

static inline struct span take_word(const char **cursor, const char *end)
{
	const char *at = *cursor;

	while (at < end && (*at == ' ' || *at == '\t'))
		at++;
	const char *start = at;

	while (at < end && !ends_word(at, end))
		at++;
	*cursor = at;
	return (struct span){start, (size_t)(at - start)};
}

static void follow_definitions(struct line_reader *reader, const struct line *line)
{
	struct span closer;

	if (line->defining) {
		if (line->name.length == reader->closer.length &&
		    memcmp(line->name.start, reader->closer.start, line->name.length) == 0)
			reader->closer.length = 0;
		return;
	}
	if (span_is(line->name, "ig"))
		closer = line->argument;
	else if (span_is(line->name, "de") || span_is(line->name, "de1") ||
		 span_is(line->name, "am") || span_is(line->name, "am1"))
		closer = line->second;
	else
		return;
	reader->closer = closer.length ? closer : (struct span){".", 1};
}

bool line_next(struct line_reader *reader, struct line *line)
{
	size_t left = reader->text->length - reader->offset;

	if (!left)
		return false;
	const char *start = reader->text->bytes + reader->offset;
	const char *newline = memchr(start, '\n', left);
	const char *end = newline ? newline + 1 : start + left;
	const char *cursor = start + 1;
	const struct span nothing = {end, 0};

	*line = (struct line){.text = {start, (size_t)(end - start)},
			      .name = nothing,
			      .argument = nothing,
			      .second = nothing,
			      .defining = reader->closer.length > 0};
	reader->offset += line->text.length;
	if (*start != '.' && *start != '\'')
		return true;
	line->name = take_word(&cursor, end);
	if (span_is(line->name, "do"))
		line->name = take_word(&cursor, end);
	line->argument = take_word(&cursor, end);
	line->second = take_word(&cursor, end);
	follow_definitions(reader, line);
	return true;
}

#include "formatter/preprocessors/tbl/document.h"

#include "formatter/preprocessors/tbl/parse.h"
#include "formatter/preprocessors/tbl/render.h"

#include <stdlib.h>

struct description {
	struct buffer text;
	struct table_line *lines;
	size_t count, capacity;
};

static void add_line(struct description *description, const struct source *source)
{
	char *to = buffer_room(&description->text, source->length);

	/* troff takes no NUL either. */
	for (size_t i = 0; i + 1 < source->length; i++)
		if (source->line[i])
			*to++ = source->line[i];
	*to++ = '\0';
	description->text.length = (size_t)(to - description->text.bytes);
	if (description->text.length > SOURCE_BYTES_MAX)
		tbl_past_limit(source->place, "bytes in a table", SOURCE_BYTES_MAX);
	if (description->count == CELLS_MAX)
		tbl_past_limit(source->place, "lines in a table", CELLS_MAX);
	RESERVE(description->lines, description->capacity, description->count + 1);
	description->lines[description->count++].place = source->place;
}

/* Reads up to a .TE, or to the next .TS. False if the file ends first. */
static bool read_description(struct description *description, struct source *source, bool classic)
{
	bool more;

	while ((more = source_next(source)) && !line_calls(source->line, "TE", classic) &&
	       !line_calls(source->line, "TS", classic))
		add_line(description, source);
	char *text = description->text.bytes;

	for (size_t i = 0; i < description->count; i++) {
		description->lines[i].text = text;
		text += strlen(text) + 1;
	}
	return more;
}

static void set_table(const struct description *description, struct place place, struct code *code)
{
	struct tbl table = {.place = place};
	struct lines lines = {description->lines, description->lines + description->count};

	parse_options(&table, &lines);
	parse_formats(&table, &lines);
	parse_data(&table, &lines, code->classic);
	arrange_table(&table);
	render_table(code, &table);
	tbl_free(&table);
}

/* Takes the table that follows a .TS. Returns whether there is a line after it in hand. */
static bool take_table(struct source *source, struct code *code)
{
	struct description description = {0};
	struct place place = source->place;

	/* What comes before is not lost if the table is past a limit. */
	code_flush(code);
	bool more = read_description(&description, source, code->classic);

	/* The document's own .lf requests have gone by unseen. */
	code->file_named = NULL;
	if (description.count)
		set_table(&description, place, code);
	if (!more || !line_calls(source->line, "TE", code->classic)) {
		diag_warning(place, "the table that starts here has no .TE");
		code_line(code, ".TE");
	}
	if (more)
		code_place(code, source->place);
	buffer_free(&description.text);
	free(description.lines);
	return more;
}

void document_copy(struct source *source, struct code *code)
{
	code->file_named = NULL;
	code_place(code, source->next);
	for (bool more = source_next(source); more && !code->file.failure;) {
		code_copy(code, source->line, source->length);
		if (line_calls(source->line, "TS", code->classic))
			more = take_table(source, code);
		else
			more = source_next(source);
	}
}

/* Files that a document writes, given -U. */
#include "formatter/troff/language/operands.h"
#include "formatter/troff/requests/requests.h"
#include "formatter/troff/store/macros.h"

#include <errno.h>

static void close_file(struct troff *t, struct table_entry *stream)
{
	if (stream->value && fclose(stream->value) != 0)
		report_error(&t->core, "cannot write the stream '%s': %s", stream->key,
			     strerror(errno));
	stream->value = NULL;
}

void streams_close(struct troff *t)
{
	for (size_t i = 0; i < t->interpreter.streams.capacity; i++)
		close_file(t, &t->interpreter.streams.slots[i]);
}

static struct table_entry *read_stream(struct troff *t)
{
	const struct name *name = operand_name(t, REQUIRED);

	return name ? table_enter(&t->interpreter.streams, name->text, name->length) : NULL;
}

static void open_stream(struct troff *t, const char *request, const char *mode)
{
	struct table_entry *stream = files_may_act(&t->core, request) ? read_stream(t) : NULL;
	const struct name *path = stream ? operand_file_name(t, NULL) : NULL;

	if (!path)
		return;
	close_file(t, stream);
	stream->value = fopen(path->text, mode);
	if (!stream->value)
		report_error(&t->core, "cannot write '%s': %s", path->text, strerror(errno));
}

static void open_afresh(struct troff *t)
{
	open_stream(t, "open", "w");
}

static void open_to_append(struct troff *t)
{
	open_stream(t, "opena", "a");
}

static struct table_entry *read_open_stream(struct troff *t)
{
	struct table_entry *stream = read_stream(t);

	if (stream && !stream->value)
		report_mistake(&t->core, "the stream '%s' is not open", stream->key);
	return stream && stream->value ? stream : NULL;
}

/* Flushed at once, since the document may go on to read the file. */
static void put(struct troff *t, const struct table_entry *stream, const char *text,
		const char *ending)
{
	if (fprintf(stream->value, "%s%s", text, ending) < 0 || fflush(stream->value) != 0)
		report_error(&t->core, "cannot write the stream '%s': %s", stream->key,
			     strerror(errno));
}

static void write_line(struct troff *t)
{
	const struct table_entry *stream = read_open_stream(t);

	if (stream)
		put(t, stream, operand_string(t, true), "\n");
}

static void write_text(struct troff *t)
{
	const struct table_entry *stream = read_open_stream(t);

	if (stream)
		put(t, stream, operand_string(t, true), "");
}

static void write_macro(struct troff *t)
{
	const struct table_entry *stream = read_open_stream(t);
	struct buffer *text = &t->interpreter.spelling;
	struct name *name;
	const struct macro *macro = stream ? operand_macro(t, &name) : NULL;

	if (!macro)
		return;
	text->length = 0;
	text_spell(text, &macro->text->contents);
	put(t, stream, buffer_string(text), "");
}

static void write_macro_to_file(struct troff *t)
{
	struct name *name;
	const struct macro *macro = files_may_act(&t->core, "co>") ? operand_macro(t, &name) : NULL;
	struct buffer text = {0};
	struct output_file file;

	if (macro)
		text_spell(&text, &macro->text->contents);
	const struct name *path = macro ? operand_file_name(t, NULL) : NULL;

	if (path && output_file_open(&file, path->text, false)) {
		output_file_write(&file, buffer_string(&text), text.length);
		output_file_close(&file);
	}
	buffer_free(&text);
}

static void close_stream(struct troff *t)
{
	struct table_entry *stream = read_open_stream(t);

	if (stream)
		close_file(t, stream);
}

const struct request stream_requests[] = {
	{"close", close_stream, 0}, {"co>", write_macro_to_file, REQUEST_UNCOMMON},
	{"open", open_afresh, 0},   {"opena", open_to_append, 0},
	{"write", write_line, 0},   {"writec", write_text, 0},
	{"writem", write_macro, 0}, {0},
};

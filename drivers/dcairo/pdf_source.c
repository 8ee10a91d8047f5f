#include "drivers/dcairo/pdf_source.h"

#include "common/base/table.h"

#include <stdlib.h>

enum { TABLE_ROW_LENGTH = 20, LONGEST_LINE = 200 };

static struct span from_offset(struct span file, size_t offset)
{
	span_skip(&file, offset < file.length ? offset : file.length);
	return file;
}

static struct span find_table(struct span file)
{
	static const char keyword[] = "startxref";

	for (size_t back = sizeof(keyword); back <= file.length; back++) {
		struct span rest = from_offset(file, file.length - back);

		if (memcmp(rest.start, keyword, strlen(keyword)) == 0) {
			pdf_take_token(&rest);
			return from_offset(file, pdf_count(pdf_take_token(&rest)));
		}
	}
	return (struct span){0};
}

/* Returns the trailer's dictionary. */
static struct span read_table(struct pdf_source *source)
{
	struct span rest = find_table(source->file);

	if (!span_is(pdf_take_token(&rest), "xref") || !span_is(pdf_take_token(&rest), "0"))
		return (struct span){0};

	size_t count = pdf_count(pdf_take_token(&rest));

	if (count > rest.length / TABLE_ROW_LENGTH)
		return (struct span){0};
	source->count = count;
	source->offsets = memory_new(count, sizeof(size_t));
	source->copies = memory_new(count, sizeof(size_t));
	source->owed = memory_new(count, sizeof(size_t));
	for (size_t i = 0; i < count; i++) {
		size_t offset = pdf_count(pdf_take_token(&rest));

		pdf_take_token(&rest);
		if (span_is(pdf_take_token(&rest), "n"))
			source->offsets[i] = offset;
	}
	return span_is(pdf_take_token(&rest), "trailer") ? pdf_take_value(&rest) : (struct span){0};
}

/* All that follows `12 0 obj`. */
static struct span body_of(const struct pdf_source *source, size_t number)
{
	if (number >= source->count || !source->offsets[number])
		return (struct span){0};

	struct span rest = from_offset(source->file, source->offsets[number]);

	pdf_take_token(&rest);
	pdf_take_token(&rest);
	return span_is(pdf_take_token(&rest), "obj") ? rest : (struct span){0};
}

static struct pdf_object object_numbered(const struct pdf_source *source, size_t number)
{
	struct span rest = body_of(source, number);
	struct pdf_object object = {.value = pdf_take_value(&rest)};

	if (!span_is(pdf_take_token(&rest), "stream") || rest.length < 2)
		return object;
	span_skip(&rest, *rest.start == '\r' ? 2 : 1);

	struct span length = pdf_entry(object.value, "/Length");

	if (pdf_is_reference(length)) {
		struct span body = body_of(source, pdf_count(length));

		length = pdf_take_token(&body);
	}
	if (pdf_count(length) <= rest.length)
		object.stream = (struct span){rest.start, pdf_count(length)};
	return object;
}

struct pdf_object pdf_resolve(const struct pdf_source *source, struct span value)
{
	return pdf_is_reference(value) ? object_numbered(source, pdf_count(value))
				       : (struct pdf_object){.value = value};
}

bool pdf_source_open(struct pdf_source *source, const struct buffer *file)
{
	static const char *const way_to_pages[] = {"/Root", "/Pages", "/Kids"};

	*source = (struct pdf_source){.file = {file->bytes, file->length}};

	struct span value = read_table(source);

	for (size_t i = 0; i < COUNT_OF(way_to_pages); i++)
		value = pdf_resolve(source, pdf_entry(value, way_to_pages[i])).value;
	source->pages = pdf_inside(value);
	return source->pages.length;
}

void pdf_source_close(struct pdf_source *source)
{
	free(source->offsets);
	free(source->copies);
	free(source->owed);
}

static void copy_reference(struct pdf_writer *writer, struct pdf_source *source, size_t number)
{
	if (number >= source->count) {
		buffer_add_string(&writer->text, "null");
		return;
	}
	if (!source->copies[number]) {
		source->copies[number] = pdf_reserve(writer, 1);
		source->owed[source->owed_count++] = number;
	}
	buffer_printf(&writer->text, "%zu 0 R", source->copies[number]);
}

/*
 * cairo lists an image among a page's resources once for each use, and a key may come only once.
 * `seen` holds the pairs of name and reference since the last bracket.
 */
static bool skip_repeat(struct table *seen, struct span token, struct span *rest)
{
	struct span ahead = *rest;
	size_t known = seen->count;

	if (strchr("<>[]", *token.start)) {
		table_free(seen, NULL);
		*seen = (struct table){0};
	}
	if (*token.start != '/' || !pdf_is_reference(pdf_take_token(&ahead)))
		return false;
	table_enter(seen, token.start, (size_t)(ahead.start - token.start));
	if (seen->count > known)
		return false;
	*rest = ahead;
	return true;
}

static void copy_value(struct pdf_writer *writer, struct pdf_source *source, struct span value)
{
	size_t line = writer->text.length;
	struct table seen = {0};

	if (!value.length)
		buffer_add_string(&writer->text, " null");
	for (struct span token; (token = pdf_take_token(&value)).length;) {
		if (skip_repeat(&seen, token, &value))
			continue;
		if (writer->text.length - line > LONGEST_LINE) {
			line = writer->text.length;
			buffer_add_byte(&writer->text, '\n');
		}
		buffer_add_byte(&writer->text, ' ');
		if (pdf_is_reference(token))
			copy_reference(writer, source, pdf_count(token));
		else
			buffer_add(&writer->text, token.start, token.length);
	}
	table_free(&seen, NULL);
}

void pdf_copy_entry(struct pdf_writer *writer, struct pdf_source *source, struct span dictionary,
		    const char *key)
{
	struct span value = pdf_entry(dictionary, key);

	if (value.length) {
		buffer_printf(&writer->text, " %s", key);
		copy_value(writer, source, value);
	}
}

bool pdf_next_owed(struct pdf_source *source, struct pdf_object *object)
{
	if (source->paid_count == source->owed_count)
		return false;

	size_t number = source->owed[source->paid_count++];

	*object = object_numbered(source, number);
	object->copy = source->copies[number];
	return true;
}

void pdf_copy_object(struct pdf_writer *writer, struct pdf_source *source,
		     const struct pdf_object *object, const char *entries)
{
	pdf_begin_object(writer, object->copy);
	if (object->stream.start) {
		struct span rest = pdf_inside(object->value);

		buffer_printf(&writer->text, "<<%s", entries);
		for (struct span key; (key = pdf_take_token(&rest)).length;) {
			struct span value = pdf_take_value(&rest);

			if (!span_is(key, "/Length")) {
				copy_value(writer, source, key);
				copy_value(writer, source, value);
			}
		}
		pdf_add_stream(writer, object->stream.start, object->stream.length);
	} else {
		copy_value(writer, source, object->value);
	}
	pdf_end_object(writer);
}

#include "drivers/dcairo/pdf_source.h"

#include <stdlib.h>

enum { LONGEST_LINE = 200 };

bool pdf_source_open(struct pdf_source *source, const struct buffer *bytes)
{
	*source = (struct pdf_source){0};
	if (!pdf_file_open(&source->file, (struct span){bytes->bytes, bytes->length}))
		return false;
	source->copies = memory_new(source->file.count, sizeof(size_t));
	source->owed = memory_new(source->file.count, sizeof(size_t));
	return true;
}

void pdf_source_close(struct pdf_source *source)
{
	pdf_file_close(&source->file);
	free(source->copies);
	free(source->owed);
}

static void copy_reference(struct pdf_writer *writer, struct pdf_source *source, size_t number)
{
	if (number >= source->file.count) {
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

void pdf_copy_value(struct pdf_writer *writer, struct pdf_source *source, struct span value)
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
		pdf_copy_value(writer, source, value);
	}
}

void pdf_copy_new_entries(struct pdf_writer *writer, struct pdf_source *source,
			  struct span dictionary, struct table *keys)
{
	struct span rest = pdf_inside(dictionary);

	for (struct span key; (key = pdf_take_token(&rest)).length;) {
		struct span value = pdf_take_value(&rest);
		size_t known = keys->count;

		table_enter(keys, key.start, key.length);
		if (keys->count > known) {
			pdf_copy_value(writer, source, key);
			pdf_copy_value(writer, source, value);
		}
	}
}

/* A figure's resources may point back at its page, and through that at its whole document. */
static bool is_of_page_tree(struct span value)
{
	struct span type = pdf_entry(value, "/Type");

	return span_is(type, "/Page") || span_is(type, "/Pages") || span_is(type, "/Catalog");
}

size_t pdf_next_owed(struct pdf_source *source, struct pdf_object *object)
{
	if (source->paid_count == source->owed_count)
		return 0;

	size_t number = source->owed[source->paid_count++];

	*object = pdf_object_numbered(&source->file, number);
	if (is_of_page_tree(object->value))
		*object = (struct pdf_object){0};
	return source->copies[number];
}

void pdf_copy_object(struct pdf_writer *writer, struct pdf_source *source,
		     const struct pdf_object *object, size_t copy, const char *entries)
{
	pdf_begin_object(writer, copy);
	if (object->stream.start) {
		struct span rest = pdf_inside(object->value);

		buffer_printf(&writer->text, "<<%s", entries);
		for (struct span key; (key = pdf_take_token(&rest)).length;) {
			struct span value = pdf_take_value(&rest);

			if (!span_is(key, "/Length")) {
				pdf_copy_value(writer, source, key);
				pdf_copy_value(writer, source, value);
			}
		}
		pdf_add_stream(writer, object->stream.start, object->stream.length);
	} else {
		pdf_copy_value(writer, source, object->value);
	}
	pdf_end_object(writer);
}

#include "common/picture/pdf_file.h"

#include <stdlib.h>

/* The budget: so many times the size of the file and its streams, and a minimum. */
enum { BUDGET_FACTOR = 16, BUDGET_LEAST = 1 << 24 };

bool pdf_spend(struct pdf_file *file, size_t cost)
{
	file->budget -= cost < file->budget ? cost : file->budget;
	return file->budget > 0;
}

/* Takes a value, and pays for all that was looked through. */
static struct span take_value(struct pdf_file *file, struct span *rest)
{
	size_t before = rest->length;
	struct span value = file->budget ? pdf_take_value(rest) : (struct span){0};

	pdf_spend(file, before - (value.length ? rest->length : 0));
	return value;
}

/* All that follows `12 0 obj`. */
static struct span body_at(struct pdf_file *file, size_t offset)
{
	enum { HEADING_MAX = 256 };
	struct span rest = file->bytes;

	if (offset >= rest.length)
		return (struct span){0};
	span_skip(&rest, offset);
	struct span heading = {rest.start, rest.length < HEADING_MAX ? rest.length : HEADING_MAX};

	pdf_take_token(&heading);
	pdf_take_token(&heading);
	if (!span_is(pdf_take_token(&heading), "obj"))
		return (struct span){0};
	span_skip(&rest, (size_t)(heading.start - rest.start));
	return rest;
}

/* A length that is not in the file itself counts as unknown, so that no object waits for itself. */
static size_t stated_length(struct pdf_file *file, struct span dictionary)
{
	struct span length = pdf_entry(dictionary, "/Length");
	size_t number = pdf_count(length);

	if (!pdf_is_reference(length))
		return number;
	if (number >= file->count || file->slots[number].storage == PDF_FREE)
		return 0;
	if (file->slots[number].storage != PDF_IN_FILE)
		return pdf_count(file->slots[number].value);
	struct span body = body_at(file, file->slots[number].where);

	return pdf_count(take_value(file, &body));
}

/* Where the stated length does not lead to `endstream`, that word decides. */
static struct span stream_data(struct pdf_file *file, struct span dictionary, struct span rest)
{
	size_t length = stated_length(file, dictionary);
	struct span after = rest;

	if (length <= rest.length) {
		span_skip(&after, length);
		if (span_is(take_value(file, &after), "endstream"))
			return (struct span){rest.start, length};
	}
	after = span_from_word(rest, "endstream");
	length = rest.length - after.length;
	return pdf_spend(file, length) && after.start ? (struct span){rest.start, length}
						      : (struct span){0};
}

struct pdf_object pdf_object_at(struct pdf_file *file, size_t offset)
{
	struct span rest = body_at(file, offset);
	struct pdf_object object = {.value = take_value(file, &rest)};

	if (!span_is(take_value(file, &rest), "stream") || rest.length < 2)
		return object;
	span_skip(&rest, rest.start[0] == '\r' && rest.start[1] == '\n' ? 2 : 1);
	object.stream = stream_data(file, object.value, rest);
	return object;
}

static void unpack(struct pdf_file *file, size_t container)
{
	struct buffer data = {0};
	struct pdf_object stream = pdf_object_at(file, file->slots[container].where);
	size_t first = pdf_count(pdf_entry(stream.value, "/First"));

	file->slots[container].unpacked = true;
	if (!pdf_decode(file, stream, &data) || first >= data.length) {
		buffer_free(&data);
		return;
	}
	RESERVE(file->decoded, file->decoded_capacity, file->decoded_count + 1);
	file->decoded[file->decoded_count++] = data.bytes;
	file->budget += file->budget ? data.length * BUDGET_FACTOR : 0;
	for (struct span list = {data.bytes, first}, token;
	     (token = pdf_take_token(&list)).length;) {
		size_t number = pdf_count(token);
		size_t offset = pdf_count(pdf_take_token(&list));

		if (number >= file->count || file->slots[number].storage != PDF_IN_STREAM ||
		    file->slots[number].where != container || offset >= data.length - first)
			continue;
		struct span rest = {data.bytes + first + offset, data.length - first - offset};

		file->slots[number].value = take_value(file, &rest);
	}
}

struct pdf_object pdf_object_numbered(struct pdf_file *file, size_t number)
{
	if (number >= file->count)
		return (struct pdf_object){0};
	const struct pdf_slot *slot = &file->slots[number];

	if (slot->storage == PDF_IN_FILE)
		return pdf_object_at(file, slot->where);
	if (slot->storage == PDF_IN_STREAM && slot->where < file->count &&
	    file->slots[slot->where].storage == PDF_IN_FILE && !file->slots[slot->where].unpacked)
		unpack(file, slot->where);
	return (struct pdf_object){.value = pdf_spend(file, slot->value.length) ? slot->value
										: (struct span){0}};
}

struct pdf_object pdf_resolve(struct pdf_file *file, struct span value)
{
	return pdf_is_reference(value) ? pdf_object_numbered(file, pdf_count(value))
				       : (struct pdf_object){.value = value};
}

struct span pdf_get(struct pdf_file *file, struct span dictionary, const char *key)
{
	return pdf_resolve(file, pdf_entry(dictionary, key)).value;
}

static bool open_by(struct pdf_file *file, struct span bytes, void (*read_index)(struct pdf_file *))
{
	*file = (struct pdf_file){.bytes = bytes,
				  .budget = BUDGET_LEAST + bytes.length * BUDGET_FACTOR};
	read_index(file);
	return pdf_entry(pdf_get(file, pdf_get(file, file->trailer, "/Root"), "/Pages"), "/Kids")
		.length;
}

bool pdf_file_open(struct pdf_file *file, struct span bytes)
{
	if (open_by(file, bytes, pdf_read_index))
		return true;
	pdf_file_close(file);
	return open_by(file, bytes, pdf_rebuild_index);
}

void pdf_file_close(struct pdf_file *file)
{
	for (size_t i = 0; i < file->decoded_count; i++)
		free(file->decoded[i]);
	free(file->decoded);
	free(file->slots);
	*file = (struct pdf_file){0};
}

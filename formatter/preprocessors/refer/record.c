#include "formatter/preprocessors/refer/record.h"

#include "common/base/buffer.h"
#include "formatter/preprocessors/library/syntax.h"

#include <ctype.h>
#include <stdlib.h>

/* Sorts by counting, so that fields of one name keep their order. */
static void sort_fields(struct record *record)
{
	size_t starts[UCHAR_MAX + 2] = {0};
	struct field *sorted = memory_new(record->count + 1, sizeof(*sorted));
	size_t kept = 0;

	for (size_t i = 0; i < record->count; i++)
		starts[record->fields[i].name + 1]++;
	for (size_t name = 1; name < COUNT_OF(starts); name++)
		starts[name] += starts[name - 1];
	for (size_t i = 0; i < record->count; i++)
		sorted[starts[record->fields[i].name]++] = record->fields[i];
	for (size_t i = 0; i < record->count; i++) {
		int name = sorted[i].name;

		if (name != 'A' && name != 'E' && sorted[i + 1].name == name)
			free(sorted[i].text);
		else
			sorted[kept++] = sorted[i];
	}
	free(record->fields);
	*record = (struct record){sorted, kept};
}

static const char *after_line(const char *line, const char *end)
{
	const char *newline = memchr(line, '\n', (size_t)(end - line));

	return newline ? newline + 1 : end;
}

/* Takes the text from `start` up to the next field, and returns where that begins. */
static const char *take_text(struct buffer *text, const char *start, const char *end, int joint)
{
	do {
		const char *next = after_line(start, end);
		const char *stop = start + strnlen(start, (size_t)(next - start));

		while (stop > start && isspace((unsigned char)stop[-1]) &&
		       !(stop[-1] == ' ' && ends_in_escape(start, stop - 1)))
			stop--;
		/* A backslash at the end would join what refer writes next to the field. */
		stop -= joint == ' ' && ends_in_escape(start, stop);
		if (stop > start) {
			if (text->length)
				buffer_add_byte(text, joint);
			buffer_add(text, start, (size_t)(stop - start));
		}
		start = next;
	} while (start < end && *start != '%');
	return start;
}

struct record record_parse(struct span lines, int annotation)
{
	const char *end = lines.start + lines.length;
	struct record record = {0};
	struct buffer text = {0};
	size_t capacity = 0;

	for (const char *c = lines.start; c < end;) {
		bool is_macro = end - c > 2 && c[1] == '%';
		const char *name = c + 1 + is_macro;

		if (*c != '%' || name >= end || !isgraph((unsigned char)*name) || *name == '\\') {
			c = after_line(c, end);
			continue;
		}
		for (c = name + 1; c < end && isblank((unsigned char)*c);)
			c++;
		text.length = 0;
		c = take_text(&text, c, end, is_macro || *name == annotation ? '\n' : ' ');
		if (text.length) {
			RESERVE(record.fields, capacity, record.count + 1);
			record.fields[record.count++] = (struct field){
				(unsigned char)*name, is_macro, string_copy(buffer_string(&text))};
		}
	}
	buffer_free(&text);
	sort_fields(&record);
	return record;
}

void record_override(struct record *record, struct record *changes)
{
	size_t kept = 0;

	for (size_t i = 0; i < record->count; i++) {
		if (record_text(changes, record->fields[i].name))
			free(record->fields[i].text);
		else
			record->fields[kept++] = record->fields[i];
	}
	record->count = kept + changes->count;
	record->fields = memory_resize(record->fields, record->count + 1, sizeof(struct field));
	for (size_t i = 0; i < changes->count; i++)
		record->fields[kept + i] = changes->fields[i];
	changes->count = 0;
	sort_fields(record);
}

/* How many fields have names that come before `name`. */
static size_t fields_before(const struct record *record, int name)
{
	size_t low = 0;

	for (size_t high = record->count; low < high;) {
		size_t middle = (low + high) / 2;

		if (record->fields[middle].name < name)
			low = middle + 1;
		else
			high = middle;
	}
	return low;
}

const struct field *record_fields(const struct record *record, int name, size_t *count)
{
	size_t first = fields_before(record, name);

	*count = fields_before(record, name + 1) - first;
	return *count ? &record->fields[first] : NULL;
}

const char *record_text(const struct record *record, int name)
{
	size_t count;
	const struct field *field = record_fields(record, name, &count);

	return field ? field->text : NULL;
}

const struct field *record_authors(const struct record *record, size_t *count)
{
	return record_fields(record, record_text(record, 'A') ? 'A' : 'Q', count);
}

void record_free(struct record *record)
{
	for (size_t i = 0; i < record->count; i++)
		free(record->fields[i].text);
	free(record->fields);
	*record = (struct record){0};
}

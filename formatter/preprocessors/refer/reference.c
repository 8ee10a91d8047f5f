#include "formatter/preprocessors/refer/reference.h"

#include "formatter/preprocessors/refer/token.h"

#include <ctype.h>
#include <stdlib.h>

struct reference *reference_new(struct record record, const struct settings *settings,
				struct budget *budget)
{
	struct reference *reference = memory_new(1, sizeof(*reference));
	size_t kept = 0;

	budget_spend(budget, sizeof(*reference) + FILE_STEPS / 8);
	for (size_t i = 0; i < record.count; i++) {
		struct field field = record.fields[i];

		budget_spend(budget, strlen(field.text) + OBJECT_STEPS);
		if (strchr(settings->discarded, field.name) &&
		    field.name != (unsigned char)*settings->annotation_field) {
			free(field.text);
			continue;
		}
		if (strchr(settings->abbreviated, field.name)) {
			struct buffer name = {0};

			name_add_abbreviated(&name, field.text, settings->initial_endings);
			budget_spend_on_field(budget, name.length);
			free(field.text);
			field.text = buffer_take(&name);
		}
		reference->size += strlen(field.text) + 1;
		record.fields[kept++] = field;
	}
	record.count = kept;
	reference->record = record;
	return reference;
}

/* How many fields of this name have their last names put first. */
static size_t reversed_count(const struct settings *settings, int name)
{
	const char *found = isdigit(name) ? NULL : strchr(settings->reversed, name);

	if (!found)
		return 0;
	return isdigit((unsigned char)found[1]) ? strtoul(found + 1, NULL, 10) : SIZE_MAX;
}

static void write_string(struct code *code, int name, const char *text)
{
	/* troff drops spaces and then one quote from the start of a string, even out of an escape.
	 */
	const char start[] = {'.', 'd', 's', ' ', '[', (char)name, ' ', '"'};

	code_copy(code, start, sizeof(start) - !(*text && strchr("\" \\", *text)));
	code_copy(code, text, strlen(text));
	code_copy(code, "\n", 1);
}

static void write_flag(struct code *code, int name, bool value)
{
	const char line[] = {'.', 'n', 'r', ' ', '[', (char)name, ' ', value ? '1' : '0', '\n'};

	code_copy(code, line, sizeof(line));
}

/* \- is a minus sign, and makes no range. */
static bool has_range(const char *pages)
{
	for (struct token token; *pages; pages = token.end)
		if ((token = token_at(pages)).kind == TOKEN_HYPHEN && token.character)
			return true;
	return false;
}

/* Writes `count` fields of one name as one string, and returns whether that ends a sentence. */
static bool write_fields(struct code *code, const struct field *fields, size_t count,
			 const struct settings *settings, struct budget *budget)
{
	size_t reversed = reversed_count(settings, fields->name);
	struct buffer text = {0};
	struct buffer capitals = {0};

	for (size_t i = 0; i < count; i++) {
		const char *joint = joint_before_name(settings, i, count);

		budget_spend(budget, strlen(joint));
		buffer_add_string(&text, joint);
		(i < reversed ? name_add_reversed : buffer_add_string)(&text, fields[i].text);
	}
	const char *result = buffer_string(&text);

	if (strchr(settings->capitalized, fields->name)) {
		add_in_small_capitals(&capitals, result);
		result = buffer_string(&capitals);
	}
	if (fields->is_macro || strchr(result, '\n'))
		code_line(code, ".de [%c\n%s\n..", fields->name, result);
	else
		write_string(code, fields->name, result);
	if (fields->name == 'P')
		write_flag(code, 'P', has_range(result));
	if (fields->name == 'E')
		write_flag(code, 'E', count > 1);
	bool ends_sentence = text.length && strchr(".?!", text.bytes[text.length - 1]);

	buffer_free(&text);
	buffer_free(&capitals);
	return ends_sentence;
}

static const char *type_of(const struct record *record)
{
	if (record_text(record, 'J'))
		return "1 journal-article";
	if (record_text(record, 'B'))
		return "3 article-in-book";
	if (record_text(record, 'G') || record_text(record, 'R'))
		return "4 tech-report";
	return record_text(record, 'I') ? "2 book" : "0 other";
}

void reference_write(struct code *code, const struct reference *reference,
		     const struct settings *settings, struct budget *budget)
{
	const struct record *record = &reference->record;
	const char *annotation = record_text(record, *settings->annotation_field);
	bool ends_sentence[UCHAR_MAX + 1] = {0};

	if (settings->label_in_reference)
		write_string(code, 'F', reference->label.text.bytes);
	code_copy(code, ".]-\n", strlen(".]-\n"));
	for (size_t i = 0, count; i < record->count; i += count) {
		int name = record->fields[i].name;
		const struct field *fields = record_fields(record, name, &count);

		if (name == 'D' && reference->date.text.length)
			write_string(code, name, reference->date.text.bytes);
		else if (name != *settings->annotation_field)
			ends_sentence[name] = write_fields(code, fields, count, settings, budget);
	}
	/* These tell the macros to add no second full stop. */
	for (const char *name = "TAO"; *name; name++)
		if (record_text(record, *name))
			write_flag(code, *name, ends_sentence[(int)*name]);
	code_line(code, ".][ %s", type_of(record));
	if (annotation) {
		budget_spend(budget, strlen(settings->annotation_macro));
		code_line(code, ".%s\n%s", settings->annotation_macro, annotation);
	}
}

void reference_free(struct reference *reference)
{
	record_free(&reference->record);
	free(reference->sort_key);
	free(reference->authors);
	free(reference->tentative_label);
	buffer_free(&reference->label.text);
	buffer_free(&reference->short_label.text);
	buffer_free(&reference->date.text);
	free(reference);
}

/* Gathers references until their labels can be known, and then writes them. */
#include "formatter/preprocessors/refer/expression.h"
#include "formatter/preprocessors/refer/label.h"
#include "formatter/preprocessors/refer/refer.h"
#include "formatter/preprocessors/refer/sort.h"

#include <stdlib.h>

static struct reference *add_reference(struct refer *refer, struct span lines,
				       struct span own_fields)
{
	int annotation = (unsigned char)*refer->settings.annotation_field;
	struct record record = record_parse(lines, annotation);
	struct list *list = &refer->list;

	budget_spend(&refer->budget, lines.length);
	if (own_fields.length) {
		struct record changes = record_parse(own_fields, annotation);

		record_override(&record, &changes);
		record_free(&changes);
	}
	struct reference *reference = reference_new(record, &refer->settings, &refer->budget);

	reference->number = list->count;
	RESERVE(list->references, list->capacity, list->count + 1);
	list->references[list->count++] = reference;
	return reference;
}

struct reference *list_cite(struct refer *refer, struct span lines, struct span own_fields)
{
	if (!refer->settings.accumulate)
		return add_reference(refer, lines, own_fields);
	struct span source = lines.length ? lines : own_fields;
	struct table_entry *slot = table_enter(&refer->list.by_source, source.start, source.length);

	budget_spend(&refer->budget, source.length);
	if (!slot->value)
		slot->value = add_reference(refer, lines, own_fields);
	else if (lines.length && own_fields.length)
		diag_warning(
			refer->budget.place,
			"ignoring the fields here: only a work's first citation can change it");
	return slot->value;
}

void list_cite_all(struct refer *refer, const char *name, enum namer namer)
{
	struct database *database = refer_read_database(refer, name, namer);

	if (!database)
		return;
	for (size_t i = 0; i < database->count; i++) {
		const struct entry *entry = &database->entries[i];

		if (entry->damaged)
			diag_error((struct place){database->path, entry->line},
				   "this entry could not be read whole");
		add_reference(refer, database_lines(database, entry), (struct span){"", 0});
	}
	database_free(database);
}

static long *tally_of(struct list *list, const struct reference *reference)
{
	const char *label = reference->tentative_label;
	struct table_entry *slot = table_enter(&list->tallies, label, strlen(label));

	if (!slot->value)
		slot->value = memory_new(1, sizeof(long));
	return slot->value;
}

static bool labels_name_authors(const struct settings *settings)
{
	return expression_uses(settings->label, OP_AUTHORS) ||
	       expression_uses(settings->short_label, OP_AUTHORS) ||
	       expression_uses(settings->date_label, OP_AUTHORS);
}

static void label_references(struct refer *refer, bool whole)
{
	const struct settings *settings = &refer->settings;
	struct list *list = &refer->list;

	for (size_t i = 0; i < list->count; i++)
		label_tentatively(list->references[i], settings, &refer->budget);
	if (whole && settings->sort) {
		sort_references(list->references, list->count, settings, &refer->budget);
		if (strncmp(settings->sort, "A+", strlen("A+")) == 0 &&
		    labels_name_authors(settings))
			shorten_authors(list->references, list->count, settings, &refer->budget);
	}
	for (size_t i = 0; i < list->count; i++)
		list->references[i]->serial = ++*tally_of(list, list->references[i]);
	for (size_t i = 0; i < list->count; i++) {
		struct reference *reference = list->references[i];

		/* Until a list is whole, a later reference may yet have the same label. */
		reference->is_unique = whole && *tally_of(list, reference) == 1;
		label_finally(reference, settings, &refer->budget);
	}
}

static void write_text(struct refer *refer)
{
	struct list *list = &refer->list;
	struct code *code = &refer->filter.code;
	const char *text = buffer_string(&list->text);
	size_t written = 0;

	for (size_t first = 0, end; first < list->citation_count; first = end) {
		size_t offset = list->citations[first].offset;

		end = first + 1;
		while (end < list->citation_count && list->citations[end].offset == offset)
			end++;
		code_copy(code, text + written, offset - written);
		written = offset;
		mark_write(code, list->citations + first, end - first, &refer->settings,
			   &refer->budget);
	}
	code_copy(code, text + written, list->text.length - written);
	for (size_t i = 0; i < list->citation_count; i++) {
		free(list->citations[i].opening);
		free(list->citations[i].closing);
	}
	list->citation_count = 0;
	list->text.length = 0;
}

void list_write(struct refer *refer, bool whole)
{
	struct list *list = &refer->list;
	struct code *code = &refer->filter.code;

	if (list->count)
		label_references(refer, whole);
	write_text(refer);
	if (!list->count)
		return;
	if (whole)
		code_line(code, ".]<");
	for (size_t i = 0; i < list->count; i++) {
		reference_write(code, list->references[i], &refer->settings, &refer->budget);
		reference_free(list->references[i]);
	}
	list->count = 0;
	if (whole) {
		code_line(code, ".]>");
		table_free(&list->by_source, NULL);
		table_free(&list->tallies, free);
		list->by_source = list->tallies = (struct table){0};
	}
}

void list_free(struct list *list)
{
	table_free(&list->by_source, NULL);
	table_free(&list->tallies, free);
	buffer_free(&list->text);
	free((void *)list->references);
	free(list->citations);
}

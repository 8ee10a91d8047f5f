#include "formatter/preprocessors/refer/database.h"

#include "common/text/text_reader.h"
#include "formatter/preprocessors/refer/bibtex.h"
#include "formatter/preprocessors/refer/token.h"

#include <stdlib.h>
#include <sys/stat.h>

void read_text(struct buffer *text, int descriptor, const char *path, const char *encoding,
	       struct budget *budget)
{
	struct text_reader *reader = text_reader_open(descriptor, path, encoding);
	struct stat status;
	const char *block;
	size_t length;

	if (fstat(descriptor, &status) == 0 && status.st_size < DATABASE_BYTES_MAX)
		buffer_room(text, (size_t)status.st_size);
	while (text_reader_next(reader, &block, &length)) {
		budget_spend(budget, length);
		if (text->length + length > DATABASE_BYTES_MAX)
			diag_past_limit((struct place){path, 0}, "bytes in a file",
					DATABASE_BYTES_MAX);
		buffer_add(text, block, length);
	}
	text_reader_close(reader);
	/* The text is read as a string from here on. */
	char *bytes = buffer_string(text);

	for (char *c = bytes; (c += strlen(c)) < bytes + text->length;)
		*c = ' ';
}

static void add_entry(struct database *database, struct entry entry, struct budget *budget)
{
	budget_spend(budget, OBJECT_STEPS);
	RESERVE(database->entries, database->capacity, database->count + 1);
	database->entries[database->count++] = entry;
}

/* A record is a paragraph that has a field. */
static void find_records(struct database *database, struct budget *budget)
{
	const char *text = database->text.bytes;
	struct entry entry = {0};
	uint32_t line = 1;

	for (const char *c = text;; line++) {
		const char *ink = c;

		while (*ink == ' ' || *ink == '\t')
			ink++;
		if (*c == '%' && !entry.line)
			entry = (struct entry){.offset = (uint32_t)(c - text), .line = line};
		if ((*ink == '\n' || !*ink) && entry.line) {
			entry.length = (uint32_t)(c - text) - entry.offset;
			add_entry(database, entry, budget);
			entry.line = 0;
		}
		if (!(c = strchr(ink, '\n')))
			break;
		c++;
	}
}

/* A newline comes first, so that a folded key is never taken for one as it was given. */
static void add_folded_key(struct buffer *out, struct span key)
{
	buffer_add_byte(out, '\n');
	for (const char *c = key.start; c < key.start + key.length;) {
		struct token token = token_at(c);

		if (token.kind == TOKEN_LETTER)
			add_folded(out, token.character);
		else
			token_add(out, token);
		c = token.end;
	}
}

/* Enters the key of the entry that is added next. False if another entry has it. */
static bool enter_key(struct database *database, const char *key, size_t length)
{
	struct table_entry *slot = table_enter(&database->keys, key, length);

	if (slot->value)
		return false;
	slot->value = (void *)(uintptr_t)(database->count + 1); // NOLINT(performance-no-int-to-ptr)
	return true;
}

static void convert_bibtex(struct database *database, const char *text, struct table *strings,
			   struct budget *budget)
{
	struct bibtex bibtex = {.path = database->path, .strings = strings, .budget = budget};
	struct buffer *out = &database->text;
	struct buffer folded = {0};

	bibtex_parse(&bibtex, text);
	for (size_t i = 0; i < bibtex.count; i++) {
		const struct bibtex_entry *from = &bibtex.entries[i];
		struct span key = {bibtex.values.bytes + from->key, 0};
		size_t start = out->length;

		key.length = strlen(key.start);
		if (key.length && !enter_key(database, key.start, key.length)) {
			diag_warning((struct place){database->path, from->line},
				     "an earlier entry has the key '%s'; ignoring this one",
				     key.start);
			continue;
		}
		folded.length = 0;
		add_folded_key(&folded, key);
		enter_key(database, folded.bytes, folded.length);
		bibtex_add_record(out, &bibtex, from);
		budget_spend(budget, out->length - start);
		if (out->length > DATABASE_BYTES_MAX)
			diag_past_limit((struct place){database->path, 0}, "bytes in a file",
					DATABASE_BYTES_MAX);
		add_entry(database,
			  (struct entry){(uint32_t)start, (uint32_t)(out->length - start),
					 (uint32_t)from->line, from->damaged},
			  budget);
		buffer_add_byte(out, '\0');
	}
	buffer_free(&folded);
	bibtex_free(&bibtex);
}

struct database *database_new(const char *path, struct buffer *text, struct table *strings,
			      struct budget *budget)
{
	struct database *database = memory_new(1, sizeof(*database));

	database->path = string_copy(path);
	if (bibtex_recognise(text->bytes)) {
		convert_bibtex(database, text->bytes, strings, budget);
		buffer_free(text);
		return database;
	}
	database->text = *text;
	*text = (struct buffer){0};
	find_records(database, budget);
	if (!database->count)
		diag_warning((struct place){path, 0},
			     "found neither fields such as %%A nor BibTeX entries");
	/* With a NUL after each record, an escape that is left open ends there. */
	for (size_t i = 0; i < database->count; i++)
		database->text.bytes[database->entries[i].offset + database->entries[i].length] = 0;
	return database;
}

const struct entry *database_find_key(const struct database *database, struct span key)
{
	uintptr_t number = (uintptr_t)table_get(&database->keys, key.start, key.length);

	if (!number && database->keys.count) {
		struct buffer folded = {0};

		add_folded_key(&folded, key);
		number = (uintptr_t)table_get(&database->keys, folded.bytes, folded.length);
		buffer_free(&folded);
	}
	return number ? &database->entries[number - 1] : NULL;
}

void word_index_free(struct word_index *index)
{
	free(index->starts);
	free(index->entries);
	free(index->ignored);
	*index = (struct word_index){0};
}

void database_free(struct database *database)
{
	word_index_free(&database->index);
	table_free(&database->keys, NULL);
	buffer_free(&database->text);
	free(database->entries);
	free(database->path);
	free(database);
}

#include "formatter/preprocessors/refer/sort.h"

#include "common/base/table.h"
#include "formatter/preprocessors/library/line.h"
#include "formatter/preprocessors/refer/token.h"

#include <ctype.h>
#include <stdlib.h>

/* These part the pieces of a key. They come before any text, so that the shorter piece is first. */
enum { AFTER_FIELD = 1, AFTER_NAME, AFTER_NAME_PART };

/* Adds the letters and digits, folded, with one space between words. */
static void add_words(struct buffer *key, struct span text, bool stops_part_words)
{
	size_t start = key->length;
	bool spaced = false;

	for (const char *c = text.start; c < text.start + text.length;) {
		struct token token = token_at(c);

		if (token_is_alphanumeric(token)) {
			if (spaced && key->length > start)
				buffer_add_byte(key, ' ');
			add_folded(key, token.character);
			spaced = false;
		}
		spaced |= token.kind == TOKEN_SPACE || token.kind == TOKEN_TIE ||
			  (stops_part_words && *c == '.');
		c = token.end;
	}
}

static void add_text(struct buffer *key, const char *text)
{
	add_words(key, (struct span){text, strlen(text)}, false);
}

static void add_name(struct buffer *key, const char *name)
{
	struct span last = name_last(name);

	add_words(key, last, true);
	buffer_add_byte(key, AFTER_NAME_PART);
	add_words(key, (struct span){name, (size_t)(last.start - name)}, true);
	buffer_add_byte(key, AFTER_NAME_PART);
	add_text(key, last.start + last.length);
}

static void add_title(struct buffer *key, const char *title, const char *articles)
{
	size_t start = key->length;

	add_text(key, title);
	char *words = buffer_string(key) + start;
	size_t length = strcspn(words, " ");

	if (words[length] && span_is_among((struct span){words, length}, articles)) {
		key->length -= length + 1;
		memmove(words, words + length + 1, key->length - start);
	}
}

/* A date with no year, such as "in press", comes after all that have one. */
static void add_date(struct buffer *key, const char *date)
{
	struct span year = date_year(date);
	int month = date_month(date);

	if (!year.length) {
		buffer_add_byte(key, 'A');
		add_text(key, date);
		return;
	}
	buffer_printf(key, "%04ld", strtol(year.start, NULL, 10));
	if (month)
		buffer_printf(key, "%c%02d", 'A' + month, date_day(date));
}

static void add_field(struct buffer *key, const struct field *field, const char *articles)
{
	if (field->name == 'A' || field->name == 'E')
		add_name(key, field->text);
	else if (field->name == 'D')
		add_date(key, field->text);
	else if (strchr("BJQT", field->name))
		add_title(key, field->text, articles);
	else
		add_text(key, field->text);
}

static void add_fields(struct buffer *key, const struct field *fields, size_t count,
		       const char *articles)
{
	for (size_t i = 0; i < count; i++) {
		if (i)
			buffer_add_byte(key, AFTER_NAME);
		add_field(key, &fields[i], articles);
	}
}

void add_authors_key(struct buffer *key, const struct record *record)
{
	size_t count;
	const struct field *authors = record_authors(record, &count);

	add_fields(key, authors, count, "");
}

static void add_label(struct buffer *key, const char *label)
{
	while (*label) {
		size_t length = strcspn(label, (char[]){AFTER_NAME, AFTER_NAME_PART, '\0'});

		add_words(key, (struct span){label, length}, false);
		label += length;
		if (*label)
			buffer_add_byte(key, *label++);
	}
}

static char *key_of(const struct reference *reference, const struct settings *settings,
		    struct budget *budget)
{
	struct buffer key = {0};

	for (const char *c = settings->sort; *c;) {
		int name = (unsigned char)*c++;
		size_t most = isdigit((unsigned char)*c) ? strtoul(c, NULL, 10) : 1;
		size_t count;
		const struct field *fields =
			name == 'A' ? record_authors(&reference->record, &count)
				    : record_fields(&reference->record, name, &count);

		if (*c == '+')
			most = SIZE_MAX;
		c += strspn(c, "+0123456789");
		budget_spend(budget, reference->size + strlen(reference->tentative_label) + 1);
		if (name == '.')
			add_label(&key, reference->tentative_label);
		else
			add_fields(&key, fields, count < most ? count : most, settings->articles);
		buffer_add_byte(&key, AFTER_FIELD);
	}
	return buffer_take(&key);
}

static int compare_references(const void *a, const void *b)
{
	const struct reference *left = *(struct reference *const *)a;
	const struct reference *right = *(struct reference *const *)b;
	int order = strcmp(left->sort_key, right->sort_key);

	return order ? order : (left->number > right->number) - (left->number < right->number);
}

void sort_references(struct reference **references, size_t count, const struct settings *settings,
		     struct budget *budget)
{
	for (size_t i = 0; i < count; i++)
		references[i]->sort_key = key_of(references[i], settings, budget);
	qsort((void *)references, count, sizeof(struct reference *), compare_references);
	for (size_t i = 0; i < count; i++)
		references[i]->number = i;
}

/*
 * The lists of authors make a tree. Below a node there is a node for each author who comes next in
 * some list, and one for each last name that those authors have.
 */
struct node {
	/* Of an author: the last node of some list that goes on past it. Of a last name: an author.
	 */
	const struct node *example;
	bool is_ambiguous; /* there is more than one such example */
};

struct step {
	struct node *author, *last_name;
};

static struct node *node_below(struct table *tree, const struct node *parent,
			       const struct field *author, bool last_name_only)
{
	uintptr_t address = (uintptr_t)parent;
	struct buffer key = {0};

	buffer_add(&key, &address, sizeof(address));
	buffer_add_byte(&key, last_name_only);
	if (last_name_only && author->name == 'A')
		add_words(&key, name_last(author->text), true);
	else
		add_field(&key, author, "");
	struct table_entry *slot = table_enter(tree, key.bytes, key.length);

	if (!slot->value)
		slot->value = memory_new(1, sizeof(struct node));
	buffer_free(&key);
	return slot->value;
}

static void give_example(struct node *node, const struct node *example)
{
	node->is_ambiguous |= node->example && node->example != example;
	node->example = example;
}

/* Enters a list in the tree, and returns its way through the tree, to be freed. */
static struct step *enter_authors(struct table *tree, const struct field *authors, size_t count)
{
	struct step *steps = memory_new(count + 1, sizeof(*steps));

	for (size_t i = 0; i < count; i++) {
		const struct node *parent = i ? steps[i - 1].author : NULL;

		steps[i].author = node_below(tree, parent, &authors[i], false);
		steps[i].last_name = node_below(tree, parent, &authors[i], true);
		give_example(steps[i].last_name, steps[i].author);
	}
	for (size_t i = 0; i + 1 < count; i++)
		give_example(steps[i].author, steps[count - 1].author);
	return steps;
}

static char *short_authors(const struct field *authors, const struct step *steps, size_t count,
			   const struct settings *settings, struct budget *budget)
{
	struct buffer text = {0};
	size_t named = 1;

	while (named < count && steps[named - 1].author->is_ambiguous)
		named++;
	if (!settings->et_al || named >= count || (long)count < settings->least_authors ||
	    (long)(count - named) < settings->least_omitted)
		named = count;
	for (size_t i = 0; i < named && text.length <= FIELD_BYTES_MAX; i++) {
		struct span name = {authors[i].text, strlen(authors[i].text)};

		if (authors[i].name == 'A' && !steps[i].last_name->is_ambiguous)
			name = name_last(name.start);
		buffer_add_string(&text, joint_before_name(settings, i, count));
		buffer_add(&text, name.start, name.length);
	}
	if (named < count)
		buffer_add_string(&text, settings->et_al);
	budget_spend_on_field(budget, text.length);
	return buffer_take(&text);
}

void shorten_authors(struct reference **references, size_t count, const struct settings *settings,
		     struct budget *budget)
{
	struct table tree = {0};

	/* The first round fills the tree, so that the second finds all the ambiguities in it. */
	for (int round = 1; round <= 2; round++) {
		for (size_t i = 0; i < count; i++) {
			size_t length;
			const struct field *authors =
				record_authors(&references[i]->record, &length);
			struct step *steps = enter_authors(&tree, authors, length);

			if (round == 2)
				references[i]->authors =
					short_authors(authors, steps, length, settings, budget);
			free(steps);
		}
	}
	table_free(&tree, free);
}

/* The syntax of a BibTeX database. */
#include "formatter/preprocessors/refer/bibtex.h"

#include "formatter/preprocessors/refer/name.h"

#include <ctype.h>
#include <stdlib.h>
#include <strings.h>

struct parser {
	struct bibtex *bibtex;
	const char *next;
	const char *counted; /* lines have been counted up to here */
	long line;
	struct buffer lower; /* room for a name in lower case */
};

static struct place place_now(struct parser *parser)
{
	for (const char *c = parser->counted;
	     (c = memchr(c, '\n', (size_t)(parser->next - c))) != NULL; c++)
		parser->line++;
	parser->counted = parser->next;
	return (struct place){parser->bibtex->path, parser->line};
}

static bool expected(struct parser *parser, const char *what)
{
	diag_warning(place_now(parser), "expected %s; ignoring the rest of the entry", what);
	return false;
}

/* Whether the text starts like `@book{`. */
static bool starts_entry(const char *text)
{
	if (*text++ != '@')
		return false;
	text += strspn(text, " \t");
	if (!isalpha((unsigned char)*text))
		return false;
	while (isalpha((unsigned char)*text))
		text++;
	text += strspn(text, " \t\n");
	return *text == '{' || *text == '(';
}

bool bibtex_recognise(const char *text)
{
	for (const char *at = text; (at = strchr(at, '@')) != NULL; at++) {
		const char *start = at;

		while (start > text && isblank((unsigned char)start[-1]))
			start--;
		if ((start == text || start[-1] == '\n') && starts_entry(at))
			return true;
	}
	return false;
}

bool bibtex_name_is(struct span name, const char *word)
{
	return tolower((unsigned char)*name.start) == *word && strlen(word) == name.length &&
	       strncasecmp(name.start, word, name.length) == 0;
}

static void set_lower(struct buffer *lower, struct span name)
{
	lower->length = 0;
	for (size_t i = 0; i < name.length; i++)
		buffer_add_byte(lower, tolower((unsigned char)name.start[i]));
	buffer_string(lower);
}

/* Passes over white space and comments, and returns the character after them. */
static char peek(struct parser *parser)
{
	for (;; parser->next++) {
		if (*parser->next == '%')
			parser->next += strcspn(parser->next, "\n");
		if (!isspace((unsigned char)*parser->next))
			return *parser->next;
	}
}

static bool take(struct parser *parser, char c)
{
	bool found = peek(parser) == c;

	parser->next += found;
	return found;
}

static struct span take_until(struct parser *parser, const char *stops)
{
	peek(parser);
	struct span word = {parser->next, strcspn(parser->next, stops)};

	parser->next += word.length;
	return word;
}

static struct span take_name(struct parser *parser)
{
	return take_until(parser, " \t\n\"#%(),={}@");
}

/* Takes a value in braces or quotes. One that runs into the next entry was left open. */
static bool take_delimited(struct parser *parser, struct buffer *out)
{
	char closer = *parser->next == '{' ? '}' : '"';
	const char *c = parser->next + 1;

	for (size_t depth = 0;; c++) {
		size_t length = strcspn(c, "{}\"\n\t");

		buffer_add(out, c, length);
		c += length;
		if (!depth && *c == closer && (closer == '}' || c[-1] != '\\'))
			break;
		if (!*c || (*c == '\n' && starts_entry(c + 1)) || (*c == '}' && !depth))
			return expected(parser, "this value to be closed, and its braces to match");
		if (*c == '{')
			depth++;
		if (*c == '}')
			depth--;
		buffer_add_byte(out, isspace((unsigned char)*c) ? ' ' : *c);
	}
	parser->next = c + 1;
	return true;
}

/* Takes a number, or the name of a string. The months are strings from the start. */
static bool take_word(struct parser *parser, struct buffer *out)
{
	struct span name = take_name(parser);

	if (!name.length)
		return expected(parser, "a value");
	set_lower(&parser->lower, name);
	const char *value = table_get(parser->bibtex->strings, parser->lower.bytes, name.length);
	int month = value ? 0 : date_month(parser->lower.bytes);

	if (month && strncasecmp(month_name(month), name.start, name.length) == 0)
		value = month_name(month);
	if (!value && !isdigit((unsigned char)*name.start))
		diag_warning(place_now(parser), "no @string named '%s'; using the name itself",
			     parser->lower.bytes);
	if (value)
		buffer_add_string(out, value);
	else
		buffer_add(out, name.start, name.length);
	return true;
}

static void squeeze_spaces(struct buffer *text, size_t start)
{
	size_t kept = start;

	for (size_t i = start; i < text->length; i++)
		if (text->bytes[i] != ' ' || (kept > start && text->bytes[kept - 1] != ' '))
			text->bytes[kept++] = text->bytes[i];
	text->length = kept;
}

/* Takes `name = value # value`, and adds the value to `values`. */
static bool take_field(struct parser *parser, struct bibtex_field *field)
{
	struct bibtex *bibtex = parser->bibtex;
	struct buffer *values = &bibtex->values;

	*field = (struct bibtex_field){take_name(parser), values->length};
	if (!field->name.length)
		return expected(parser, "a field's name or the end of the entry");
	if (!take(parser, '='))
		return expected(parser, "'='");
	do {
		char c = peek(parser);

		if (!(c == '{' || c == '"' ? take_delimited : take_word)(parser, values))
			return false;
		if (values->length - field->value > FIELD_BYTES_MAX)
			diag_past_limit(place_now(parser), "bytes in a field", FIELD_BYTES_MAX);
	} while (take(parser, '#'));
	budget_spend(bibtex->budget, values->length - field->value);
	if (values->length > DATABASE_BYTES_MAX)
		diag_past_limit(place_now(parser), "bytes in a file", DATABASE_BYTES_MAX);
	return true;
}

static void take_string(struct parser *parser)
{
	struct buffer *values = &parser->bibtex->values;
	struct bibtex_field field;

	if (!take_field(parser, &field))
		return;
	set_lower(&parser->lower, field.name);
	struct table_entry *slot =
		table_enter(parser->bibtex->strings, parser->lower.bytes, field.name.length);

	free(slot->value);
	slot->value = string_copy(buffer_string(values) + field.value);
	buffer_add_byte(values, '\0');
}

/* Ends the last of the values, with no space at either end and none doubled. */
static void end_value(struct buffer *values, size_t start)
{
	squeeze_spaces(values, start);
	values->length -= values->length > start && values->bytes[values->length - 1] == ' ';
	buffer_add_byte(values, '\0');
}

static void take_entry(struct parser *parser, struct span type, char closer)
{
	struct bibtex *bibtex = parser->bibtex;
	struct bibtex_entry entry = {type, bibtex->values.length, bibtex->field_count,
				     .line = place_now(parser).line};
	struct span key = take_until(parser, closer == '}' ? ",\n=}" : ",\n=)");

	/* What looked like a key is the name of the first field. */
	if (*parser->next == '=') {
		parser->next = key.start;
		key.length = 0;
	}
	buffer_add(&bibtex->values, key.start, key.length);
	end_value(&bibtex->values, entry.key);
	while (!take(parser, closer) && !entry.damaged) {
		struct bibtex_field field;

		if (take(parser, ','))
			continue;
		entry.damaged = !take_field(parser, &field);
		end_value(&bibtex->values, field.value);
		budget_spend(bibtex->budget, OBJECT_STEPS);
		RESERVE(bibtex->fields, bibtex->field_capacity, bibtex->field_count + 1);
		bibtex->fields[bibtex->field_count] = field;
		bibtex->field_count += !entry.damaged;
	}
	entry.field_count = bibtex->field_count - entry.first_field;
	budget_spend(bibtex->budget, OBJECT_STEPS);
	RESERVE(bibtex->entries, bibtex->capacity, bibtex->count + 1);
	bibtex->entries[bibtex->count++] = entry;
}

/* Passes over a @comment or a @preamble, with any entries that it encloses. */
static void skip_body(struct parser *parser, char opener, char closer)
{
	struct place start = place_now(parser);
	size_t depth = 1;

	for (; *parser->next && depth; parser->next++) {
		if (*parser->next == opener)
			depth++;
		if (*parser->next == closer)
			depth--;
	}
	if (depth)
		diag_warning(start, "no '%c' closes this; ignoring the rest of the file", closer);
}

void bibtex_parse(struct bibtex *bibtex, const char *text)
{
	struct parser parser = {bibtex, text, text, 1, {0}};

	while (peek(&parser)) {
		if (!starts_entry(parser.next++))
			continue;
		struct span type = take_name(&parser);
		char opener = peek(&parser);
		char closer = opener == '{' ? '}' : ')';

		parser.next++;
		if (bibtex_name_is(type, "comment") || bibtex_name_is(type, "preamble"))
			skip_body(&parser, opener, closer);
		else if (bibtex_name_is(type, "string"))
			take_string(&parser);
		else
			take_entry(&parser, type, closer);
	}
	buffer_free(&parser.lower);
}

const char *bibtex_value(const struct bibtex *bibtex, const struct bibtex_entry *entry,
			 const char *name)
{
	budget_spend(bibtex->budget, entry->field_count / 4);
	for (size_t i = 0; i < entry->field_count; i++) {
		const struct bibtex_field *field = &bibtex->fields[entry->first_field + i];

		if (bibtex_name_is(field->name, name) && bibtex->values.bytes[field->value])
			return bibtex->values.bytes + field->value;
	}
	return NULL;
}

const struct bibtex_entry *bibtex_parent(struct bibtex *bibtex, const struct bibtex_entry *entry)
{
	const char *wanted = bibtex_value(bibtex, entry, "crossref");
	struct buffer lower = {0};

	if (!wanted)
		return NULL;
	/* Backwards, so that the first of two entries with one key is kept. */
	for (size_t i = bibtex->by_key.count ? 0 : bibtex->count; i-- > 0;) {
		const char *key = bibtex->values.bytes + bibtex->entries[i].key;

		set_lower(&lower, (struct span){key, strlen(key)});
		table_enter(&bibtex->by_key, lower.bytes, lower.length)->value =
			&bibtex->entries[i];
	}
	set_lower(&lower, (struct span){wanted, strlen(wanted)});
	budget_spend(bibtex->budget, lower.length);
	const struct bibtex_entry *parent = table_get(&bibtex->by_key, lower.bytes, lower.length);

	buffer_free(&lower);
	return parent;
}

void bibtex_free(struct bibtex *bibtex)
{
	buffer_free(&bibtex->values);
	free(bibtex->fields);
	free(bibtex->entries);
	table_free(&bibtex->by_key, NULL);
}

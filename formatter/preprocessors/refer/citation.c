/* What the lines between .[ and .] mean. */
#include "formatter/preprocessors/refer/refer.h"
#include "formatter/preprocessors/refer/search.h"

#include <ctype.h>
#include <stdlib.h>

bool citation_asks_for_list(const struct citation_source *source)
{
	return strncmp(source->body + strspn(source->body, " \t\n"), "$LIST$", strlen("$LIST$")) ==
	       0;
}

/* Takes the flags from the start of the body, and returns what follows them. */
static const char *take_flags(struct citation *citation, const char *body)
{
	for (; *body && strchr("#[] \t\n", *body); body++) {
		citation->is_short |= *body == '#';
		citation->opens_bracket |= *body == '[';
		citation->closes_bracket |= *body == ']';
	}
	return body;
}

/* The keywords on one line, without comments; to be freed. Moves `*body` to the first field. */
static char *take_keywords(const char **body)
{
	struct buffer keywords = {0};

	while (**body && **body != '%') {
		const char *line = *body;
		size_t length = strcspn(line, "\n");

		*body += length + (line[length] == '\n');
		if (strncmp(line, ".\\\"", strlen(".\\\"")) == 0)
			continue;
		buffer_add(&keywords, line, length);
		buffer_add_byte(&keywords, ' ');
	}
	while (keywords.length && isspace((unsigned char)keywords.bytes[keywords.length - 1]))
		keywords.length--;
	return buffer_take(&keywords);
}

/* The lines of the one record that has the keywords; empty after an error. */
static struct span find_record(struct refer *refer, const char *keywords)
{
	const struct settings *settings = &refer->settings;
	struct search search = {settings->unsearched, settings->truncation, &refer->budget};
	struct place place = refer->budget.place;

	refer_add_default_database(refer);
	struct matches matches = search_databases(&search, refer->databases, keywords);
	const struct match *first = matches.first;

	if (matches.count == 1) {
		if (first->entry->damaged)
			diag_error(place, "the entry for '%s' at %s:%u could not be read whole",
				   keywords, first->database->path, first->entry->line);
		if (first->entry->length)
			return database_lines(first->database, first->entry);
	}
	if (matches.count > 1)
		diag_error(place, "more than one reference matches '%s', such as %s:%u and %s:%u",
			   keywords, first[0].database->path, first[0].entry->line,
			   first[1].database->path, first[1].entry->line);
	else
		diag_error(place, "no reference matches '%s'%s", keywords,
			   refer->databases ? "" : "; name a database with --bibliography=FILE");
	return (struct span){"", 0};
}

static void append(struct refer *refer, struct citation citation)
{
	struct list *list = &refer->list;

	budget_spend(&refer->budget, OBJECT_STEPS);
	RESERVE(list->citations, list->citation_capacity, list->citation_count + 1);
	list->citations[list->citation_count++] = citation;
}

/* Shows the keywords of a faulty citation where its label would have been. */
static void append_faulty(struct refer *refer, const struct citation_source *source,
			  const char *keywords, size_t offset)
{
	struct buffer shown = {0};

	buffer_printf(&shown, "%s[", *source->opening ? source->opening : " ");
	for (const char *c = keywords; *c; c++) {
		buffer_add_byte(&shown, *c);
		if (*c == '\\')
			buffer_add_byte(&shown, 'e');
	}
	buffer_add_string(&shown, "?]");
	append(refer, (struct citation){offset, .opening = buffer_take(&shown),
					.closing = string_copy(source->closing)});
}

void citation_add(struct refer *refer, const struct citation_source *source, size_t offset)
{
	bool is_plain = !*source->opening && !*source->closing;
	struct citation citation = {offset, .opens_bracket = is_plain, .closes_bracket = is_plain};
	const char *fields = take_flags(&citation, source->body);
	char *keywords = take_keywords(&fields);
	struct span lines = *keywords ? find_record(refer, keywords) : (struct span){"", 0};

	if (!*keywords && !*fields)
		diag_error(refer->budget.place, "the citation has neither keywords nor fields");
	if (!lines.length && (*keywords || !*fields))
		append_faulty(refer, source, keywords, offset);
	if (lines.length || *fields)
		citation.reference = list_cite(refer, lines, (struct span){fields, strlen(fields)});
	if (citation.reference && refer->settings.label_in_text) {
		citation.opening = string_copy(source->opening);
		citation.closing = string_copy(source->closing);
		append(refer, citation);
	}
	free(keywords);
}

/* Which of refer's fields each field of BibTeX and of biblatex becomes. */
#include "formatter/preprocessors/refer/bibtex.h"
#include "formatter/preprocessors/refer/name.h"
#include "formatter/preprocessors/refer/tex.h"

#include <ctype.h>
#include <stdlib.h>

enum { ANCESTORS_MAX = 4, MONTHS = 12 };

struct conversion {
	struct buffer *out;
	const struct bibtex *bibtex;
	const struct bibtex_entry *family[1 + ANCESTORS_MAX]; /* the entry, then its crossrefs */
	size_t generations;
	int open_field; /* the name of the field whose line is being written, or 0 */
};

static const char *own(const struct conversion *conversion, const char *name)
{
	return bibtex_value(conversion->bibtex, conversion->family[0], name);
}

static const char *inherited(const struct conversion *conversion, const char *name)
{
	const char *value = NULL;

	for (size_t i = 0; i < conversion->generations && !value; i++)
		value = bibtex_value(conversion->bibtex, conversion->family[i], name);
	return value;
}

static const char *either(const struct conversion *conversion, const char *name, const char *other)
{
	const char *value = inherited(conversion, name);

	return value ? value : inherited(conversion, other);
}

static bool has_type(const struct conversion *conversion, const char *type)
{
	return bibtex_name_is(conversion->family[0]->type, type);
}

static void end_field(struct conversion *conversion)
{
	if (conversion->open_field)
		buffer_add_byte(conversion->out, '\n');
	conversion->open_field = 0;
}

/* Starts a field's line, or goes on with it after `joint`. */
static void begin_part(struct conversion *conversion, int field, const char *joint)
{
	struct buffer *out = conversion->out;

	if (conversion->open_field == field) {
		buffer_add_string(out,
				  joint + (*joint == '.' && out->bytes[out->length - 1] == '.'));
		return;
	}
	end_field(conversion);
	buffer_add(out, (char[]){'%', (char)field, ' '}, strlen("%A "));
	conversion->open_field = field;
}

/* Adds a value, if there is one, as a part of a field. */
static void add_part(struct conversion *conversion, int field, const char *joint, const char *value)
{
	if (!value)
		return;
	begin_part(conversion, field, joint);
	tex_add(conversion->out, (struct span){value, strlen(value)},
		field == 'P' ? TEX_PAGES : TEX_TEXT);
}

static void add_people(struct conversion *conversion, bool is_part)
{
	const char *authors = inherited(conversion, "author");
	const char *editors = inherited(conversion, "editor");
	struct buffer *out = conversion->out;

	if (authors)
		bibtex_add_names(out, 'A', authors);
	if (editors && (authors || is_part)) {
		bibtex_add_names(out, 'E', editors);
	} else if (editors) {
		size_t count = bibtex_add_names(out, 'A', editors);

		out->length--;
		buffer_add_string(out, count > 1 ? ", eds.\n" : ", ed.\n");
	}
}

/* biblatex's dates are like 1984-05-31, with or without the later parts. */
static void add_date(struct conversion *conversion)
{
	const char *date = inherited(conversion, "date");
	const char *year = inherited(conversion, "year");
	const char *month = inherited(conversion, "month");
	bool is_iso = !year && date && strspn(date, "0123456789") == 4 && date[4] == '-';
	char *rest = NULL;
	long number = is_iso || month ? strtol(is_iso ? date + 5 : month, &rest, 10) : 0;

	if (number >= 1 && number <= MONTHS && (is_iso || !*rest))
		month = month_name((int)number);
	if (is_iso && *rest == '-' && date_day(rest)) {
		begin_part(conversion, 'D', " ");
		buffer_add_number(conversion->out, date_day(rest));
	}
	add_part(conversion, 'D', " ", month);
	if (is_iso) {
		begin_part(conversion, 'D', " ");
		buffer_add(conversion->out, date, 4);
	} else {
		add_part(conversion, 'D', " ", year ? year : date);
	}
}

/* What a report or a thesis is called; NULL for other entries. */
static const char *kind_of_report(const struct conversion *conversion)
{
	static const char *const kinds[][2] = {
		{"techreport", "Technical Report"},
		{"report", "Report"},
		{"phdthesis", "PhD thesis"},
		{"mastersthesis", "Master's thesis"},
		{"thesis", "Thesis"},
	};
	const char *kind = NULL;

	for (size_t i = 0; i < COUNT_OF(kinds); i++)
		if (has_type(conversion, kinds[i][0]))
			kind = kinds[i][1];
	const char *given = kind ? own(conversion, "type") : NULL;

	for (size_t i = 0; given && i < COUNT_OF(kinds); i++)
		if (strcmp(given, kinds[i][0]) == 0)
			return kinds[i][1];
	return given ? given : kind;
}

static void add_address(struct conversion *conversion, const char *prefix, const char *address)
{
	if (!address)
		return;
	begin_part(conversion, 'O', ". ");
	/* \% keeps the address from being hyphenated. */
	buffer_add_string(conversion->out, "\\%");
	buffer_add_string(conversion->out, strncmp(address, "http", strlen("http")) ? prefix : "");
	tex_add(conversion->out, (struct span){address, strlen(address)}, TEX_ADDRESS);
}

/* What refer has no field for goes in the O field, as sentences. */
static void add_remarks(struct conversion *conversion)
{
	const char *edition = inherited(conversion, "edition");
	const char *chapter = own(conversion, "chapter");
	const char *doi = own(conversion, "doi");
	const char *archive = own(conversion, "archiveprefix");
	struct buffer *out = conversion->out;

	if (edition && !edition[strspn(edition, "0123456789")]) {
		add_part(conversion, 'O', ". ", "Edition");
		add_part(conversion, 'O', " ", edition);
	} else if (edition) {
		add_part(conversion, 'O', ". ", edition);
		if (!strstr(edition, " ed") && !strstr(edition, " Ed"))
			add_part(conversion, 'O', " ", "edition");
	}
	if (chapter && isdigit((unsigned char)*chapter))
		add_part(conversion, 'O', ". ", "Chapter");
	add_part(conversion, 'O', chapter && isdigit((unsigned char)*chapter) ? " " : ". ",
		 chapter);
	add_part(conversion, 'O', ". ", own(conversion, "howpublished"));
	add_part(conversion, 'O', ". ", own(conversion, "note"));
	if (archive && own(conversion, "eprint")) {
		add_part(conversion, 'O', ". ", archive);
		add_part(conversion, 'O', ":", own(conversion, "eprint"));
	}
	add_address(conversion, doi ? "doi:" : "", doi ? doi : own(conversion, "url"));
	if (conversion->open_field == 'O' && !strchr(".?!", out->bytes[out->length - 1]))
		buffer_add_byte(out, '.');
}

static void find_ancestors(struct conversion *conversion, struct bibtex *bibtex)
{
	while (conversion->generations < COUNT_OF(conversion->family)) {
		const struct bibtex_entry *parent =
			bibtex_parent(bibtex, conversion->family[conversion->generations - 1]);

		if (!parent)
			break;
		conversion->family[conversion->generations++] = parent;
	}
	if (conversion->generations == 1 && own(conversion, "crossref"))
		diag_warning((struct place){bibtex->path, conversion->family[0]->line},
			     "no entry in this file has the key '%s', which crossref names",
			     own(conversion, "crossref"));
}

/* The title of the book that the entry is a part of, or NULL. */
static const char *enclosing_book(const struct conversion *conversion, const char *title)
{
	const char *book = inherited(conversion, "booktitle");

	if (!book && conversion->generations > 1 && !has_type(conversion, "article"))
		book = bibtex_value(conversion->bibtex, conversion->family[1], "title");
	return book && title && strcmp(book, title) == 0 ? NULL : book;
}

void bibtex_add_record(struct buffer *out, struct bibtex *bibtex, const struct bibtex_entry *entry)
{
	struct conversion conversion = {out, bibtex, {entry}, 1, 0};
	struct conversion *c = &conversion;
	const char *key = bibtex->values.bytes + entry->key;

	find_ancestors(c, bibtex);
	const char *title = inherited(c, "title");
	const char *book = enclosing_book(c, title);
	const char *report = kind_of_report(c);
	const char *issuer = either(c, "publisher", "institution");
	const char *annotation = either(c, "annote", "annotation");

	add_people(c, book != NULL);
	add_part(c, 'T', "", title);
	add_part(c, 'T', ": ", own(c, "subtitle"));
	add_part(c, 'B', "", book);
	add_part(c, 'J', "", either(c, "journal", "journaltitle"));
	add_part(c, 'S', "", inherited(c, "series"));
	add_part(c, 'V', "", inherited(c, "volume"));
	add_part(c, 'R', "", report);
	add_part(c, report ? 'R' : 'N', " ", either(c, "number", "issue"));
	add_part(c, 'P', "", own(c, "pages"));
	add_part(c, 'I', "", issuer ? issuer : either(c, "school", "organization"));
	add_part(c, 'C', "", either(c, "address", "location"));
	add_date(c);
	add_remarks(c);
	add_part(c, 'K', "", own(c, "keywords"));
	add_part(c, 'L', "", *key ? key : NULL);
	/* An annotation starts a line of troff's input, where it must not pass for a request. */
	if (annotation || (annotation = own(c, "abstract"))) {
		begin_part(c, 'X', "");
		add_part(c, 'X', "\\&", annotation);
	}
	end_field(c);
}

/* BibTeX databases: their syntax, and what their entries are in refer's terms. */
#ifndef FORMATTER_PREPROCESSORS_REFER_BIBTEX_H
#define FORMATTER_PREPROCESSORS_REFER_BIBTEX_H

#include "common/base/buffer.h"
#include "common/base/span.h"
#include "common/base/table.h"
#include "formatter/preprocessors/refer/budget.h"

struct bibtex_field {
	struct span name; /* in the file's text */
	size_t value;     /* where it starts in `values` */
};

struct bibtex_entry {
	struct span type;
	size_t key; /* where it starts in `values` */
	size_t first_field, field_count;
	long line;
	bool damaged; /* a syntax error cut it short */
};

/* The caller sets the first three members, and zeroes the rest. */
struct bibtex {
	const char *path;
	struct table *strings; /* by name in lower case; the values are to be freed */
	struct budget *budget;

	struct buffer values; /* strings of TeX, with single spaces for all white space */
	struct bibtex_field *fields;
	size_t field_count, field_capacity;
	struct bibtex_entry *entries;
	size_t count, capacity;
	struct table by_key; /* the entries by key in lower case, once a crossref has needed it */
};

/* Whether some line starts an entry. A file's name proves nothing: refer's own are often .bib. */
bool bibtex_recognise(const char *text);

/* The text must outlast the struct. */
void bibtex_parse(struct bibtex *bibtex, const char *text);

/* Whether a type or a field's name is `word`, in either case. */
bool bibtex_name_is(struct span name, const char *word);

/* The value of an entry's own field; NULL if it has none or an empty one. */
const char *bibtex_value(const struct bibtex *bibtex, const struct bibtex_entry *entry,
			 const char *name);

/* The entry that this one's crossref field names, or NULL. */
const struct bibtex_entry *bibtex_parent(struct bibtex *bibtex, const struct bibtex_entry *entry);

void bibtex_free(struct bibtex *bibtex);

/* Adds an entry as the lines of a record. */
void bibtex_add_record(struct buffer *out, struct bibtex *bibtex, const struct bibtex_entry *entry);

/* Adds a line for each name in a list, as the field `field`. Returns how many there were. */
size_t bibtex_add_names(struct buffer *out, int field, const char *names);

#endif

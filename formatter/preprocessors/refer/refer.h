/* The state of a run of refer, and the parts of the program that work on the whole of it. */
#ifndef FORMATTER_PREPROCESSORS_REFER_REFER_H
#define FORMATTER_PREPROCESSORS_REFER_REFER_H

#include "common/system/search_path.h"
#include "formatter/preprocessors/library/filter.h"
#include "formatter/preprocessors/refer/database.h"
#include "formatter/preprocessors/refer/mark.h"

/* The references that have been cited and not yet written, and the text that waits for them. */
struct list {
	struct reference **references;
	size_t count, capacity;
	struct table by_source; /* the references by what they were made of, when accumulating */
	struct table tallies;   /* for each tentative label, how many references have had it */
	struct buffer text;
	struct citation *citations;
	size_t citation_count, citation_capacity;
};

struct refer {
	struct filter filter;
	struct settings settings;
	struct table words; /* keeps the strings that the settings point to */
	struct budget budget;
	bool ignores_commands; /* -R */
	int include_depth;

	struct search_path roots; /* what an untrusted document may read */
	struct database *databases;
	bool tried_default_database;
	struct table bibtex_strings;

	struct list list;
};

/* Who named a file: only a document's choice is confined. */
enum namer { NAMED_BY_USER, NAMED_BY_DOCUMENT };

/* files.c */

/* Adds a file's text, and returns its path, to be freed; NULL after an error. */
char *refer_read_file(struct refer *refer, const char *name, enum namer namer, struct buffer *text);

/* NULL after an error. */
struct database *refer_read_database(struct refer *refer, const char *name, enum namer namer);

/* Adds a database to those that are searched. */
void refer_add_database(struct refer *refer, const char *name, enum namer namer);
void refer_add_default_database(struct refer *refer);

/* commands.c */

void commands_set_defaults(struct refer *refer);

/* Runs the commands in a string, whose first line is at `place`. */
void commands_run(struct refer *refer, const char *text, struct place place);

/* Runs one command; the words end at a NULL. */
void commands_run_words(struct refer *refer, const char *const *words);

/* list.c */

/* The reference for a record's lines with a citation's own fields over them, added if it is new. */
struct reference *list_cite(struct refer *refer, struct span lines, struct span own_fields);

/* Cites every record of a database. */
void list_cite_all(struct refer *refer, const char *name, enum namer namer);

/* Writes the waiting text with its marks, then the references; `whole` puts ]< and ]> round them.
 */
void list_write(struct refer *refer, bool whole);

void list_free(struct list *list);

/* citation.c */

/* The text of a citation. Each part is a string. */
struct citation_source {
	const char *opening, *closing;
	const char *body; /* the lines between .[ and .] */
};

bool citation_asks_for_list(const struct citation_source *source);

/* Finds the reference, and adds the citation to the list with its mark at `offset`. */
void citation_add(struct refer *refer, const struct citation_source *source, size_t offset);

/* document.c */

void document_copy(struct source *source, struct code *code, void *context);

#endif

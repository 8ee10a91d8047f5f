/* The fields of one work, from lines such as `%T Title`. */
#ifndef FORMATTER_PREPROCESSORS_REFER_RECORD_H
#define FORMATTER_PREPROCESSORS_REFER_RECORD_H

#include "common/base/span.h"

#include <limits.h>

struct field {
	unsigned char name;
	bool is_macro; /* it was given as %%X, and its lines are kept for troff to run */
	char *text;
};

/* The fields are in the order of their names. Only A and E occur more than once. */
struct record {
	struct field *fields;
	size_t count;
};

/* Reads whole lines. The field named `annotation` keeps its newlines, as macros do. */
struct record record_parse(struct span lines, int annotation);

/* Moves the fields of `changes` into the record, in place of any of the same names. */
void record_override(struct record *record, struct record *changes);

/* The first of the fields with this name, and how many there are. */
const struct field *record_fields(const struct record *record, int name, size_t *count);

/* The text of the first field with this name, or NULL. */
const char *record_text(const struct record *record, int name);

/* The A fields, or failing them the Q field. */
const struct field *record_authors(const struct record *record, size_t *count);

void record_free(struct record *record);

#endif

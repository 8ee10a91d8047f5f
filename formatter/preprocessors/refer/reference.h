/* A work that the document cites, with its labels. */
#ifndef FORMATTER_PREPROCESSORS_REFER_REFERENCE_H
#define FORMATTER_PREPROCESSORS_REFER_REFERENCE_H

#include "formatter/preprocessors/library/code.h"
#include "formatter/preprocessors/refer/budget.h"
#include "formatter/preprocessors/refer/record.h"
#include "formatter/preprocessors/refer/settings.h"

struct label {
	struct buffer text;
	bool has_two_parts;
	size_t first_end, second_start; /* what <> encloses lies between them */
};

struct reference {
	struct record record;
	size_t size;   /* of the record's lines */
	size_t number; /* its place in the order of citation, and once sorted in the list */
	char *sort_key;
	char *authors; /* what @ stands for, once the whole list is known; or NULL */
	char *tentative_label;
	long serial;    /* from 1, among the references with its tentative label */
	bool is_unique; /* no other reference has its tentative label */
	struct label label, short_label, date;
};

/* Takes over the record, and discards and abbreviates its fields as the settings say. */
struct reference *reference_new(struct record record, const struct settings *settings,
				struct budget *budget);

/* Writes the strings and the macro calls that make a macro package set the reference. */
void reference_write(struct code *code, const struct reference *reference,
		     const struct settings *settings, struct budget *budget);

void reference_free(struct reference *reference);

#endif

/* The order of a list of references, and which of their authors tell them apart. */
#ifndef FORMATTER_PREPROCESSORS_REFER_SORT_H
#define FORMATTER_PREPROCESSORS_REFER_SORT_H

#include "formatter/preprocessors/refer/reference.h"

/* Adds the form of a reference's authors that is the same whenever they sort the same. */
void add_authors_key(struct buffer *key, const struct record *record);

/* The references must have their tentative labels. */
void sort_references(struct reference **references, size_t count, const struct settings *settings,
		     struct budget *budget);

/* Sets `authors` in each reference to the fewest last names that no other reference shares. */
void shorten_authors(struct reference **references, size_t count, const struct settings *settings,
		     struct budget *budget);

#endif

/* Finds the record that a citation's keywords mean. */
#ifndef FORMATTER_PREPROCESSORS_REFER_SEARCH_H
#define FORMATTER_PREPROCESSORS_REFER_SEARCH_H

#include "formatter/preprocessors/refer/database.h"

struct search {
	const char *ignored; /* the names of fields that are not searched */
	long truncation;     /* a keyword of this many letters matches any word that it starts */
	struct budget *budget;
};

struct match {
	const struct database *database;
	const struct entry *entry;
};

struct matches {
	size_t count; /* 2 stands for any number more than one */
	struct match first[2];
};

/* Searches a list of databases, and indexes each once it has been searched a few times. */
struct matches search_databases(const struct search *search, struct database *databases,
				const char *keywords);

#endif

/* Names, each stored once with everything that it stands for. */
#ifndef FORMATTER_TROFF_CORE_NAMES_H
#define FORMATTER_TROFF_CORE_NAMES_H

#include "common/base/table.h"

#include <stdbool.h>
#include <stdio.h>

struct core;

struct name {
	const char *text;
	size_t length;
	struct macro *macro; /* or request, string or diversion: they share a name space (§7.1) */
	struct reg *reg;
	struct environment *environment;
	const struct paint *paint;
	struct font_name *font;
};

struct names {
	struct table table;
	struct name *single[0x80]; /* those of one ASCII character, which need no hashing */
};

struct name *name_intern(struct core *core, const char *bytes, size_t length);
struct name *name_of(struct core *core, const char *text);

/* The names for which `wanted` holds, sorted, in an array to be freed. */
struct name **names_sorted(struct core *core, bool (*wanted)(const void *name), size_t *count);

#endif

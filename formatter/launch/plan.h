/*
 * How a document gets to the formatter. Wherever it can, the first stage reads the files for
 * itself, as in a pipeline typed by hand. Text that only roff can read comes on standard input, and
 * a document in several files that needs either, or a preprocessor, goes by way of parts.h.
 */
#ifndef FORMATTER_LAUNCH_PLAN_H
#define FORMATTER_LAUNCH_PLAN_H

#include "formatter/launch/source.h"
#include "formatter/launch/survey.h"

#include <stdio.h>

struct plan {
	const struct job *job;
	const struct source *source;
	struct survey survey;
	struct target target;
	bool may_repeat; /* there can be more than one pass */
	bool is_watched; /* roff reads the formatter's output and the messages as they go by */
	struct pipeline pipeline;
	size_t formatter;     /* its index there */
	struct command files; /* that the first stage reads; empty if it reads `input` */
	bool has_parts;
	FILE *input;
	char *directory;

	/* Once the preprocessors have run apart from the formatter. */
	bool is_preprocessed;
	struct buffer preprocessed; /* empty if the formatter has files */
	struct outcome preprocessing;
	FILE *preprocessor_messages; /* or NULL */
};

void plan_make(struct plan *plan, const struct job *job, const struct source *source);

/* The descriptor for the first stage's standard input. */
int plan_input(struct plan *plan);

/* These borrow stages from the plan. The first leaves out preprocessors that have run already. */
struct pipeline plan_without_driver(struct plan *plan);
struct pipeline plan_driver(const struct plan *plan);

/* Runs the preprocessors on their own, if that has not been done. */
void plan_preprocess(struct plan *plan);

/* A formatter for a later pass, to be freed. It reads standard input, and then any files. */
struct pipeline plan_formatter_again(const struct plan *plan, int pass);

void plan_free(struct plan *plan);

#endif

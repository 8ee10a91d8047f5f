/* What every preprocessor's main function does: the shared options, and the files in turn. */
#ifndef FORMATTER_PREPROCESSORS_LIBRARY_FILTER_H
#define FORMATTER_PREPROCESSORS_LIBRARY_FILTER_H

#include "common/base/cli.h"
#include "formatter/preprocessors/library/code.h"
#include "formatter/preprocessors/library/source.h"

/* A preprocessor's own long options start at OPTION_FILTER_OWN. */
enum { OPTION_UNTRUSTED = OPTION_OWN, OPTION_FILTER_OWN };

/* Ends a preprocessor's table of long options. */
#define FILTER_COMMON_OPTIONS {"untrusted", no_argument, NULL, OPTION_UNTRUSTED}, CLI_COMMON_OPTIONS

/* Starts zeroed. */
struct filter {
	struct code code;
	const char *encoding; /* -K, or NULL */
	bool untrusted;
};

/* Takes -C, -K, -v and --untrusted, with `optarg`. False for any other option. */
bool filter_take_option(struct filter *filter, int option);

/* Writes the code for one file. `context` is what filter_copy_files was given. */
typedef void filter_copier(struct source *source, struct code *code, void *context);

/* Starts the output and copies each of `paths`, which end at a NULL; none is standard input. */
void filter_copy_files(struct filter *filter, char *const *paths, filter_copier *copy,
		       void *context);

/* Ends the output, and returns the exit status. */
int filter_finish(struct filter *filter);

#endif

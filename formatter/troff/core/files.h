/* Which files a document may read and write and which commands it may run, and finding them. */
#ifndef FORMATTER_TROFF_CORE_FILES_H
#define FORMATTER_TROFF_CORE_FILES_H

#include "common/system/search_path.h"

#include <stdbool.h>

struct core;

struct groff_version {
	int major, minor, revision;
};

struct files {
	struct search_path includes; /* for .so and the like */
	struct search_path packages; /* for -m and .mso */
	struct search_path readable; /* all that an untrusted document may read */
	struct search_path startup;  /* for troffrc: as `packages`, without an installed groff's */
	struct groff_version groff_version; /* of the last package of groff's to be read */
};

void files_set_up(struct core *core);

/*
 * The path of a file that the document may read, to be freed; or NULL, after an error unless
 * `quietly`. A macro file `name.tmac` may also be called `tmac.name`, and the other way round.
 */
char *files_find(struct core *core, const char *name, bool quietly);
char *files_find_macros(struct core *core, const char *name, bool quietly);

typedef char *file_finder(struct core *core, const char *name, bool quietly);

/* As files_find_macros, but an installed groff's start-up files are not for our devices. */
char *files_find_startup(struct core *core, const char *name);

/* Whether a macro file came with groff. If so, notes with which version. */
bool files_is_groffs(struct core *core, const char *path);

/* Whether -U was given; if not, an error that names it has been reported. */
bool files_may_act(struct core *core, const char *request);

#endif

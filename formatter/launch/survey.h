/* What a document needs, told from the macros that it calls. */
#ifndef FORMATTER_LAUNCH_SURVEY_H
#define FORMATTER_LAUNCH_SURVEY_H

#include "common/base/buffer.h"

#include <stdbool.h>

/* In the order in which they run. */
enum preprocessor { CHEM, REFER, GRAP, PIC, TBL, EQN, PREPROCESSOR_COUNT };

struct preprocessor_facts {
	const char *name;
	const char *package; /* that installs it; NULL for our own */
	char option;
	const char *opener, *closer; /* the macros around its input */
};

extern const struct preprocessor_facts preprocessors[PREPROCESSOR_COUNT];

struct survey {
	const char *package; /* as for -m; NULL if it needs none, or loads its own */
	bool needs[PREPROCESSOR_COUNT];
};

struct survey survey_document(const struct buffer *text);

/* Whether -mNAME only adds to a document's main package, as -mpictures does. */
bool survey_is_supplement(const char *name);

#endif

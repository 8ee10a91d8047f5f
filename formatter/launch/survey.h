/* What a document needs, told from the macros that it calls and from its name. */
#ifndef FORMATTER_LAUNCH_SURVEY_H
#define FORMATTER_LAUNCH_SURVEY_H

#include "common/base/buffer.h"
#include "common/base/span.h"
#include "formatter/launch/job.h"

struct survey {
	const char *package; /* as for -m; NULL if it needs none, or loads its own */
	bool needs[PREPROCESSOR_COUNT];
	bool is_manual_page;
};

struct survey survey_document(const struct buffer *text, const char *path);

/* Whether -mNAME only adds to a document's main package, as -mpictures does. */
bool survey_is_supplement(const char *name);

/* The preprocessor whose block a macro begins, or PREPROCESSOR_COUNT. */
enum preprocessor survey_block_opened_by(struct span name);

#endif

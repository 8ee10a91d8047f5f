/* What roff's command line asks for. */
#ifndef FORMATTER_LAUNCH_JOB_H
#define FORMATTER_LAUNCH_JOB_H

#include "common/system/search_path.h"
#include "formatter/launch/pipeline.h"
#include "formatter/launch/survey.h"

struct job {
	const char *type, *encoding;
	char *output;
	struct command files;             /* never empty */
	struct search_path include_path;  /* -I, then the documents' directories */
	struct command formatter, driver; /* options for each */
	struct command page_driver;       /* options that mean nothing to dterm */
	bool asked_for[PREPROCESSOR_COUNT];
	bool package_given;
	bool unsafe, untrusted;
	bool print_only;
	bool undriven; /* -a, -z or -Z */
};

/* Paths that the stages get are absolute under --untrusted, which starts them elsewhere. */
void job_read(struct job *job, int argc, char **argv);
void job_free(struct job *job);

#endif

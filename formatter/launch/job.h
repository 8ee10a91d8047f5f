/* What a launcher has been asked for, and the pipeline that does it. */
#ifndef FORMATTER_LAUNCH_JOB_H
#define FORMATTER_LAUNCH_JOB_H

#include "common/system/search_path.h"
#include "formatter/launch/pipeline.h"
#include "formatter/launch/target.h"

/* In the order in which they run. */
enum preprocessor { CHEM, REFER, GRAP, PIC, GRN, IDEAL, TBL, EQN, PREPROCESSOR_COUNT };

struct preprocessor_facts {
	const char *name;
	const char *package; /* that installs it; NULL for our own */
	char option;
	const char *opener, *closer; /* the macros around its input */
};

extern const struct preprocessor_facts preprocessors[PREPROCESSOR_COUNT];

enum wish { IF_NEEDED, ALWAYS, NEVER };

/* Starts zeroed. */
struct job {
	const char *type;
	const char *encoding, *fallback_encoding; /* -K and -D */
	const char *starter;                      /* the kind that --new names, or NULL */
	char *output;
	const char *output_as_given;
	const char *dependencies;
	struct command files;            /* for roff, never empty */
	struct search_path include_path; /* -I, then the documents' directories */
	struct search_path font_path;
	struct command formatter, driver; /* options for each */
	struct command page_driver;       /* options for a driver that has paper */
	struct command html_driver;       /* for one that reflows */
	struct command own_options[PREPROCESSOR_COUNT];
	struct command spooler; /* groff's -l or -X: the program that gets the result; or empty */
	enum wish wishes[PREPROCESSOR_COUNT];
	bool package_given;
	bool compatible, unsafe, untrusted;
	bool print_only;
	bool undriven; /* -a, -z or -Z */
	bool strict, lints, watches, untagged;
	bool as_nroff;
	/* Under groff's names we guess nothing, follow .so only if asked, and add no messages. */
	bool as_groff, follows_includes;
};

/*
 * Each adds stages. The first of a pipeline reads `files`; if that is NULL, it reads decoded text
 * from standard input.
 */
void job_add_preprocessors(const struct job *job, const bool needs[PREPROCESSOR_COUNT],
			   const struct target *target, const struct command *files,
			   struct pipeline *pipeline);

/* `options` come before the user's own, so that those can overrule them. */
void job_add_formatter(const struct job *job, const struct command *options,
		       const struct target *target, const struct command *files,
		       struct pipeline *pipeline);
void job_add_driver(const struct job *job, const struct target *target, struct pipeline *pipeline);

/* Whether a preprocessor will run, given which ones the document needs. */
bool job_runs(const struct job *job, const bool needs[PREPROCESSOR_COUNT], enum preprocessor which);

/* Adds an option of grops's, or of any other driver's, in the form that ours takes. */
void job_add_driver_option(struct command *driver, const char *name, const char *option);

void job_free(struct job *job);

#endif

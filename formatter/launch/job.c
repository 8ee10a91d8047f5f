#include "formatter/launch/job.h"

#include "common/base/diag.h"
#include "common/system/restraint.h"

#include <stdlib.h>
#include <string.h>

const struct preprocessor_facts preprocessors[PREPROCESSOR_COUNT] = {
	[CHEM] = {"chem", "groff", 'j', "cstart", "cend"},
	[REFER] = {"refer", NULL, 'R', "[ R1", "] R2"},
	[GRAP] = {"grap", "grap", 'G', "G1", "G2"},
	[PIC] = {"pic", NULL, 'p', "PS", "PE PF PY"},
	[GRN] = {"grn", "groff", 'g', "GS", "GE GF"},
	[IDEAL] = {"ideal", "ideal", 'J', "", ""},
	[TBL] = {"tbl", NULL, 't', "TS", "TE"},
	[EQN] = {"eqn", NULL, 'e', "EQ", "EN"},
};

static bool is_wanted(const struct job *job, const bool needs[], enum preprocessor which)
{
	return job->wishes[which] == ALWAYS || (job->wishes[which] == IF_NEEDED && needs[which]);
}

bool job_runs(const struct job *job, const bool needs[PREPROCESSOR_COUNT], enum preprocessor which)
{
	/* chem and grap write their pictures in pic's language. */
	bool draws = is_wanted(job, needs, CHEM) || is_wanted(job, needs, GRAP);

	return is_wanted(job, needs, which) || (which == PIC && draws && job->wishes[PIC] != NEVER);
}

/* Only the first stage reads the files; the text that it hands on is UTF-8. */
static void add_reading(const struct job *job, const struct command *files,
			struct pipeline *pipeline)
{
	struct command *stage = &pipeline->stages[pipeline->count - 1].command;

	if (job->untrusted)
		command_add(stage, "--untrusted");
	if (pipeline->count > 1 || !files)
		return;
	if (job->encoding)
		command_add_option(stage, "-K", job->encoding);
	if (files->count)
		command_add(stage, "--");
	command_add_all(stage, files);
}

static void add_borrowed(const struct job *job, const struct target *target,
			 enum preprocessor which, struct pipeline *pipeline)
{
	const struct preprocessor_facts *facts = &preprocessors[which];
	bool needs_restraint = which == GRAP && job->wishes[GRAP] != ALWAYS && !job->unsafe;

	if (job->untrusted) {
		diag_error(NOWHERE, "not running %s under --untrusted, since it can read any file",
			   facts->name);
		return;
	}
	if (needs_restraint && !restraint_is_possible()) {
		diag_error(NOWHERE, "not running grap without -G, since this system cannot keep it "
				    "from running commands");
		return;
	}
	struct command *stage = pipeline_add_system(pipeline, facts->name, facts->package);

	if (stage && which == GRN)
		command_add_option(stage, "-T", target->is_terminal ? target->device : "ps");
	if (stage && needs_restraint)
		pipeline_restrain_last(pipeline, "-G");
}

void job_add_preprocessors(const struct job *job, const bool needs[PREPROCESSOR_COUNT],
			   const struct target *target, const struct command *files,
			   struct pipeline *pipeline)
{
	for (enum preprocessor which = 0; which < PREPROCESSOR_COUNT; which++) {
		if (!job_runs(job, needs, which))
			continue;
		if (preprocessors[which].package) {
			add_borrowed(job, target, which, pipeline);
			continue;
		}
		struct command *stage = pipeline_add_own(pipeline, preprocessors[which].name);

		if (which == EQN)
			command_add_option(stage, "-T", target->device);
		if (which == PIC && job->unsafe)
			command_add(stage, "-U");
		if (job->compatible)
			command_add(stage, "-C");
		command_add_all(stage, &job->own_options[which]);
		add_reading(job, files, pipeline);
	}
}

void job_add_formatter(const struct job *job, const struct command *options,
		       const struct target *target, const struct command *files,
		       struct pipeline *pipeline)
{
	struct command *stage = pipeline_add_own(pipeline, "troff");

	if (job->as_nroff)
		command_add(stage, "-N");
	command_add_option(stage, "-T", target->device);
	command_add_all(stage, options);
	command_add_all(stage, &job->formatter);
	add_reading(job, files, pipeline);
}

void job_add_driver_option(struct command *driver, const char *name, const char *option)
{
	bool is_postscript = strcmp(name, "dpost") == 0;

	/* dpost's own -m takes a number, and it has no use for a prologue of grops's. */
	if (is_postscript && strcmp(option, "-m") == 0)
		command_add(driver, "--manual-feed");
	else if (!is_postscript || strncmp(option, "-P", 2) != 0)
		command_add(driver, option);
}

void job_add_driver(const struct job *job, const struct target *target, struct pipeline *pipeline)
{
	const char *name = target->driver.words[0];

	if (target->is_foreign && job->untrusted)
		diag_fatal(NOWHERE, "not running %s under --untrusted", name);
	struct command *stage = target->is_foreign ? pipeline_add_system(pipeline, name, "groff")
						   : pipeline_add_own(pipeline, name);

	if (!stage)
		exit(EXIT_INCOMPLETE);
	/* A driver of separate pages may have a thread for every core. */
	pipeline->stages[pipeline->count - 1].keeps_apart = !target->has_file_for_each_page;
	for (size_t i = 1; i < target->driver.count; i++)
		command_add(stage, target->driver.words[i]);
	if (target->reflows)
		command_add_all(stage, &job->html_driver);
	else if (!target->is_terminal && !target->is_foreign)
		command_add_all(stage, &job->page_driver);
	for (size_t i = 0; i < job->driver.count; i++) {
		const char *next = i + 1 < job->driver.count ? job->driver.words[i + 1] : "-";

		job_add_driver_option(stage, *next == '-' ? name : "", job->driver.words[i]);
	}
	if (job->untrusted)
		command_add(stage, "--untrusted");
}

void job_free(struct job *job)
{
	free(job->output);
	command_free(&job->files);
	search_path_free(&job->include_path);
	search_path_free(&job->font_path);
	command_free(&job->formatter);
	command_free(&job->driver);
	command_free(&job->page_driver);
	command_free(&job->html_driver);
	command_free(&job->spooler);
	for (size_t i = 0; i < PREPROCESSOR_COUNT; i++)
		command_free(&job->own_options[i]);
}

/* roff: works out the pipeline that a document needs, and runs it. */
#include "common/base/cli.h"
#include "common/system/confine.h"
#include "formatter/launch/job.h"
#include "formatter/launch/passes.h"
#include "formatter/launch/source.h"
#include "formatter/launch/target.h"

#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>

static void refuse_to_overwrite_input(const struct job *job)
{
	struct stat output, input;

	if (!job->output || stat(job->output, &output) != 0 || !S_ISREG(output.st_mode))
		return;
	for (size_t i = 0; i < job->files.count; i++) {
		if (stat(job->files.words[i], &input) == 0 && input.st_dev == output.st_dev &&
		    input.st_ino == output.st_ino)
			cli_usage_error("--output would replace the document '%s'",
					job->files.words[i]);
	}
}

/* False if no file could be read. */
static bool read_source(const struct job *job, struct source *source)
{
	struct search_path roots = {0};
	bool any = false;

	for (size_t i = 0; job->untrusted && i < job->files.count; i++)
		confine_add_document(&roots, job->files.words[i]);
	*source = (struct source){.encoding = job->encoding,
				  .include_path = &job->include_path,
				  .roots = job->untrusted ? &roots : NULL};
	for (size_t i = 0; i < job->files.count; i++)
		any |= source_add(source, job->files.words[i]);
	source->roots = NULL;
	search_path_free(&roots);
	return any;
}

static void add_preprocessor(struct pipeline *pipeline, const struct job *job,
			     const struct target *target, enum preprocessor which)
{
	const struct preprocessor_facts *facts = &preprocessors[which];
	struct command *stage = facts->package
					? pipeline_add_system(pipeline, facts->name, facts->package)
					: pipeline_add_own(pipeline, facts->name);

	if (!stage)
		return;
	if (which == EQN)
		command_add_option(stage, "-T", target->device);
	if (which == GRAP && !job->asked_for[GRAP] && !job->unsafe)
		pipeline_restrain_last(pipeline, "-G");
	if (which == PIC && job->unsafe)
		command_add(stage, "-U");
	if (job->untrusted)
		command_add(stage, "--untrusted");
}

/* Returns whether any is another project's. */
static bool add_preprocessors(struct pipeline *pipeline, const struct job *job,
			      const struct survey *survey, const struct target *target)
{
	bool foreign = false, draws = false;

	for (enum preprocessor which = 0; which < PREPROCESSOR_COUNT; which++) {
		if (!survey->needs[which] && !job->asked_for[which] && !(which == PIC && draws))
			continue;
		if (job->untrusted && preprocessors[which].package) {
			diag_error(NOWHERE,
				   "not running %s under --untrusted, since it can read any file",
				   preprocessors[which].name);
			continue;
		}
		add_preprocessor(pipeline, job, target, which);
		draws |= which == CHEM || which == GRAP;
		foreign |= preprocessors[which].package != NULL;
	}
	return foreign;
}

static void add_formatter(struct pipeline *pipeline, const struct job *job,
			  const struct survey *survey, const struct target *target)
{
	struct command *stage = pipeline_add_own(pipeline, "troff");

	command_add_option(stage, "-T", target->device);
	if (survey->package && !job->package_given)
		command_add_option(stage, "-m", survey->package);
	command_add_all(stage, &job->formatter);
	if (job->untrusted)
		command_add(stage, "--untrusted");
}

static void add_driver(struct pipeline *pipeline, const struct job *job,
		       const struct target *target)
{
	struct command *stage = pipeline_add_own(pipeline, target->driver);

	if (target->driver_option)
		command_add(stage, target->driver_option);
	if (!target->terminal)
		command_add_all(stage, &job->page_driver);
	command_add_all(stage, &job->driver);
	if (job->output)
		command_add_option(stage, "--output=", job->output);
	if (job->untrusted)
		command_add(stage, "--untrusted");
}

/* The stages read standard input, and so take the working directory for the document's tree. */
static void enter_document_tree(const struct job *job)
{
	char *directory = source_directory(job->files.words[0]);

	if (chdir(directory) != 0)
		diag_fatal(NOWHERE, "cannot enter %s: %s", directory, strerror(errno));
	free(directory);
}

static int format(const struct job *job, const struct target *target, struct source *source)
{
	struct survey survey = survey_document(&source->text);
	struct pipeline pipeline = {0};
	int status = EXIT_WHOLE;

	if (add_preprocessors(&pipeline, job, &survey, target))
		source_escape(source);
	add_formatter(&pipeline, job, &survey, target);
	if (!job->undriven)
		add_driver(&pipeline, job, target);
	if (job->untrusted)
		enter_document_tree(job);

	/* A manual page has no page references, and a pager should get its first lines at once. */
	bool manual_page = survey.package && strcmp(survey.package, "andoc") == 0;

	if (job->print_only)
		pipeline_print(&pipeline);
	else if (job->undriven || (manual_page && target->terminal))
		status = passes_run_once(&pipeline, &source->text);
	else
		status = passes_run(&pipeline, &source->text);
	pipeline_free(&pipeline);
	return status;
}

int main(int argc, char **argv)
{
	struct job job;
	struct source source;
	int status = EXIT_INCOMPLETE;

	diag_set_program("roff");
	job_read(&job, argc, argv);
	struct target target = target_choose(job.type, job.output);

	refuse_to_overwrite_input(&job);
	if (read_source(&job, &source))
		status = format(&job, &target, &source);
	buffer_free(&source.text);
	job_free(&job);
	return status ? status : diag_exit_status();
}

#include "formatter/launch/build.h"

#include "common/base/cli.h"
#include "common/system/inputs.h"
#include "common/system/output_file.h"
#include "common/system/scratch.h"
#include "formatter/launch/dependencies.h"
#include "formatter/launch/messages.h"
#include "formatter/launch/parts.h"
#include "formatter/launch/passes.h"

#include <stdlib.h>
#include <string.h>

struct build {
	const struct job *job;
	struct plan plan;
	struct messages messages;
	FILE *inputs;
};

static int worse(int status, int other)
{
	return other > status ? other : status;
}

static void add_spooler(const struct job *job, struct pipeline *pipeline)
{
	struct command *stage = pipeline_add_system(pipeline, job->spooler.words[0],
						    job->undriven ? "groff" : "lpr");

	if (!stage)
		exit(EXIT_INCOMPLETE);
	for (size_t i = 1; i < job->spooler.count; i++)
		command_add(stage, job->spooler.words[i]);
}

static void add_output_option(struct plan *plan, const char *path)
{
	command_add_option(&plan->pipeline.stages[plan->pipeline.count - 1].command,
			   "--output=", path);
}

/* The stages write straight to our own output. */
static int run_unwatched(struct build *build)
{
	struct plan *plan = &build->plan;
	struct streams streams = STANDARD_STREAMS;

	if (build->job->spooler.count)
		add_spooler(build->job, &plan->pipeline);
	struct pipeline stages = plan_without_driver(plan);

	if (plan->preprocessor_messages)
		messages_show(&build->messages, plan->preprocessor_messages);
	stages.count += plan->pipeline.count - plan->formatter - 1;
	streams.input = plan_input(plan);
	return worse(pipeline_run(&stages, streams), plan->preprocessing.status);
}

static int copy_result(const struct build *build, FILE *result)
{
	char block[1 << 16];
	struct output_file file;
	struct pipeline spooler = {0};
	int descriptor = scratch_rewind(result);

	if (build->job->spooler.count) {
		add_spooler(build->job, &spooler);
		int status = pipeline_run(
			&spooler, (struct streams){descriptor, STDOUT_FILENO, STDERR_FILENO});

		pipeline_free(&spooler);
		return status;
	}
	ssize_t count = read(descriptor, block, sizeof block);

	/* A driver that has failed, or that -P has told to write elsewhere, leaves nothing here. */
	if (count <= 0 || !output_file_open(&file, build->job->output,
					    memchr(block, '\0', (size_t)count) != NULL))
		return EXIT_WHOLE;
	while (count > 0 && output_file_write(&file, block, (size_t)count))
		count = read(descriptor, block, sizeof block);
	output_file_close(&file);
	return EXIT_WHOLE;
}

/* Runs a driver that writes a file for each page, on the formatter's output. */
static int drive_to_files(struct build *build, FILE *formatted, const char *path)
{
	struct command *stage = &build->plan.pipeline.stages[build->plan.formatter + 1].command;
	struct pipeline driver = plan_driver(&build->plan);
	struct command plain = *stage;
	FILE *messages = scratch_open();

	*stage = (struct command){0};
	command_add_all(stage, &plain);
	add_output_option(&build->plan, path);
	int status = pipeline_run(&driver, (struct streams){scratch_rewind(formatted),
							    STDOUT_FILENO, fileno(messages)});

	messages_show(&build->messages, messages);
	command_free(stage);
	*stage = plain;
	return status;
}

/* dpng's --check replaces no page, and takes its baselines' names from the output's. */
static bool only_checks(const struct job *job)
{
	for (size_t i = 0; i < job->driver.count; i++)
		if (strncmp(job->driver.words[i], "--check", strlen("--check")) == 0)
			return true;
	return false;
}

/* Under --strict, the driver's own warnings must be known before any page is replaced. */
static int rehearse(struct build *build, FILE *formatted)
{
	struct buffer path = {0};

	buffer_printf(&path, "%s/page-%%d", parts_folder(true));
	int status = drive_to_files(build, formatted, buffer_string(&path));

	buffer_free(&path);
	return status;
}

/* Whether the result may take the place of an older one. If not, the reason has been given. */
static bool is_fit(const struct build *build, const struct pass *pass)
{
	const struct job *job = build->job;
	bool is_cut_off = pass->outcome.was_stopped || pass->scan.is_cut_short ||
			  (pass->scan.has_page && !pass->scan.has_ended);

	if (job->strict &&
	    (build->messages.has_problem || pass->outcome.status || diag_exit_status())) {
		diag_error(NOWHERE, "nothing is written, because of --strict");
		return false;
	}
	if (is_cut_off && job->output && access(job->output, F_OK) == 0) {
		diag_error(NOWHERE, "the document is cut off, so '%s' is left as it was",
			   job->output);
		return false;
	}
	if (pass->scan.has_page || job->undriven || job->as_groff)
		return true;
	if (!pass->outcome.status)
		diag_error(NOWHERE, "the document has no page");
	return false;
}

/* Learns what the stages have read, so that the result replaces none of it. */
static void note_inputs(const struct build *build)
{
	const struct job *job = build->job;
	struct command paths = {0};

	if (!build->inputs)
		return;
	dependencies_read(build->inputs, &paths);
	if (job->dependencies)
		dependencies_write_rule(job->dependencies, job->output_as_given, &paths);
	command_free(&paths);
}

static int deliver(struct build *build, struct pass *pass)
{
	const struct job *job = build->job;
	bool has_files = !pass->is_driven && !job->undriven;

	if (has_files && job->strict && pass->scan.has_page && !only_checks(job))
		pass->outcome.status = worse(pass->outcome.status, rehearse(build, pass->output));
	note_inputs(build);
	if (job->lints)
		return build->messages.has_problem || !is_fit(build, pass);
	if (!is_fit(build, pass))
		return EXIT_INCOMPLETE;
	if (!has_files)
		return copy_result(build, pass->output);
	if (!inputs_include(job->output))
		return drive_to_files(build, pass->output, job->output);
	diag_error(NOWHERE, "will not replace '%s', which this run has read", job->output);
	return EXIT_INCOMPLETE;
}

static int run_watched(struct build *build)
{
	struct plan *plan = &build->plan;
	struct pass pass =
		passes_run(plan, !(plan->target.has_file_for_each_page && build->job->output));

	if (plan->preprocessor_messages)
		messages_show(&build->messages, plan->preprocessor_messages);
	messages_show(&build->messages, pass.messages);
	/* With no page, a driver would only say the same again. */
	if (pass.scan.has_page || pass.outcome.status == EXIT_USAGE)
		messages_show(&build->messages, pass.driver_messages);
	else
		fclose(pass.driver_messages);
	int status = deliver(build, &pass);

	if (build->job->strict && build->messages.has_problem)
		status = worse(status, EXIT_INCOMPLETE);
	fclose(pass.output);
	scan_free(&pass.scan);
	return worse(status, pass.outcome.status);
}

static int run(struct build *build)
{
	const struct job *job = build->job;

	if (!job->print_only)
		return build->plan.is_watched ? run_watched(build) : run_unwatched(build);
	if (job->output)
		add_output_option(&build->plan, job->output);
	if (job->spooler.count)
		add_spooler(job, &build->plan.pipeline);
	pipeline_print(&build->plan.pipeline);
	return EXIT_WHOLE;
}

int build_document(const struct job *job, FILE *inputs)
{
	struct source source = {0};
	struct build build = {job, .messages.source = job->as_groff ? NULL : &source,
			      .inputs = inputs};
	int status = EXIT_INCOMPLETE;

	if (source_read(&source, job)) {
		if (job->output && inputs_include(job->output))
			cli_usage_error("--output would replace the document '%s'",
					job->output_as_given);
		plan_make(&build.plan, job, &source);
		build.messages.has_problem = diag_has_warned();
		status = run(&build);
		plan_free(&build.plan);
	}
	messages_free(&build.messages);
	source_free(&source);
	return worse(status, diag_exit_status());
}

#include "formatter/launch/plan.h"

#include "common/base/diag.h"
#include "common/system/scratch.h"
#include "common/text/text_reader.h"
#include "formatter/launch/parts.h"

#include <stdlib.h>
#include <strings.h>

static struct target choose_target(const struct job *job, const struct survey *survey)
{
	const char *type = job->type;
	const char *usual = getenv("GROFF_TYPESETTER");

	if (job->lints)
		type = survey->is_manual_page ? "txt" : "ps";
	if (!type && usual && *usual && !target_suffix(job->output))
		type = usual;
	if (!type && job->as_groff)
		type = "ps";
	struct target target = target_choose(&job->font_path, type, job->output);

	/* A file of text is for an editor or a mail, where a terminal's codes would be noise. */
	if (target.is_terminal && target_suffix(job->output) &&
	    strcasecmp(target_suffix(job->output), "txt") == 0)
		command_add(&target.driver, "-cbou");
	return target;
}

static void add_formatter(const struct plan *plan, int pass, const struct command *files,
			  struct pipeline *pipeline)
{
	const struct job *job = plan->job;
	bool is_for_reader = plan->survey.is_manual_page && plan->target.is_terminal &&
			     !job->lints && !job->strict;
	struct command options = {0};

	if (plan->survey.package && !job->package_given)
		command_add_option(&options, "-m", plan->survey.package);
	if (!job->as_groff && !is_for_reader) {
		command_add(&options, "-wdropped");
		command_add(&options, "-wcolor");
	}
	if (job->lints) {
		command_add(&options, "-wstyle");
		command_add(&options, "-rLINT=1");
	}
	if (plan->is_watched && !job->undriven && !plan->target.is_foreign)
		command_add(&options, "--places");
	if (plan->target.takes_tags && !job->untagged && !job->as_groff && !job->undriven)
		command_add(&options, "--structure");
	if (plan->may_repeat)
		command_printf(&options, "-rroff:pass=%d", pass);
	/* The parts are elsewhere, but the document's own tree must stay open to it. */
	if (plan->has_parts && job->untrusted)
		command_add(&options, "-I.");
	job_add_formatter(job, &options, &plan->target, files, pipeline);
	command_free(&options);
}

static void choose_route(struct plan *plan)
{
	const struct job *job = plan->job;
	const struct source *source = plan->source;
	bool preprocesses = false;
	bool needs_text = job->untrusted || job->fallback_encoding || source->has_inlined_file ||
			  source->lacks_file;

	for (enum preprocessor which = 0; which < PREPROCESSOR_COUNT; which++) {
		if (job_runs(job, plan->survey.needs, which)) {
			preprocesses = true;
			needs_text |= preprocessors[which].package != NULL;
		}
	}
	for (size_t i = 0; i < source->file_count; i++)
		needs_text |= !source->files[i]->is_plain;
	plan->has_parts =
		source->part_count > 1 && (preprocesses || needs_text || source->has_hidden_part);
	if (!plan->has_parts && !needs_text)
		command_add_all(&plan->files, &job->files);
	for (size_t i = 0; i < source->file_count && !plan->files.count; i++)
		text_file_warn(source->files[i], job);
}

void plan_make(struct plan *plan, const struct job *job, const struct source *source)
{
	*plan = (struct plan){job, source,
			      .survey = survey_document(&source->text, job->files.words[0])};
	if (job->as_groff)
		plan->survey = (struct survey){.is_manual_page = plan->survey.is_manual_page};
	plan->target = choose_target(job, &plan->survey);
	/* A manual page has no page references, and a pager should get its first lines at once. */
	plan->may_repeat = !job->undriven && !(plan->target.is_terminal && job->as_groff) &&
			   !(plan->survey.is_manual_page &&
			     (plan->target.is_terminal || plan->target.reflows));
	plan->is_watched = plan->may_repeat || job->output || job->strict || job->lints;
	choose_route(plan);
	const struct command *files = plan->files.count ? &plan->files : NULL;

	/* The stages read standard input, and so take the working directory for the document's
	 * tree. */
	if (job->untrusted)
		plan->pipeline.directory = plan->directory = source_directory(job->files.words[0]);
	job_add_preprocessors(job, plan->survey.needs, &plan->target, files, &plan->pipeline);
	plan->formatter = plan->pipeline.count;
	add_formatter(plan, 1, files, &plan->pipeline);
	if (!job->undriven)
		job_add_driver(job, &plan->target, &plan->pipeline);
}

int plan_input(struct plan *plan)
{
	if (plan->files.count)
		return STDIN_FILENO;
	if (!plan->input) {
		plan->input = scratch_open();
		fputs(TEXT_ALREADY_CLEAN, plan->input);
		fwrite(plan->source->text.bytes, 1, plan->source->text.length, plan->input);
	}
	return scratch_rewind(plan->input);
}

static void run_preprocessors(struct plan *plan)
{
	enum { BLOCK_SIZE = 1 << 16 };
	struct pipeline stages = pipeline_part(&plan->pipeline, 0, plan->formatter);
	struct buffer *text = &plan->preprocessed;
	int ends[2];

	process_open_pipe(ends);
	plan->preprocessor_messages = scratch_open();
	pipeline_start(&stages, (struct streams){plan_input(plan), ends[1],
						 fileno(plan->preprocessor_messages)});
	close(ends[1]);
	for (ssize_t count; (count = read(ends[0], buffer_room(text, BLOCK_SIZE), BLOCK_SIZE)) > 0;)
		text->length += (size_t)count;
	close(ends[0]);
	plan->preprocessing = pipeline_wait(&stages);
	command_free(&plan->files);
}

void plan_preprocess(struct plan *plan)
{
	if (plan->is_preprocessed)
		return;
	plan->is_preprocessed = true;
	if (plan->formatter)
		run_preprocessors(plan);
	else if (!plan->files.count)
		buffer_add(&plan->preprocessed, plan->source->text.bytes,
			   plan->source->text.length);
	if (!plan->has_parts)
		return;
	parts_write(plan->source, &plan->preprocessed, &plan->files);
	buffer_free(&plan->preprocessed);
	command_add_all(&plan->pipeline.stages[plan->formatter].command, &plan->files);
}

struct pipeline plan_without_driver(struct plan *plan)
{
	if (plan->has_parts)
		plan_preprocess(plan);
	return pipeline_part(&plan->pipeline, plan->has_parts ? plan->formatter : 0,
			     plan->formatter + 1);
}

struct pipeline plan_driver(const struct plan *plan)
{
	return pipeline_part(&plan->pipeline, plan->formatter + 1, plan->pipeline.count);
}

struct pipeline plan_formatter_again(const struct plan *plan, int pass)
{
	struct pipeline pipeline = {.directory = plan->directory};
	struct command files = {0};

	command_add(&files, "-");
	command_add_all(&files, &plan->files);
	add_formatter(plan, pass, &files, &pipeline);
	command_free(&files);
	return pipeline;
}

void plan_free(struct plan *plan)
{
	if (plan->input)
		fclose(plan->input);
	target_free(&plan->target);
	pipeline_free(&plan->pipeline);
	command_free(&plan->files);
	buffer_free(&plan->preprocessed);
	free(plan->directory);
}

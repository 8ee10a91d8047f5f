#include "formatter/launch/groff_names.h"

#include "common/base/cli.h"
#include "formatter/launch/options.h"
#include "formatter/launch/source.h"
#include "formatter/launch/survey.h"

#include <stdio.h>
#include <stdlib.h>

static _Noreturn void run_driver(const char *name, const char *format, char **arguments)
{
	struct pipeline pipeline = {0};
	struct command *stage = pipeline_add_own(&pipeline, name);

	if (format)
		command_add(stage, format);
	for (; *arguments; arguments++)
		job_add_driver_option(stage, name, *arguments);
	int status = pipeline_run(&pipeline, STANDARD_STREAMS);

	pipeline_free(&pipeline);
	exit(status);
}

static void add_guesses(struct command *words, const struct job *job)
{
	struct source source = {0};

	if (!source_read(&source, job))
		exit(EXIT_INCOMPLETE);
	struct survey survey = survey_document(&source.text, job->files.words[0]);

	if (source.part_count > job->files.count)
		command_add(words, "-s");
	for (enum preprocessor which = 0; which < PREPROCESSOR_COUNT; which++) {
		if (job_runs(job, survey.needs, which))
			command_printf(words, "-%c", preprocessors[which].option);
	}
	if (survey.package)
		command_add_option(words, "-m", survey.package);
	source_free(&source);
}

/* grog prints the groff command that a document needs, with any options that it was given. */
static _Noreturn void guess_command(struct job *job, char **arguments)
{
	struct stage stage = {0};
	struct command *words = &stage.command;

	command_add(words, "groff");
	for (; *arguments; arguments++) {
		if (strcmp(*arguments, "-v") == 0 || strcmp(*arguments, "--version") == 0)
			cli_print_version();
		command_add((*arguments)[0] == '-' && (*arguments)[1] ? words : &job->files,
			    *arguments);
	}
	if (!job->files.count)
		command_add(&job->files, "-");
	job->follows_includes = true;
	add_guesses(words, job);
	command_add_all(words, &job->files);
	pipeline_print(&(struct pipeline){.stages = &stage, .count = 1});
	command_free(words);
	exit(diag_exit_status());
}

static const char *value_of(const char *word, const char *option)
{
	return strncmp(word, option, strlen(option)) == 0 ? word + strlen(option) : NULL;
}

/* pdfroff's long options are mostly about its temporary files and passes, which we do not need. */
static void translate_pdfroff(struct command *words, char **arguments)
{
	static const char needless[] =
		"--keep-temporary-files --no-kill-null-pages --kill-null-pages "
		"--no-reference-dictionary --reference-dictionary --report-progress";
	bool moves_contents = true;

	for (; *arguments; arguments++) {
		const char *word = *arguments;

		if (value_of(word, "--pdf-output="))
			command_add_option(words, "--output=", value_of(word, "--pdf-output="));
		else if (value_of(word, "--stylesheet="))
			command_add(words, value_of(word, "--stylesheet="));
		else if (strcmp(word, "--emit-ps") == 0)
			command_add(words, "-Tps");
		else if (strcmp(word, "--no-pdf-output") == 0)
			command_add(words, "-z");
		else if (strcmp(word, "--no-toc-relocation") == 0)
			moves_contents = false;
		else if (!value_of(word, "-T") &&
			 !span_is_among((struct span){word, strcspn(word, "=")}, needless))
			command_add(words, word);
	}
	command_printf(words, "-rroff:contents-first=%d", moves_contents);
}

void groff_names_read(struct job *job, const char *name, int argc, char **argv)
{
	static struct command words; /* the job points into these */
	struct span program = {name, strlen(name)};

	if (!span_is_among(program, "groff pdfroff pdfmom grog grops gropdf grotty")) {
		options_read(job, argc, argv);
		return;
	}
	diag_set_program(name);
	if (span_is(program, "grops"))
		run_driver("dpost", NULL, argv + 1);
	if (span_is(program, "gropdf"))
		run_driver("dcairo", "-Tpdf", argv + 1);
	if (span_is(program, "grotty"))
		run_driver("dterm", NULL, argv + 1);
	if (span_is(program, "grog"))
		guess_command(job, argv + 1);
	job->as_groff = true;
	command_add(&words, name);
	if (!span_is(program, "groff"))
		command_add(&words, "-Tpdf");
	if (span_is(program, "pdfmom"))
		command_add(&words, "-mom");
	if (span_is(program, "pdfroff"))
		translate_pdfroff(&words, argv + 1);
	/* pdfmom gives PDF even with -Tps, which only chooses its way there. */
	for (int i = 1; i < argc && !span_is(program, "pdfroff"); i++) {
		if (!span_is(program, "pdfmom") || strcmp(argv[i], "-Tps") != 0)
			command_add(&words, argv[i]);
	}
	options_read(job, (int)words.count, words.words);
}

#include "formatter/launch/pipeline.h"

#include "common/base/buffer.h"
#include "common/base/diag.h"
#include "common/system/cores.h"
#include "common/system/search_path.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>

static struct command *add_stage(struct pipeline *pipeline, char *program)
{
	RESERVE(pipeline->stages, pipeline->capacity, pipeline->count + 1);
	struct stage *stage = &pipeline->stages[pipeline->count++];

	*stage = (struct stage){0};
	command_add_owned(&stage->command, program);
	return &stage->command;
}

struct command *pipeline_add_own(struct pipeline *pipeline, const char *name)
{
	struct buffer path = {0};

	if (!pipeline->own_directory)
		pipeline->own_directory = program_directory();
	buffer_printf(&path, "%s/%s%s", pipeline->own_directory, PROGRAM_PREFIX, name);
	return add_stage(pipeline, buffer_take(&path));
}

struct command *pipeline_add_system(struct pipeline *pipeline, const char *name,
				    const char *package)
{
	struct search_path path = {0};
	struct buffer file = {0};
	const char *prefix = getenv("GROFF_COMMAND_PREFIX");

	search_path_add_list(&path, getenv("GROFF_BIN_PATH"));
	search_path_add_list(&path, getenv("PATH"));
	buffer_printf(&file, "%s%s", prefix ? prefix : "", name);
	char *program = search_path_find(&path, buffer_string(&file));

	if (!program)
		program = search_path_find(&path, name);
	search_path_free(&path);
	buffer_free(&file);
	if (program)
		return add_stage(pipeline, program);
	diag_error(NOWHERE,
		   "this document needs '%s', which is not in PATH; it is in the package %s", name,
		   package);
	return NULL;
}

void pipeline_restrain_last(struct pipeline *pipeline, const char *permission)
{
	pipeline->stages[pipeline->count - 1].permission = permission;
}

struct pipeline pipeline_part(const struct pipeline *pipeline, size_t from, size_t to)
{
	return (struct pipeline){.stages = pipeline->stages + from,
				 .count = to - from,
				 .directory = pipeline->directory};
}

void pipeline_start(struct pipeline *pipeline, struct streams streams)
{
	int input = streams.input;

	for (size_t i = 0; i < pipeline->count; i++) {
		struct stage *stage = &pipeline->stages[i];
		bool last = i + 1 == pipeline->count;
		int ends[2] = {-1, streams.output};

		if (!last)
			process_open_pipe(ends);
		if (stage->keeps_apart && i > 0)
			cores_avoid(stage[-1].process);
		stage->process =
			process_start(&(struct process_plan){stage->command.words,
							     {input, ends[1], streams.messages},
							     pipeline->directory,
							     stage->permission != NULL});
		if (i > 0)
			close(input);
		if (!last)
			close(ends[1]);
		input = ends[0];
	}
}

/* A stage that SIGPIPE ends has only lost its reader, whose own failure is the one to report. */
static void report_signal(const struct stage *stage, int number)
{
	if (number == SIGSYS && stage->permission)
		diag_error(NOWHERE,
			   "%s was stopped, since the document has it run a command; if you trust "
			   "the document, give %s",
			   stage->command.words[0], stage->permission);
	else if (number != SIGPIPE)
		diag_error(NOWHERE, "%s was stopped: %s", stage->command.words[0],
			   strsignal(number));
}

struct outcome pipeline_wait(struct pipeline *pipeline)
{
	struct outcome outcome = {0};

	for (size_t i = 0; i < pipeline->count; i++) {
		const struct stage *stage = &pipeline->stages[i];

		if (stage->keeps_apart)
			cores_stop_avoiding(stage->process);
		int ending = stage->process ? process_wait(stage->process) : 0;
		bool has_exited = stage->process && WIFEXITED(ending);
		int status = has_exited && WEXITSTATUS(ending) <= EXIT_USAGE ? WEXITSTATUS(ending)
									     : EXIT_INCOMPLETE;

		outcome.lost_reader = WIFSIGNALED(ending) && WTERMSIG(ending) == SIGPIPE;
		outcome.was_stopped |= !has_exited && !outcome.lost_reader;
		if (WIFSIGNALED(ending))
			report_signal(stage, WTERMSIG(ending));
		if (status > outcome.status)
			outcome.status = status;
	}
	return outcome;
}

int pipeline_run(struct pipeline *pipeline, struct streams streams)
{
	pipeline_start(pipeline, streams);
	struct outcome outcome = pipeline_wait(pipeline);

	if (outcome.lost_reader)
		raise(SIGPIPE);
	return outcome.status;
}

static void print_word(const char *word)
{
	static const char plain[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
				    "0123456789%+,-./:=@_";

	if (*word && !word[strspn(word, plain)]) {
		fputs(word, stdout);
		return;
	}
	putchar('\'');
	for (; *word; word++) {
		if (*word == '\'')
			fputs("'\\'", stdout);
		putchar(*word);
	}
	putchar('\'');
}

void pipeline_print(const struct pipeline *pipeline)
{
	for (size_t i = 0; i < pipeline->count; i++) {
		const struct command *stage = &pipeline->stages[i].command;

		if (i)
			fputs(" | ", stdout);
		for (size_t j = 0; j < stage->count; j++) {
			if (j)
				putchar(' ');
			print_word(stage->words[j]);
		}
	}
	putchar('\n');
	if (fflush(stdout) != 0)
		diag_error(NOWHERE, "cannot write to standard output: %s", strerror(errno));
}

void pipeline_free(struct pipeline *pipeline)
{
	for (size_t i = 0; i < pipeline->count; i++)
		command_free(&pipeline->stages[i].command);
	free(pipeline->stages);
	free(pipeline->own_directory);
	*pipeline = (struct pipeline){0};
}

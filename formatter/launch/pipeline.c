#define _DEFAULT_SOURCE /* for vfork */

#include "formatter/launch/pipeline.h"

#include "common/base/buffer.h"
#include "common/base/diag.h"
#include "common/system/search_path.h"
#include "formatter/launch/restraint.h"

#include <errno.h>
#include <fcntl.h>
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

	search_path_add_list(&path, getenv("PATH"));
	char *program = search_path_find(&path, name);

	search_path_free(&path);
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
	return (struct pipeline){.stages = pipeline->stages + from, .count = to - from};
}

static void open_pipe(int ends[2])
{
	if (pipe(ends) != 0)
		diag_fatal(NOWHERE, "cannot make a pipe: %s", strerror(errno));
	fcntl(ends[0], F_SETFD, FD_CLOEXEC);
	fcntl(ends[1], F_SETFD, FD_CLOEXEC);
}

/* Returns only the errno of a failure. */
static int become(const struct stage *stage, struct streams streams)
{
	const int sources[] = {streams.input, streams.output, streams.messages};

	for (int target = 0; target < (int)COUNT_OF(sources); target++) {
		if (sources[target] != target && dup2(sources[target], target) < 0)
			return errno;
	}
	if (!stage->permission || restraint_forbid_processes())
		execv(stage->command.words[0], stage->command.words);
	return errno;
}

/*
 * The process, or 0 after an error. posix_spawn would spend 130 system calls on each to reset
 * signal handlers, of which we have none.
 */
static pid_t start(const struct stage *stage, struct streams streams)
{
	volatile int failure = 0;
	/* NOLINTBEGIN(clang-analyzer-*.vfork,clang-analyzer-unix.Vfork) */
	pid_t process = vfork();

	if (process == 0) {
		failure = become(stage, streams);
		_exit(EXIT_INCOMPLETE);
	}
	/* NOLINTEND(clang-analyzer-*.vfork,clang-analyzer-unix.Vfork) */
	if (process < 0 || failure)
		diag_error(NOWHERE, "cannot run %s: %s", stage->command.words[0],
			   strerror(process < 0 ? errno : failure));
	return process < 0 ? 0 : process;
}

static void start_all(const struct pipeline *pipeline, struct streams streams, pid_t *processes)
{
	int input = streams.input;

	for (size_t i = 0; i < pipeline->count; i++) {
		bool last = i + 1 == pipeline->count;
		int ends[2] = {-1, streams.output};

		if (!last)
			open_pipe(ends);
		processes[i] = start(&pipeline->stages[i],
				     (struct streams){input, ends[1], streams.messages});
		if (i > 0)
			close(input);
		if (!last)
			close(ends[1]);
		input = ends[0];
	}
}

/* A stage that SIGPIPE ends has only lost its reader, whose own failure is the one to report. */
static int await(const struct stage *stage, pid_t process, bool *cut_off)
{
	int status = 0;

	*cut_off = false;
	if (!process)
		return EXIT_INCOMPLETE;
	while (waitpid(process, &status, 0) < 0) {
		if (errno != EINTR)
			diag_fatal(NOWHERE, "cannot wait for %s: %s", stage->command.words[0],
				   strerror(errno));
	}
	if (WIFEXITED(status))
		return WEXITSTATUS(status) > EXIT_USAGE ? EXIT_INCOMPLETE : WEXITSTATUS(status);
	*cut_off = WTERMSIG(status) == SIGPIPE;
	if (WTERMSIG(status) == SIGSYS && stage->permission)
		diag_error(NOWHERE,
			   "%s was stopped, since the document has it run a command; if you trust "
			   "the document, give %s",
			   stage->command.words[0], stage->permission);
	else if (!*cut_off)
		diag_error(NOWHERE, "%s was stopped: %s", stage->command.words[0],
			   strsignal(WTERMSIG(status)));
	return EXIT_INCOMPLETE;
}

int pipeline_run(const struct pipeline *pipeline, struct streams streams)
{
	pid_t *processes = memory_new(pipeline->count, sizeof(*processes));
	int worst = EXIT_WHOLE;
	bool cut_off = false;

	/* A caller that ignores SIGCHLD would leave us no statuses to collect. */
	signal(SIGCHLD, SIG_DFL);
	start_all(pipeline, streams, processes);
	for (size_t i = 0; i < pipeline->count; i++) {
		int status = await(&pipeline->stages[i], processes[i], &cut_off);

		worst = status > worst ? status : worst;
	}
	free(processes);
	if (cut_off)
		raise(SIGPIPE);
	return worst;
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

/* Commands joined by pipes, started directly and with no shell. */
#ifndef FORMATTER_LAUNCH_PIPELINE_H
#define FORMATTER_LAUNCH_PIPELINE_H

#include "common/base/command.h"

#include <stdbool.h>
#include <stddef.h>
#include <unistd.h>

struct stage {
	struct command command;
	const char *permission; /* the option without which it may start no process, or NULL */
};

/* A zeroed struct is an empty pipeline. */
struct pipeline {
	struct stage *stages;
	size_t count;
	size_t capacity;
	char *own_directory;
};

/* The descriptors that a pipeline reads, writes and reports on. */
struct streams {
	int input, output, messages;
};

#define STANDARD_STREAMS ((struct streams){STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})

/* Each adds a stage and returns it for its arguments, valid until the next stage is added. */
struct command *pipeline_add_own(struct pipeline *pipeline, const char *name);

/* Another project's program, along PATH. NULL after an error that names it and its `package`. */
struct command *pipeline_add_system(struct pipeline *pipeline, const char *name,
				    const char *package);

/* Stops the last stage if it starts a process, with a message that names `permission`. */
void pipeline_restrain_last(struct pipeline *pipeline, const char *permission);

/* Stages `from` up to `to` as a pipeline, which borrows them and is not to be freed. */
struct pipeline pipeline_part(const struct pipeline *pipeline, size_t from, size_t to);

/*
 * Runs every stage to its end, and returns the worst of their statuses as one of diag.h's.
 * If the reader of the output goes away, this program ends by SIGPIPE, as a filter should.
 */
int pipeline_run(const struct pipeline *pipeline, struct streams streams);

/* Writes the pipeline to standard output as a shell would read it. */
void pipeline_print(const struct pipeline *pipeline);

void pipeline_free(struct pipeline *pipeline);

#endif

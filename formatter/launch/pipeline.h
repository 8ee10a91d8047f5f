/* Commands joined by pipes, started directly and with no shell. */
#ifndef FORMATTER_LAUNCH_PIPELINE_H
#define FORMATTER_LAUNCH_PIPELINE_H

#include "common/base/command.h"
#include "common/system/process.h"

struct stage {
	struct command command;
	const char *permission; /* the option without which it may start no process, or NULL */
	pid_t process;          /* while it runs */
	bool keeps_apart;       /* from the core of the stage before it, until that has ended */
};

/* A zeroed struct is an empty pipeline. */
struct pipeline {
	struct stage *stages;
	size_t count;
	size_t capacity;
	char *own_directory;
	const char *directory; /* that the stages run in; or NULL */
};

struct outcome {
	int status;       /* the worst of the stages', as one of diag.h's */
	bool was_stopped; /* a signal ended one, so what came out may be cut off */
	bool lost_reader; /* the last was ended by SIGPIPE */
};

/* Each adds a stage and returns it for its arguments, valid until the next stage is added. */
struct command *pipeline_add_own(struct pipeline *pipeline, const char *name);

/*
 * Another project's program, along GROFF_BIN_PATH and PATH. NULL after an error that names it and
 * its `package`.
 */
struct command *pipeline_add_system(struct pipeline *pipeline, const char *name,
				    const char *package);

/* Stops the last stage if it starts a process, with a message that names `permission`. */
void pipeline_restrain_last(struct pipeline *pipeline, const char *permission);

/* Stages `from` up to `to` as a pipeline, which borrows them and is not to be freed. */
struct pipeline pipeline_part(const struct pipeline *pipeline, size_t from, size_t to);

void pipeline_start(struct pipeline *pipeline, struct streams streams);
struct outcome pipeline_wait(struct pipeline *pipeline);

/*
 * Runs every stage to its end, and returns the status. If the reader of the output goes away, this
 * program ends by SIGPIPE, as a filter should.
 */
int pipeline_run(struct pipeline *pipeline, struct streams streams);

/* Writes the pipeline to standard output as a shell would read it. */
void pipeline_print(const struct pipeline *pipeline);

void pipeline_free(struct pipeline *pipeline);

#endif

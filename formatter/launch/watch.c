#include "formatter/launch/watch.h"

#include "common/base/diag.h"
#include "common/system/file_time.h"
#include "formatter/launch/build.h"
#include "formatter/launch/dependencies.h"
#include "formatter/launch/source.h"

#include <stdlib.h>
#include <sys/wait.h>
#include <time.h>

static void pause_briefly(void)
{
	nanosleep(&(struct timespec){.tv_nsec = 100000000}, NULL);
}

/* Files are followed by name, since many editors save by renaming a new file over the old. */
static void describe(const struct command *paths, struct buffer *description)
{
	description->length = 0;
	for (size_t i = 0; i < paths->count; i++) {
		struct stat status = {0};

		stat(paths->words[i], &status);
		struct timespec changed = file_time_changed(&status);

		buffer_printf(description, "%ju %jd %jd.%ld\n", (uintmax_t)status.st_ino,
			      (intmax_t)status.st_size, (intmax_t)changed.tv_sec, changed.tv_nsec);
	}
}

static bool differ(struct buffer *a, struct buffer *b)
{
	return strcmp(buffer_string(a), buffer_string(b)) != 0;
}

/* Returns once the files have changed and then stayed as they are for a moment. */
static void await_change(const struct command *paths)
{
	struct buffer before = {0};
	struct buffer now = {0};
	bool has_changed = false;

	describe(paths, &now);
	do {
		before.length = 0;
		buffer_add(&before, now.bytes, now.length);
		pause_briefly();
		describe(paths, &now);
		has_changed |= differ(&before, &now);
	} while (!has_changed || differ(&before, &now));
	buffer_free(&before);
	buffer_free(&now);
}

/* Each build has a process of its own, so that a fatal error ends only that. */
static int build_apart(const struct job *job, struct command *paths)
{
	FILE *inputs = dependencies_open();

	for (size_t i = 0; i < job->files.count; i++)
		dependencies_add(inputs, job->files.words[i]);
	pid_t process = process_fork();

	if (!process)
		exit(build_document(job, inputs));
	int ending = process_wait(process);

	command_free(paths);
	dependencies_read(inputs, paths);
	fclose(inputs);
	return WIFEXITED(ending) ? WEXITSTATUS(ending) : EXIT_INCOMPLETE;
}

/* A file that could not be found may yet appear, which changes its directory. */
static void add_directories(const struct job *job, struct command *paths)
{
	command_add(paths, ".");
	for (size_t i = 0; i < job->include_path.count; i++)
		command_add(paths, job->include_path.directories[i]);
}

/* Whether a file was saved while the build ran, and so perhaps after the build had read it. */
static bool changed_since(const struct command *paths, struct timespec start)
{
	for (size_t i = 0; i < paths->count; i++) {
		struct stat status;

		if (stat(paths->words[i], &status) != 0)
			continue;
		struct timespec changed = file_time_changed(&status);

		if (changed.tv_sec <= time(NULL) &&
		    (changed.tv_sec != start.tv_sec ? changed.tv_sec > start.tv_sec
						    : changed.tv_nsec > start.tv_nsec))
			return true;
	}
	return false;
}

void watch_document(const struct job *job)
{
	struct command paths = {0};

	for (;;) {
		struct timespec start;

		clock_gettime(CLOCK_REALTIME, &start);
		int status = build_apart(job, &paths);

		if (status == EXIT_USAGE)
			exit(status);
		diag_note(NOWHERE, "%s; waiting for a change", status ? "failed" : "done");
		if (changed_since(&paths, start)) {
			pause_briefly();
			continue;
		}
		if (status)
			add_directories(job, &paths);
		await_change(&paths);
	}
}

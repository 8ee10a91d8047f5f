#include "drivers/picture/converter.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdbool.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

extern char **environ;

enum { MOST_SECONDS = 30, MOST_MEGABYTES = 256, BLOCK = 64 * 1024 };

/* How the child says that the program did not start, as a shell would. */
enum { EXIT_CANNOT_START = 126, EXIT_NOT_FOUND = 127 };

/* To be freed; NULL with errno set. */
static char *make_directory(void)
{
	const char *parents[] = {getenv("TMPDIR"), "/tmp"};
	struct buffer name = {0};

	for (size_t i = 0; i < COUNT_OF(parents); i++) {
		if (!parents[i] || !*parents[i])
			continue;
		name.length = 0;
		buffer_printf(&name, "%s/troff-picture-XXXXXX", parents[i]);
		if (mkdtemp(buffer_string(&name)))
			return buffer_take(&name);
	}
	buffer_free(&name);
	return NULL;
}

/* PostScript cannot make a directory, so there are only files in it. */
static void remove_directory(const char *path)
{
	DIR *directory = opendir(path);

	if (!directory)
		return;
	for (const struct dirent *entry; (entry = readdir(directory));)
		unlinkat(dirfd(directory), entry->d_name, 0);
	closedir(directory);
	rmdir(path);
}

/* Ours, less GS_OPTIONS, which could turn -dSAFER off, and with the private directory. */
static struct command environment_for(const char *directory)
{
	static const char *const dropped[] = {"GS_OPTIONS=", "TMPDIR=", "TEMP=", "TMP="};
	struct command environment = {0};

	for (char **entry = environ; *entry; entry++) {
		bool kept = true;

		for (size_t i = 0; i < COUNT_OF(dropped); i++)
			kept &= strncmp(*entry, dropped[i], strlen(dropped[i])) != 0;
		if (kept)
			command_add(&environment, *entry);
	}
	command_printf(&environment, "TMPDIR=%s", directory);
	return environment;
}

static void lower_limit(int resource, rlim_t most)
{
	struct rlimit limit;

	if (getrlimit(resource, &limit) == 0 && limit.rlim_cur > most)
		setrlimit(resource, &(struct rlimit){most, most});
}

/* The limits hold even if the driver is killed. dpng has threads, so nothing here may allocate. */
static _Noreturn void become(const struct command *command, char **environment, int input,
			     int output)
{
	int nowhere = open("/dev/null", O_WRONLY | O_CLOEXEC);

	if (dup2(input, STDIN_FILENO) < 0 || dup2(output, STDOUT_FILENO) < 0 || nowhere < 0 ||
	    dup2(nowhere, STDERR_FILENO) < 0)
		_exit(EXIT_CANNOT_START);
	lower_limit(RLIMIT_CPU, (rlim_t)2 * MOST_SECONDS);
	lower_limit(RLIMIT_FSIZE, (rlim_t)MOST_MEGABYTES * 1024 * 1024);
	lower_limit(RLIMIT_CORE, 0);
	environ = environment;
	execvp(command->words[0], command->words);
	_exit(errno == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_START);
}

/* Returns the child, whose output is to be read from `*output`; or -1 with errno set. */
static pid_t start(const struct command *command, const char *directory, int input, int *output)
{
	int ends[2];

	if (pipe(ends) != 0)
		return -1;
	struct command environment = environment_for(directory);
	pid_t child = fork();

	if (!child) {
		close(ends[0]);
		become(command, environment.words, input, ends[1]);
	}
	command_free(&environment);
	close(ends[1]);
	if (child < 0)
		close(ends[0]);
	*output = ends[0];
	return child;
}

static time_t seconds_now(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec;
}

/* Reads to the end, unless a limit comes first. */
static bool collect(int descriptor, struct buffer *output)
{
	struct pollfd source = {.fd = descriptor, .events = POLLIN};
	time_t deadline = seconds_now() + MOST_SECONDS;
	size_t most = output->length + (size_t)MOST_MEGABYTES * 1024 * 1024;

	while (seconds_now() < deadline && output->length <= most) {
		if (poll(&source, 1, 1000) <= 0)
			continue;

		ssize_t count = read(descriptor, buffer_room(output, BLOCK), BLOCK);

		if (count <= 0)
			return true;
		output->length += (size_t)count;
	}
	return false;
}

static enum conversion await(pid_t child, int descriptor, const char *title, struct buffer *output,
			     struct buffer *fault)
{
	size_t before = output->length;
	bool whole = collect(descriptor, output);
	int status = 0;

	if (!whole)
		kill(child, SIGKILL);
	close(descriptor);
	waitpid(child, &status, 0);
	int code = WIFEXITED(status) ? WEXITSTATUS(status) : -1;

	if (!whole)
		buffer_printf(fault, "%s went past the limit of %d seconds and %d MB of output",
			      title, MOST_SECONDS, MOST_MEGABYTES);
	else if (code == 0 && output->length > before)
		return CONVERSION_DONE;
	else if (code == EXIT_NOT_FOUND)
		buffer_printf(fault, "it needs %s, which is not installed", title);
	else if (code == EXIT_CANNOT_START)
		buffer_printf(fault, "cannot start %s", title);
	else
		buffer_printf(fault, "%s finds an error in it", title);
	return code == EXIT_NOT_FOUND ? CONVERTER_NOT_INSTALLED : CONVERSION_FAILED;
}

enum conversion converter_run(const struct command *command, const char *title, const char *path,
			      struct buffer *output, struct buffer *fault)
{
	enum conversion result = CONVERSION_FAILED;
	int input = open(path, O_RDONLY);

	if (input < 0) {
		buffer_add_string(fault, strerror(errno));
		return result;
	}
	char *directory = make_directory();
	int descriptor = -1;
	pid_t child = directory ? start(command, directory, input, &descriptor) : -1;

	if (child < 0)
		buffer_printf(fault, "cannot start %s: %s", title, strerror(errno));
	else
		result = await(child, descriptor, title, output, fault);
	if (directory)
		remove_directory(directory);
	free(directory);
	close(input);
	return result;
}

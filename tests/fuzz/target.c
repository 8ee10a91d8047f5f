/*
 * Makes a libFuzzer target of any of our programs, whose main has been renamed. The programs end
 * by exit() and own their process, so each input runs in a child, which hands back its coverage.
 *
 * FUZZ_COMMAND is the command line. The input is cut at form feeds into the files that FUZZ_FILES
 * names, in the current directory.
 */
#include "common/buffer.h"
#include "common/diag.h"

#include <errno.h>
#include <fcntl.h>
#include <sanitizer/common_interface_defs.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

enum { PATIENCE_SECONDS = 60 };

struct words {
	char **items; /* ended by NULL */
	size_t count;
	size_t capacity;
};

int fuzzed_main(int argc, char **argv);
extern uint8_t __start___sancov_cntrs[], __stop___sancov_cntrs[];

static struct words command, files;
static uint8_t *shared_counters;

static size_t counter_count(void)
{
	return __stop___sancov_cntrs - __start___sancov_cntrs;
}

static struct words words_of(const char *variable)
{
	struct words words = {0};

	if (!getenv(variable))
		diag_fatal(NOWHERE, "%s is not set; start fuzzers with ./dev fuzz", variable);
	for (char *word = strtok(string_copy(getenv(variable)), " ");; word = strtok(NULL, " ")) {
		RESERVE(words.items, words.capacity, words.count + 1);
		words.items[words.count] = word;
		if (!word)
			return words;
		words.count++;
	}
}

static void prepare(void)
{
	int zeros = open("/dev/zero", O_RDWR);

	diag_set_program("fuzz");
	command = words_of("FUZZ_COMMAND");
	files = words_of("FUZZ_FILES");
	shared_counters = mmap(NULL, counter_count(), PROT_READ | PROT_WRITE, MAP_SHARED, zeros, 0);
	if (shared_counters == MAP_FAILED)
		diag_fatal(NOWHERE, "cannot share memory: %s", strerror(errno));
	close(zeros);
}

static void write_files(const uint8_t *data, size_t size)
{
	for (size_t i = 0; i < files.count; i++) {
		const uint8_t *cut = i + 1 < files.count ? memchr(data, '\f', size) : NULL;
		size_t length = cut ? (size_t)(cut - data) : size;
		FILE *file = fopen(files.items[i], "wb");

		if (!file || fwrite(data, 1, length, file) != length || fclose(file) != 0)
			diag_fatal(NOWHERE, "cannot write %s: %s", files.items[i], strerror(errno));
		data += length + (cut != NULL);
		size -= length + (cut != NULL);
	}
}

/* The sanitizer would take the bytes between the counters of two files for an overflow. */
__attribute__((no_sanitize("address", "coverage"))) static void
copy_counters(volatile uint8_t *to, const uint8_t *from, size_t count)
{
	for (size_t i = 0; i < count; i++)
		to[i] = from[i];
}

/* Ends the child before libFuzzer's own handler can object to its exit. */
static void hand_back_coverage(void)
{
	copy_counters(shared_counters, __start___sancov_cntrs, counter_count());
	_exit(0);
}

static _Noreturn void run_program(void)
{
	int nowhere = open("/dev/null", O_RDWR);

	__sanitizer_set_report_fd((void *)(intptr_t)dup(STDERR_FILENO));
	for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++)
		dup2(nowhere, descriptor);
	signal(SIGALRM, SIG_DFL);
	alarm(PATIENCE_SECONDS);
	atexit(hand_back_coverage);
	exit(fuzzed_main((int)command.count, command.items));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	int status;

	if (!shared_counters)
		prepare();
	write_files(data, size);
	pid_t child = fork();

	if (child < 0)
		diag_fatal(NOWHERE, "cannot start a process: %s", strerror(errno));
	if (child == 0)
		run_program();
	while (waitpid(child, &status, 0) < 0 && errno == EINTR)
		continue;
	if (status != 0) {
		diag_error(NOWHERE, "%s %s", command.items[0],
			   WIFSIGNALED(status) ? strsignal(WTERMSIG(status)) : "met a sanitizer");
		abort();
	}
	copy_counters(__start___sancov_cntrs, shared_counters, counter_count());
	return 0;
}

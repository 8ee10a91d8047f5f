/*
 * A libFuzzer target for any of our programs. FUZZ_MODULE is the program and FUZZ_COMMAND its
 * command line. The input is cut at form feeds into the files that FUZZ_FILES names.
 */
#include "common/base/command.h"
#include "common/base/diag.h"
#include "common/base/memory.h"
#include "tests/fuzz/program.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

static struct command command, files;

static char *setting(const char *variable)
{
	if (!getenv(variable))
		diag_fatal(NOWHERE, "%s is not set; start fuzzers with ./dev fuzz", variable);
	return getenv(variable);
}

static void add_words(struct command *words, const char *text)
{
	char *copy = string_copy(text);

	for (char *word = strtok(copy, " "); word; word = strtok(NULL, " "))
		command_add(words, word);
	free(copy);
}

int LLVMFuzzerInitialize(void)
{
	diag_set_program("fuzz");
	add_words(&command, setting("FUZZ_COMMAND"));
	add_words(&files, setting("FUZZ_FILES"));
	program_load(setting("FUZZ_MODULE"));
	return 0;
}

/* Written over and then cut short: a file system flushes a file that was emptied first. */
static void write_file(const char *path, const uint8_t *data, size_t length)
{
	int file = open(path, O_WRONLY | O_CREAT, 0666);

	if (file < 0 || write(file, data, length) != (ssize_t)length ||
	    ftruncate(file, (off_t)length) != 0 || close(file) != 0)
		diag_fatal(NOWHERE, "cannot write %s: %s", path, strerror(errno));
}

/* What the font libraries hold at a program's end piles up here. run.sh then starts us afresh. */
static void retire_when_large(void)
{
	enum { MOST_KILOBYTES = 3 << 20 };
	struct rusage usage;

	if (getrusage(RUSAGE_SELF, &usage) == 0 && usage.ru_maxrss > MOST_KILOBYTES)
		raise(SIGUSR1);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	for (size_t i = 0; i < files.count; i++) {
		const uint8_t *cut = i + 1 < files.count ? memchr(data, '\f', size) : NULL;
		size_t length = cut ? (size_t)(cut - data) : size;

		write_file(files.words[i], data, length);
		data += length + (cut != NULL);
		size -= length + (cut != NULL);
	}
	program_run((int)command.count, command.words);
	retire_when_large();
	return 0;
}

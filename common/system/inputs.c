#include "common/system/inputs.h"

#include "common/base/memory.h"

#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct input {
	dev_t device;
	ino_t number;
	struct input *older;
};

static _Atomic(struct input *) newest;

static bool is_noted(const struct stat *status)
{
	for (const struct input *input = newest; input; input = input->older) {
		if (input->number == status->st_ino && input->device == status->st_dev)
			return true;
	}
	return false;
}

void inputs_note(const char *path, const struct stat *status)
{
	if (!S_ISREG(status->st_mode) || is_noted(status))
		return;
	struct input *input = memory_new(1, sizeof *input);
	const char *list = getenv(INPUTS_VARIABLE);

	*input = (struct input){status->st_dev, status->st_ino, newest};
	while (!atomic_compare_exchange_weak(&newest, &input->older, input))
		continue;
	/* A list that cannot be written is the launcher's loss, and no reason to stop. */
	if (list && write((int)strtol(list, NULL, 10), path, strlen(path) + 1) < 0)
		return;
}

void inputs_note_open(const char *path, int descriptor)
{
	struct stat status;

	if (descriptor != STDIN_FILENO && fstat(descriptor, &status) == 0)
		inputs_note(path, &status);
}

bool inputs_include(const char *path)
{
	struct stat status;

	return stat(path, &status) == 0 && is_noted(&status);
}

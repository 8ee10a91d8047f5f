#include "common/system/scratch.h"

#include "common/base/buffer.h"
#include "common/base/diag.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

char *scratch_folder(void)
{
	const char *const places[] = {getenv("GROFF_TMPDIR"), getenv("TMPDIR"), "/tmp"};
	struct buffer path = {0};

	for (size_t i = 0; i < COUNT_OF(places); i++) {
		char *place = places[i] ? realpath(places[i], NULL) : NULL;

		if (!place)
			continue;
		path.length = 0;
		buffer_printf(&path, "%s/troff-XXXXXX", place);
		free(place);
		if (mkdtemp(buffer_string(&path)))
			return buffer_take(&path);
	}
	diag_fatal(NOWHERE, "cannot make a temporary folder in TMPDIR or /tmp: %s",
		   strerror(errno));
}

void scratch_remove_folder(const char *folder)
{
	DIR *listing = opendir(folder);

	if (!listing)
		return;
	for (const struct dirent *entry; (entry = readdir(listing));)
		unlinkat(dirfd(listing), entry->d_name, 0);
	closedir(listing);
	rmdir(folder);
}

static int open_nameless(void)
{
#ifdef HAVE_MEMFD_CREATE
	int in_memory = memfd_create("troff", MFD_CLOEXEC);

	if (in_memory >= 0)
		return in_memory;
#endif
	char *folder = scratch_folder();
	struct buffer path = {0};

	buffer_printf(&path, "%s/file", folder);
	int descriptor = open(buffer_string(&path), O_RDWR | O_CREAT | O_CLOEXEC, 0600);

	scratch_remove_folder(folder);
	buffer_free(&path);
	free(folder);
	return descriptor;
}

FILE *scratch_open(void)
{
	int descriptor = open_nameless();
	FILE *file = descriptor < 0 ? NULL : fdopen(descriptor, "w+");

	if (!file)
		diag_fatal(NOWHERE, "cannot make a temporary file: %s", strerror(errno));
	return file;
}

int scratch_rewind(FILE *file)
{
	/* The stream may move only within its buffer, so the descriptor is moved as well. */
	if (ferror(file) || fseek(file, 0, SEEK_SET) != 0 || fflush(file) != 0 ||
	    lseek(fileno(file), 0, SEEK_SET) != 0)
		diag_fatal(NOWHERE, "cannot write a temporary file: %s", strerror(errno));
	return fileno(file);
}

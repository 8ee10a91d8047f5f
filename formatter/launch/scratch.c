#include "formatter/launch/scratch.h"

#include "common/base/buffer.h"
#include "common/base/diag.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

FILE *scratch_open(void)
{
	const char *directory = getenv("TMPDIR");
	struct buffer path = {0};

	if (!directory || !*directory)
		directory = "/tmp";
	buffer_printf(&path, "%s/roff-XXXXXX", directory);
	int descriptor = mkstemp(buffer_string(&path));
	FILE *file = descriptor < 0 ? NULL : fdopen(descriptor, "w+");

	if (!file)
		diag_fatal(NOWHERE, "cannot make a temporary file in %s: %s", directory,
			   strerror(errno));
	fcntl(descriptor, F_SETFD, FD_CLOEXEC);
	unlink(buffer_string(&path));
	buffer_free(&path);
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

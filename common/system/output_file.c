#include "common/system/output_file.h"

#include "common/base/buffer.h"
#include "common/base/diag.h"
#include "common/system/inputs.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { NAME_ATTEMPTS = 100, PATTERN_WIDTH_DIGITS = 2 };

static void release(struct output_file *file)
{
	free(file->path);
	free(file->temporary);
	*file = (struct output_file){.descriptor = -1};
}

static void report(const struct output_file *file, int failure)
{
	if (file->path)
		diag_error(NOWHERE, "cannot write '%s': %s", file->path, strerror(failure));
	else
		diag_error(NOWHERE, "cannot write to standard output: %s", strerror(failure));
}

/*
 * A file with no name is not left behind when the program is interrupted. Returns -1 where there
 * are no such files, or no /proc through which to name one in the end.
 */
static int open_nameless(const char *path)
{
#if defined(HAVE_O_TMPFILE) && defined(HAVE_PROC_SELF)
	if (access("/proc/self/fd", X_OK) != 0)
		return -1;
	const char *slash = strrchr(path, '/');
	char *directory =
		slash ? string_copy_part(path, (size_t)(slash - path) + 1) : string_copy(".");
	int descriptor = open(directory, O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);

	free(directory);
	return descriptor;
#else
	(void)path;
	return -1;
#endif
}

/* Gives the nameless file the name, or if there is none makes a file of that name. */
static bool claim_name(struct output_file *file, const char *name)
{
	char nameless[sizeof "/proc/self/fd/-2147483648"];

	if (file->descriptor < 0) {
		file->descriptor = open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
		return file->descriptor >= 0;
	}
	snprintf(nameless, sizeof nameless, "/proc/self/fd/%d", file->descriptor);
	return linkat(AT_FDCWD, nameless, AT_FDCWD, name, AT_SYMLINK_FOLLOW) == 0;
}

/* False with errno set. Not mkstemp, whose mode could be put right only by changing the umask. */
static bool name_temporary(struct output_file *file)
{
	struct buffer name = {0};
	int failure = EEXIST;

	for (int attempt = 0; attempt < NAME_ATTEMPTS && failure == EEXIST; attempt++) {
		name.length = 0;
		buffer_printf(&name, "%s.%ld-%d.part", file->path, (long)getpid(), attempt);
		failure = claim_name(file, buffer_string(&name)) ? 0 : errno;
	}
	if (failure)
		buffer_free(&name);
	else
		file->temporary = buffer_take(&name);
	errno = failure;
	return !failure;
}

/* A symbolic link stays one, and a replaced file keeps its permissions. */
static void open_path(struct output_file *file, const char *path)
{
	struct stat status;
	struct stat link_status;
	bool exists = stat(path, &status) == 0;

	if (exists && !S_ISREG(status.st_mode)) {
		file->path = string_copy(path);
		file->descriptor = open(path, O_WRONLY | O_CLOEXEC);
		return;
	}
	if (exists && lstat(path, &link_status) == 0 && S_ISLNK(link_status.st_mode))
		file->path = realpath(path, NULL);
	if (!file->path)
		file->path = string_copy(path);
	file->descriptor = open_nameless(file->path);
	file->nameless = file->descriptor >= 0;
	if (!file->nameless)
		name_temporary(file);
	if (exists && file->descriptor >= 0)
		fchmod(file->descriptor, status.st_mode & 0777);
}

bool output_file_open(struct output_file *file, const char *path, bool binary)
{
	*file = (struct output_file){.descriptor = STDOUT_FILENO};
	if (path && strcmp(path, "-") != 0 && strcmp(path, "/dev/stdout") != 0)
		open_path(file, path);
	if (file->descriptor < 0) {
		report(file, errno);
		release(file);
		return false;
	}
	if (binary && isatty(file->descriptor)) {
		diag_error(NOWHERE, "will not write binary data to a terminal; "
				    "use --output or redirect standard output");
		output_file_abandon(file);
		return false;
	}
	return true;
}

bool output_file_write(struct output_file *file, const void *bytes, size_t length)
{
	for (size_t done = 0; done < length && !file->failure;) {
		ssize_t written =
			write(file->descriptor, (const char *)bytes + done, length - done);

		if (written >= 0)
			done += (size_t)written;
		else if (errno != EINTR)
			file->failure = errno;
	}
	return !file->failure;
}

bool output_file_close(struct output_file *file)
{
	int failure = file->failure;

	if ((file->nameless || file->temporary) && inputs_include(file->path)) {
		diag_error(NOWHERE, "will not replace '%s', which this run has read", file->path);
		output_file_abandon(file);
		return false;
	}
	if (file->nameless && !failure && !name_temporary(file))
		failure = errno;
	if (file->path && close(file->descriptor) != 0 && !failure)
		failure = errno;
	if (file->temporary && !failure && rename(file->temporary, file->path) != 0)
		failure = errno;
	if (file->temporary && failure)
		unlink(file->temporary);
	if (failure)
		report(file, failure);
	release(file);
	return !failure;
}

void output_file_abandon(struct output_file *file)
{
	if (file->path)
		close(file->descriptor);
	if (file->temporary)
		unlink(file->temporary);
	release(file);
}

/* The length of the `%d` or `%03d` at `percent`, or 0. */
static size_t conversion_length(const char *percent)
{
	size_t zeros = percent[1] == '0';
	size_t digits = strspn(percent + 1 + zeros, "0123456789");

	if (digits > PATTERN_WIDTH_DIGITS || percent[1 + zeros + digits] != 'd')
		return 0;
	return zeros + digits + 2;
}

int output_pattern_count(const char *pattern)
{
	int count = 0;

	for (; (pattern = strchr(pattern, '%')); pattern += 2) {
		if (pattern[1] == '%')
			continue;
		if (!conversion_length(pattern))
			return -1;
		count++;
	}
	return count;
}

char *output_pattern_expand(const char *pattern, long number)
{
	struct buffer name = {0};

	while (*pattern) {
		size_t length = *pattern == '%' ? conversion_length(pattern) : 0;

		if (length) {
			int width = (int)strtol(pattern + 1, NULL, 10);

			buffer_printf(&name, pattern[1] == '0' ? "%0*ld" : "%*ld", width, number);
			pattern += length;
		} else {
			buffer_add_byte(&name, *pattern);
			pattern += pattern[0] == '%' && pattern[1] == '%' ? 2 : 1;
		}
	}
	return buffer_take(&name);
}

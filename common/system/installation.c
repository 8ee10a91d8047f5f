#include "common/system/installation.h"

#include "common/base/buffer.h"
#include "common/base/cli.h"

#include <limits.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#if defined(HAVE_NS_GET_EXECUTABLE_PATH)
#include <mach-o/dyld.h>
#elif defined(HAVE_KERN_PROC_PATHNAME)
#include <sys/sysctl.h>
#endif

/* NULL where the system cannot say, as in a chroot with no /proc. */
static char *ask_system(void)
{
#if defined(HAVE_PROC_SELF)
	char path[PATH_MAX];
	ssize_t length = readlink("/proc/self/exe", path, sizeof path);

	return length > 0 ? string_copy_part(path, (size_t)length) : NULL;
#elif defined(HAVE_NS_GET_EXECUTABLE_PATH)
	char path[PATH_MAX];

	return _NSGetExecutablePath(path, &(uint32_t){sizeof path}) ? NULL : realpath(path, NULL);
#elif defined(HAVE_KERN_PROC_PATHNAME)
	int question[] = {CTL_KERN, KERN_PROC, KERN_PROC_PATHNAME, -1};
	char path[PATH_MAX];
	size_t size = sizeof path;

	return sysctl(question, COUNT_OF(question), path, &size, NULL, 0) ? NULL
									  : realpath(path, NULL);
#else
	return NULL;
#endif
}

static char *resolve_executable(const char *path)
{
	struct stat status;

	if (stat(path, &status) != 0 || !S_ISREG(status.st_mode) || access(path, X_OK) != 0)
		return NULL;
	return realpath(path, NULL);
}

/* Repeats the search that the shell made. An empty entry of PATH is the working directory. */
static char *find_command(const char *name)
{
	struct buffer candidate = {0};
	char *found = NULL;

	if (strchr(name, '/'))
		return resolve_executable(name);
	for (const char *list = getenv("PATH"); list && !found;) {
		int length = (int)strcspn(list, ":");

		candidate.length = 0;
		buffer_printf(&candidate, "%.*s%s%s", length, list, length ? "/" : "", name);
		found = resolve_executable(buffer_string(&candidate));
		list = list[length] ? list + length + 1 : NULL;
	}
	buffer_free(&candidate);
	return found;
}

char *installation_program(void)
{
	char *path = ask_system();

	return path || !cli_invocation() ? path : find_command(cli_invocation());
}

void installation_add_prefixed(struct search_path *path, const char *const *names, size_t count)
{
	struct search_path prefixes = {0};
	struct buffer joined = {0};

	search_path_add_list(&prefixes, PACKAGE_PREFIXES);
	for (size_t i = 0; i < prefixes.count * count; i++) {
		joined.length = 0;
		buffer_printf(&joined, "%s/%s", prefixes.directories[i / count], names[i % count]);
		search_path_add(path, buffer_string(&joined));
	}
	buffer_free(&joined);
	search_path_free(&prefixes);
}

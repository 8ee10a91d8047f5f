#include "common/system/library.h"

#include "common/base/buffer.h"
#include "common/system/installation.h"

#include <dlfcn.h>

/* Why the last call failed. Like dlerror's own text, it belongs to the process. */
static struct buffer failure;

static void note_failure(void)
{
	const char *error = dlerror();

	failure.length = 0;
	buffer_add_string(&failure, error ? error : "a library is missing");
}

/* The dynamic linker of macOS, for one, does not look where the package manager installs. */
static void *open_under_prefixes(const char *file)
{
	struct search_path folders = {0};
	struct buffer path = {0};
	void *library = NULL;

	installation_add_prefixed(&folders, (const char *[]){"lib"}, 1);
	for (size_t i = 0; i < folders.count && !library; i++) {
		path.length = 0;
		buffer_printf(&path, "%s/%s", folders.directories[i], file);
		library = dlopen(buffer_string(&path), RTLD_LAZY);
	}
	buffer_free(&path);
	search_path_free(&folders);
	return library;
}

void *library_open(const char *name, int version)
{
	struct buffer file = {0};

#if defined(HAVE_SO_VERSIONS)
	buffer_printf(&file, "lib%s.so.%d", name, version);
#elif defined(HAVE_DYLIB_VERSIONS)
	buffer_printf(&file, "lib%s.%d.dylib", name, version);
#else
	/* The name that the linker would take. OpenBSD numbers libraries in a way of its own. */
	(void)version;
	buffer_printf(&file, "lib%s." LIBRARY_SUFFIX, name);
#endif
	void *library = dlopen(buffer_string(&file), RTLD_LAZY);

	if (!library) {
		note_failure();
		library = open_under_prefixes(buffer_string(&file));
	}
	buffer_free(&file);
	return library;
}

void library_find(void **library, const char *name, void *function)
{
	if (!*library)
		return;
	void *address = dlsym(*library, name);

	if (address) {
		memcpy(function, &address, sizeof address);
	} else {
		note_failure();
		*library = NULL;
	}
}

const char *library_error(void)
{
	return buffer_string(&failure);
}

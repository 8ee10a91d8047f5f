#include "common/system/library.h"

#include "common/base/buffer.h"

#include <dlfcn.h>

void *library_open(const char *name, int version)
{
	struct buffer file = {0};

	buffer_printf(&file, "lib%s.so.%d", name, version);
	void *library = dlopen(buffer_string(&file), RTLD_LAZY);

	buffer_free(&file);
	return library;
}

void library_find(void **library, const char *name, void *function)
{
	void *address = *library ? dlsym(*library, name) : NULL;

	if (address)
		memcpy(function, &address, sizeof address);
	else
		*library = NULL;
}

const char *library_error(void)
{
	const char *error = dlerror();

	return error ? error : "a library is missing";
}

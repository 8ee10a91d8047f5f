#include "common/font/font_libraries.h"

#include "common/base/diag.h"

#include <dlfcn.h>
#include <string.h>

/* Does nothing once `library` is NULL, which it becomes at the first function that is missing. */
static void find(void **library, const char *name, void *function)
{
	void *address = *library ? dlsym(*library, name) : NULL;

	if (address)
		memcpy(function, &address, sizeof address);
	else
		*library = NULL;
}

#define FIND(function) find(&library, #function, &libraries->function);

static bool load(struct font_libraries *libraries)
{
	void *library = dlopen("libfontconfig.so.1", RTLD_LAZY);

	FONTCONFIG_FUNCTIONS(FIND)
	library = library ? dlopen("libfreetype.so.6", RTLD_LAZY) : NULL;
	FREETYPE_FUNCTIONS(FIND)
	library = library ? dlopen("libharfbuzz.so.0", RTLD_LAZY) : NULL;
	HARFBUZZ_FUNCTIONS(FIND)
	return library;
}

const struct font_libraries *font_libraries(void)
{
	static struct font_libraries libraries;
	static enum { UNTRIED, LOADED, MISSING } state;

	if (state == UNTRIED) {
		state = load(&libraries) ? LOADED : MISSING;
		if (state == MISSING)
			diag_warning(NOWHERE, "installed fonts cannot be used: %s", dlerror());
	}
	return state == LOADED ? &libraries : NULL;
}

#include "common/font/font_libraries.h"

#include "common/base/diag.h"

#define FIND(function) library_find(&library, #function, &libraries->function);

static bool load(struct font_libraries *libraries)
{
	void *library = library_open("fontconfig", 1);

	FONTCONFIG_FUNCTIONS(FIND)
	library = library ? library_open("freetype", 6) : NULL;
	FREETYPE_FUNCTIONS(FIND)
	library = library ? library_open("harfbuzz", 0) : NULL;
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
			diag_warning(NOWHERE, "installed fonts cannot be used: %s",
				     library_error());
	}
	return state == LOADED ? &libraries : NULL;
}

/* The names given to iconv, and the libraries that are loaded late. */
#include "common/system/compression.h"
#include "common/system/converter.h"
#include "common/system/library.h"
#include "tests/unit/check.h"

#include <stdlib.h>

/* "one\n", as gzip writes it. */
#define GZIP_ONE "\x1F\x8B\x08\0\0\0\0\0\0\x03\xCB\xCF\x4B\xE5\x02\0\x9F\xA8\x17\xF8\x04\0\0\0"
#define SPAN(text) ((struct span){text, sizeof(text) - 1})

static void spells_encodings_as_registered(void)
{
	static const char *const names[][2] = {
		{"latin1", "iso-8859-1"},
		{"latin5", "iso-8859-9"},
		{"latin9", "iso-8859-15"},
		{"iso8859_15", "iso-8859-15"},
		{"cp1251", "windows-1251"},
		{"eucjp", "euc-jp"},
		{"koi8r", "koi8-r"},
		{"utf16le", "utf-16le"},
		{"tis620", "tis-620"},
		{"latin11", "latin11"},
		{"mac-cyrillic", "mac-cyrillic"},
	};

	for (size_t i = 0; i < COUNT_OF(names); i++) {
		char *name = converter_registered_name(names[i][0]);

		CHECK_STRING(name, names[i][1]);
		free(name);
	}
	CHECK(!converter_open(""));
	CHECK(!converter_open("no-such-encoding"));
}

static void names_what_cannot_be_loaded(void)
{
	void *library = library_open("z", 1);
	void (*function)(void) = NULL;

	CHECK(library);
	library_find(&library, "no_such_function", &function);
	CHECK(!library && strstr(library_error(), "no_such_function"));
	CHECK(!library_open("nosuch", 1) && strstr(library_error(), "libnosuch"));
}

static void expands_joined_gzip_files(void)
{
	struct buffer data = {0};

	CHECK_STRING(compression_expand(SPAN(GZIP_ONE GZIP_ONE "\0\0"), 100, &data), NULL);
	CHECK_STRING(buffer_string(&data), "one\none\n");
	CHECK_STRING(compression_expand(SPAN(GZIP_ONE GZIP_ONE), 3, &data),
		     "the compressed data is too long");
	CHECK_STRING(compression_expand((struct span){GZIP_ONE, 20}, 100, &data),
		     "the compressed data is damaged or cut short");
	buffer_free(&data);
}

int main(void)
{
	RUN(spells_encodings_as_registered);
	RUN(names_what_cannot_be_loaded);
	RUN(expands_joined_gzip_files);
	return check_status();
}

#include "common/system/converter.h"

#include "common/base/buffer.h"

#include <ctype.h>
#include <errno.h>
#include <iconv.h>
#include <stdint.h>
#include <stdlib.h>

struct converter {
	iconv_t state;
};

/* The start of a name without its punctuation, and what is registered in its place. */
static const char *const families[][2] = {
	{"iso8859", "iso-8859-"}, {"windows", "windows-"},  {"cp125", "windows-125"},
	{"koi8", "koi8-"},        {"euc", "euc-"},          {"utf", "utf-"},
	{"tis", "tis-"},          {"iso2022", "iso-2022-"},
};

/* The part of ISO 8859 that holds each Latin alphabet, from the first to the tenth. */
static const int latin_parts[] = {1, 2, 3, 4, 9, 10, 13, 14, 15, 16};

static void add_registered(struct buffer *name, const char *bare)
{
	if (strncmp(bare, "latin", strlen("latin")) == 0) {
		char *end;
		long alphabet = strtol(bare + strlen("latin"), &end, 10);

		if (!*end && alphabet >= 1 && alphabet <= (long)COUNT_OF(latin_parts))
			buffer_printf(name, "iso-8859-%d", latin_parts[alphabet - 1]);
	}
	for (size_t i = 0; i < COUNT_OF(families); i++) {
		size_t length = strlen(families[i][0]);

		if (strncmp(bare, families[i][0], length) == 0)
			buffer_printf(name, "%s%s", families[i][1], bare + length);
	}
}

char *converter_registered_name(const char *encoding)
{
	struct buffer bare = {0};
	struct buffer name = {0};

	for (const char *c = encoding; *c; c++) {
		if (isalnum((unsigned char)*c))
			buffer_add_byte(&bare, *c);
	}
	add_registered(&name, buffer_string(&bare));
	if (!name.length)
		buffer_add_string(&name, encoding);
	buffer_free(&bare);
	return buffer_take(&name);
}

static struct converter *open_exactly(const char *encoding)
{
	/* To iconv, an empty name means the locale's encoding. */
	if (!*encoding)
		return NULL;
	struct converter converter = {iconv_open("UTF-8", encoding)};

	return (intptr_t)converter.state == -1 ? NULL : memory_copy(&converter, sizeof converter);
}

/* Every iconv knows the registered names; the other spellings that each takes are its own. */
struct converter *converter_open(const char *encoding)
{
	char *registered = converter_registered_name(encoding);
	struct converter *converter = open_exactly(registered);

	free(registered);
	if (!converter)
		converter = open_exactly(encoding);
	/* musl has only the one name for Shift JIS and for Microsoft's form of it. */
	return converter || strcmp(encoding, "cp932") != 0 ? converter : open_exactly("shift_jis");
}

void converter_close(struct converter *converter)
{
	iconv_close(converter->state);
	free(converter);
}

int converter_run(struct converter *converter, char **from, size_t *left, char **to, size_t *room)
{
	/* Some systems declare `from` as a pointer to const. */
	return iconv(converter->state, (void *)from, left, to, room) == (size_t)-1 ? errno : 0;
}

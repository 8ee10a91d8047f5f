#include "common/text/glyph_name.h"

#include "common/base/memory.h"
#include "common/base/utf8.h"
#include "common/text/unicode.h"

#include <stdlib.h>
#include <string.h>

/* The name stands in place, as a pointer would have to be relocated at every start. */
struct glyph_name {
	char name[16];
	uint32_t code_point;
};

#include "common/text/glyph_name_tables.h"

static const char ligatures[][4] = {"ff", "fi", "fl", "ffi", "ffl"};

size_t glyph_name_code_points(const char *name, uint32_t *text, size_t room)
{
	size_t count = 0;

	if (*name != 'u')
		return 0;
	do {
		const char *first = ++name;
		uint32_t value = 0;

		for (; name - first < 6; name++) {
			if (*name >= '0' && *name <= '9')
				value = value * 16 + (uint32_t)(*name - '0');
			else if (*name >= 'A' && *name <= 'F')
				value = value * 16 + (uint32_t)(*name - 'A' + 10);
			else
				break;
		}
		if (name - first < 4 || (name - first > 4 && *first == '0') || count == room ||
		    value > UNICODE_LAST || (value >= 0xD800 && value <= 0xDFFF))
			return 0;
		text[count++] = value;
	} while (*name == '_');
	return *name ? 0 : count;
}

int32_t glyph_name_index(const char *name, const char **text)
{
	enum { MOST_DIGITS = 9 };
	size_t digits = name[0] == 'g' ? strspn(name + 1, "0123456789") : 0;

	if (!digits || digits > MOST_DIGITS || name[digits + 1] != ':')
		return -1;
	*text = name + digits + 2;
	return (int32_t)strtol(name + 1, NULL, 10);
}

const char *glyph_ligature_letters(uint32_t code_point)
{
	uint32_t index = code_point - GLYPH_FIRST_LIGATURE;

	return index < COUNT_OF(ligatures) ? ligatures[index] : NULL;
}

int glyph_ligature_index(const char *letters, size_t length)
{
	for (size_t i = 0; i < COUNT_OF(ligatures); i++) {
		if (strlen(ligatures[i]) == length && memcmp(ligatures[i], letters, length) == 0)
			return (int)i;
	}
	return -1;
}

static uint32_t ligature_of(const uint32_t *text, size_t count)
{
	for (uint32_t i = 0; i < COUNT_OF(ligatures); i++) {
		size_t same = 0;

		while (same < count && ligatures[i][same] &&
		       text[same] == (uint32_t)ligatures[i][same])
			same++;
		if (same == count && !ligatures[i][same])
			return GLYPH_FIRST_LIGATURE + i;
	}
	return 0;
}

static size_t compose(uint32_t *text, size_t count)
{
	uint32_t ligature = count > 1 && text[0] == 'f' ? ligature_of(text, count) : 0;
	size_t kept = 1;

	if (ligature) {
		text[0] = ligature;
		return 1;
	}
	for (size_t i = 1; i < count; i++) {
		uint32_t whole = unicode_compose(text[kept - 1], text[i]);

		if (whole)
			text[kept - 1] = whole;
		else
			text[kept++] = text[i];
	}
	return kept;
}

/* The NNN of `charNNN`, or 0. */
static uint32_t latin1_number(const char *name)
{
	if (strncmp(name, "char", 4) != 0 || name[4] < '1' || name[4] > '9')
		return 0;
	char *end;
	unsigned long number = strtoul(name + 4, &end, 10);

	return *end || number > 255 ? 0 : (uint32_t)number;
}

/* Nearly every name differs from its neighbours in its first two bytes. */
static int compare_name(const void *key, const void *entry)
{
	const unsigned char *wanted = key;
	const unsigned char *listed = entry;

	if (wanted[0] != listed[0])
		return wanted[0] - listed[0];
	return wanted[1] != listed[1] ? wanted[1] - listed[1] : strcmp(key, entry);
}

size_t glyph_name_text(const char *name, uint32_t text[GLYPH_TEXT_MAX])
{
	if (!name[0])
		return 0;
	if (!name[1]) {
		text[0] = (unsigned char)name[0];
		return 1;
	}
	if ((unsigned char)name[0] >= 0x80) {
		size_t length = strlen(name);

		return utf8_decode(name, length, text) == length;
	}
	size_t count = glyph_name_code_points(name, text, GLYPH_TEXT_MAX);

	if (count)
		return compose(text, count);
	const struct glyph_name *entry =
		bsearch(name, by_name, COUNT_OF(by_name), sizeof *by_name, compare_name);

	text[0] = entry ? entry->code_point : latin1_number(name);
	return text[0] != 0;
}

static int compare_character(const void *key, const void *entry)
{
	uint32_t wanted = *(const uint32_t *)key;
	uint32_t listed = by_name[*(const uint16_t *)entry].code_point;

	return (wanted > listed) - (wanted < listed);
}

const char *glyph_name_of(uint32_t code_point)
{
	const uint16_t *index = bsearch(&code_point, by_character, COUNT_OF(by_character),
					sizeof *by_character, compare_character);

	return index ? by_name[*index].name : NULL;
}

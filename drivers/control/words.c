#include "drivers/control/words.h"

#include "common/base/buffer.h"
#include "common/base/utf8.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>

#define NUMBER_MAX 1e10

bool words_at_end(const char **cursor)
{
	if ((unsigned char)**cursor <= ' ')
		*cursor += strspn(*cursor, WORDS_SPACE);
	return !**cursor;
}

bool words_take(const char **cursor, const char *keyword)
{
	if (words_at_end(cursor) || **cursor != *keyword)
		return false;
	size_t length = strlen(keyword);

	if (strncmp(*cursor, keyword, length) != 0)
		return false;
	if (isalpha((unsigned char)keyword[length - 1]) &&
	    isalpha((unsigned char)(*cursor)[length]))
		return false;
	*cursor += length;
	return true;
}

bool words_numbers(const char **cursor, double *numbers, size_t count)
{
	const char *rest = *cursor;

	for (size_t i = 0; i < count; i++) {
		char *end;

		rest += strspn(rest, i ? WORDS_SPACE "," : WORDS_SPACE);
		numbers[i] = strtod(rest, &end);
		if (end == rest || !(fabs(numbers[i]) <= NUMBER_MAX))
			return false;
		rest = end;
	}
	*cursor = rest;
	return true;
}

char *words_next(const char **cursor)
{
	words_at_end(cursor);
	size_t length = strcspn(*cursor, WORDS_SPACE);

	*cursor += length;
	return string_copy_part(*cursor - length, length);
}

char *words_next_quoted(const char **cursor)
{
	if (!words_take(cursor, "\""))
		return words_next(cursor);
	const char *start = *cursor;
	size_t length = strcspn(start, "\"");

	*cursor += length + (start[length] == '"');
	return string_copy_part(start, length);
}

char *words_trimmed(const char *text)
{
	words_at_end(&text);
	size_t length = strlen(text);

	while (length && strchr(WORDS_SPACE, text[length - 1]))
		length--;
	return string_copy_part(text, length);
}

char *words_clean(const char *text)
{
	struct buffer clean = {0};

	for (size_t rest = strlen(text); rest;) {
		uint32_t c;
		size_t length = utf8_decode(text, rest, &c);

		if (!length) {
			c = (unsigned char)*text;
			length = 1;
		}
		buffer_add_utf8(&clean, c < ' ' || (c >= 0x7F && c < 0xA0) ? ' ' : c);
		text += length;
		rest -= length;
	}
	char *trimmed = words_trimmed(buffer_string(&clean));

	buffer_free(&clean);
	return trimmed;
}

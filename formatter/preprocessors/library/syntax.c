#include "formatter/preprocessors/library/syntax.h"

#include "common/base/utf8.h"

#include <ctype.h>
#include <string.h>

bool line_calls(const char *line, const char *name, bool classic)
{
	if (*line++ != '.')
		return false;
	for (; *name; name++, line++)
		if (*line != *name)
			return false;
	return classic || strchr(" \t\n", *line) || (line[0] == '\\' && line[1] == '"');
}

const char *skip_character(const char *text)
{
	uint32_t character;

	return text + utf8_decode(text, strnlen(text, UTF8_MAX), &character);
}

static const char *skip_past(const char *text, char end)
{
	while (*text && *text != end)
		text++;
	return *text ? text + 1 : text;
}

/* A name in one of the forms x, (xx and [xxx]. */
static const char *skip_name(const char *text)
{
	if (*text == '[')
		return skip_past(text, ']');
	return *text == '(' ? skip_character(skip_character(text + 1)) : skip_character(text);
}

static const char *skip_size(const char *text)
{
	bool has_sign = *text == '+' || *text == '-';

	text += has_sign;
	if (*text == '\'')
		return skip_past(text + 1, '\'');
	if (!has_sign && *text >= '1' && *text <= '3' && isdigit((unsigned char)text[1]))
		return text + 2;
	return skip_name(text);
}

const char *skip_escape(const char *text)
{
	const char *argument = skip_character(text + 1);

	if (!text[1])
		return argument;
	if (text[1] == 's')
		return skip_size(argument);
	if (strchr("*$fFgkmMnVY", text[1]))
		return skip_name(argument +
				 (text[1] == 'n' && (*argument == '+' || *argument == '-')));
	if (strchr("AbBCDhHlLNoRSvwxXZ", text[1]) && *argument)
		return skip_past(skip_character(argument), *argument);
	return skip_name(text + 1);
}

bool ends_in_escape(const char *text, const char *end)
{
	size_t backslashes = 0;

	while (end > text && *--end == '\\')
		backslashes++;
	return backslashes % 2;
}

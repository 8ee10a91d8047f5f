#include "common/text/text_encoding.h"

#include "common/base/buffer.h"

#include <ctype.h>
#include <stdbool.h>
#include <stdlib.h>

enum { TAG_LINES = 2 };

const char *text_encoding_marked(const char *head, size_t length)
{
	static const struct {
		const char *bytes;
		size_t length;
		const char *encoding;
	} marks[] = {
		{"\xEF\xBB\xBF", 3, "utf-8"},    {"\xFF\xFE\0\0", 4, "utf-32le"},
		{"\0\0\xFE\xFF", 4, "utf-32be"}, {"\xFF\xFE", 2, "utf-16le"},
		{"\xFE\xFF", 2, "utf-16be"},
	};

	for (size_t i = 0; i < COUNT_OF(marks); i++)
		if (length >= marks[i].length && !memcmp(head, marks[i].bytes, marks[i].length))
			return marks[i].encoding;
	/* Unmarked UTF-16 that starts in ASCII has a NUL in every other byte. */
	if (length >= 6 && head[0] && !head[1] && head[2] && !head[3] && head[4] && !head[5])
		return "utf-16le";
	if (length >= 6 && !head[0] && head[1] && !head[2] && head[3] && !head[4] && head[5])
		return "utf-16be";
	return NULL;
}

static char *tag_in_line(const char *line)
{
	const char *comment = line + strspn(line, ".' \t");

	if (comment[0] != '\\' || (comment[1] != '"' && comment[1] != '#'))
		return NULL;
	for (const char *tag = comment; (tag = strstr(tag + 1, "coding:"));) {
		if (isalpha((unsigned char)tag[-1]))
			continue;
		const char *value = tag + strlen("coding:");

		value += strspn(value, " \t");
		size_t length = strcspn(value, " \t;");

		if (length > 3 && !strncmp(value + length - 3, "-*-", 3))
			length -= 3;
		return length ? string_copy_part(value, length) : NULL;
	}
	return NULL;
}

static const char *after_word(const char *text, const char *word)
{
	size_t length = strlen(word);

	if (strncmp(text, word, length) != 0 || !isblank((unsigned char)text[length]))
		return text;
	return text + length + strspn(text + length, " \t");
}

/* Heirloom documents name a locale, as in `.do lc_ctype de_DE.ISO8859-15@euro`. */
static char *codeset_in_line(const char *line)
{
	if (line[0] != '.')
		return NULL;
	const char *request = after_word(line + 1 + strspn(line + 1, " \t"), "do");
	const char *locale = after_word(request, "lc_ctype");
	const char *dot = locale + strcspn(locale, ". \t\\");

	if (locale == request || *dot != '.')
		return NULL;
	return string_copy_part(dot + 1, strcspn(dot + 1, "@ \t\\"));
}

static bool may_name_locale(const char *head, size_t length)
{
	const char *end = head + length;

	/* The underscore is the name's rarest character. */
	for (const char *at = head; (at = memchr(at, '_', (size_t)(end - at))); at++) {
		if (at - head >= 2 && end - at >= 6 && !memcmp(at - 2, "lc_ctype", 8))
			return true;
	}
	return false;
}

char *text_encoding_tagged(const char *head, size_t length, long *line)
{
	const char *end = head + length;
	bool anywhere = may_name_locale(head, length);

	for (*line = 1; head < end && (anywhere || *line <= TAG_LINES); ++*line) {
		const char *start = head;

		while (head < end && *head != '\n' && *head != '\r')
			head++;
		char *text = string_copy_part(start, (size_t)(head - start));
		char *tag = *line <= TAG_LINES ? tag_in_line(text) : NULL;

		if (!tag && head < end)
			tag = codeset_in_line(text);
		free(text);
		if (tag)
			return tag;
		head += head < end && *head == '\r';
		head += head < end && *head == '\n';
	}
	return NULL;
}

static void drop_suffix(char *name, const char *suffix)
{
	if (string_ends_with(name, suffix))
		name[strlen(name) - strlen(suffix)] = '\0';
}

static const char *without_prefix(const char *name, const char *prefix)
{
	return strncmp(name, prefix, strlen(prefix)) ? name : name + strlen(prefix);
}

static const char *standard_name(const char *name)
{
	/* ASCII is read as its superset. In iconv's Shift JIS, the backslash is a yen sign. */
	static const char *const aliases[][2] = {
		{"utf8", "utf-8"},
		{"ascii", "utf-8"},
		{"us-ascii", "utf-8"},
		{"iso-10646/utf8", "utf-8"},
		{"iso-10646/utf-8", "utf-8"},
		{"utf-16-be", "utf-16be"},
		{"utf-16-le", "utf-16le"},
		{"latin-0", "iso-8859-15"},
		{"shift_jis", "cp932"},
		{"shift-jis", "cp932"},
		{"sjis", "cp932"},
		{"chinese-big5", "big5"},
		{"chinese-euc", "gb2312"},
		{"chinese-iso-8bit", "gb2312"},
		{"cn-gb-2312", "gb2312"},
		{"euc-china", "gb2312"},
		{"cp878", "koi8-r"},
		{"koi8", "koi8-r"},
		{"cyrillic-koi8", "koi8-r"},
		{"cyrillic-iso-8bit", "iso-8859-5"},
		{"greek-iso-8bit", "iso-8859-7"},
		{"euc-japan", "euc-jp"},
		{"euc-japan-1990", "euc-jp"},
		{"japanese-euc", "euc-jp"},
		{"japanese-iso-8bit", "euc-jp"},
		{"jis8", "euc-jp"},
		{"euc-korea", "euc-kr"},
		{"korean-euc", "euc-kr"},
		{"korean-iso-8bit", "euc-kr"},
		{"mac-roman", "macintosh"},
	};

	for (size_t i = 0; i < COUNT_OF(aliases); i++)
		if (!strcmp(name, aliases[i][0]))
			return aliases[i][1];
	return name;
}

char *text_encoding_iconv_name(const char *name)
{
	static const char *const suffixes[] = {"-dos", "-unix", "-mac", "-with-signature"};
	char *lower = string_copy(name);
	struct buffer result = {0};

	for (char *c = lower; *c; c++)
		*c = (char)tolower((unsigned char)*c);
	for (size_t i = 0; i < COUNT_OF(suffixes); i++)
		drop_suffix(lower, suffixes[i]);
	const char *standard = standard_name(without_prefix(lower, "mule-"));
	const char *latin = without_prefix(without_prefix(standard, "iso-latin-"), "latin-");

	buffer_printf(&result, "%s%s", latin == standard ? "" : "latin", latin);
	free(lower);
	return buffer_take(&result);
}

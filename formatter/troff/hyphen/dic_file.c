#include "formatter/troff/hyphen/dic_file.h"

#include "common/base/buffer.h"
#include "common/base/utf8.h"
#include "common/text/text_reader.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#define SPACES " \t\r\n"

/* The name that iconv has for the encoding on a dictionary's first line. */
static const char *iconv_name(const char *name)
{
	static const char vendor[] = "microsoft-";

	if (strncmp(name, vendor, strlen(vendor)) == 0)
		return name + strlen(vendor);
	return strcmp(name, "TIS620-2533") == 0 ? "TIS-620" : name;
}

static void add_decoded(struct buffer *text, int descriptor, const char *path)
{
	char head[64] = {0}; /* longer than any encoding's name */
	const char *bytes;
	size_t length;

	if (pread(descriptor, head, sizeof head - 1, 0) > 0)
		head[strcspn(head, SPACES)] = '\0';
	if (!head[0] || !text_encoding_is_known(iconv_name(head))) {
		diag_error((struct place){path, 1},
			   "unknown encoding '%s' in a hyphenation dictionary", head);
		return;
	}
	struct text_reader *reader = text_reader_open(descriptor, path, iconv_name(head));

	while (text_reader_next(reader, &bytes, &length))
		buffer_add(text, bytes, length);
	text_reader_close(reader);
}

/* What follows `keyword` where the line starts with it, or NULL. */
static const char *argument_of(const char *line, const char *keyword)
{
	size_t length = strlen(keyword);

	return strncmp(line, keyword, length) == 0 ? line + length + strspn(line + length, SPACES)
						   : NULL;
}

static bool read_margin(const char *line, const char *keyword, uint32_t *margin)
{
	const char *argument = argument_of(line, keyword);

	if (argument)
		*margin = (uint32_t)strtoul(argument, NULL, 10);
	return argument;
}

static void read_forbidden(struct rules *rules, const char *list, struct place place)
{
	for (const char *end = list + strcspn(list, SPACES); list < end; list++) {
		struct pattern pattern;

		pattern_start(&pattern);
		while (list < end && *list != ',')
			pattern_add_letter(&pattern, utf8_next(&list, end));
		pattern.weights[0] = pattern.weights[pattern.length] = 1;
		patterns_add(&rules->levels[RULES_FORBIDDEN], &pattern, place);
	}
}

static void start_next_level(struct rules *rules)
{
	patterns_free(&rules->levels[RULES_COMPOUNDS]);
	rules->levels[RULES_COMPOUNDS] = rules->levels[RULES_SYLLABLES];
	rules->levels[RULES_SYLLABLES] = (struct patterns){0};
}

static bool read_keyword(struct rules *rules, const char *line, struct place place)
{
	const char *forbidden = argument_of(line, "NOHYPHEN");

	if (forbidden)
		read_forbidden(rules, forbidden, place);
	else if (argument_of(line, "NEXTLEVEL"))
		start_next_level(rules);
	else
		return read_margin(line, "LEFTHYPHENMIN", &rules->word.left) ||
		       read_margin(line, "RIGHTHYPHENMIN", &rules->word.right) ||
		       read_margin(line, "COMPOUNDLEFTHYPHENMIN", &rules->part.left) ||
		       read_margin(line, "COMPOUNDRIGHTHYPHENMIN", &rules->part.right);
	return true;
}

static void read_pattern(struct rules *rules, const char *line, struct place place)
{
	const char *end = line + strcspn(line, SPACES "/");
	/* A hyphen that would change the word's spelling is better not made. */
	bool respells = *end == '/';
	struct pattern pattern;

	pattern_start(&pattern);
	while (line < end) {
		uint32_t c = utf8_next(&line, end);

		if (c >= '0' && c <= '9')
			pattern.weights[pattern.length] = (uint8_t)(c - '0' + (respells && c % 2));
		else
			pattern_add_letter(&pattern, c);
	}
	if (pattern.length)
		patterns_add(&rules->levels[RULES_SYLLABLES], &pattern, place);
}

void dic_file_read(struct rules *rules, const char *path)
{
	struct place place = {path, 0};
	struct buffer text = {0};
	int descriptor = open(path, O_RDONLY | O_CLOEXEC);

	if (descriptor < 0) {
		diag_error(place, "cannot read the hyphenation dictionary: %s", strerror(errno));
		return;
	}
	add_decoded(&text, descriptor, path);
	close(descriptor);
	for (char *line = buffer_string(&text), *end; (end = strchr(line, '\n')); line = end + 1) {
		*end = '\0';
		if (++place.line == 1 || *line == '%' || *line == '#')
			continue;
		if (*line < 'A' || *line > 'Z' || !read_keyword(rules, line, place))
			read_pattern(rules, line, place);
	}
	buffer_free(&text);
}

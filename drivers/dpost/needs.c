#include "drivers/dpost/needs.h"

#include "drivers/control/words.h"

#include <stdlib.h>

enum { RESOURCES_MAX = 1000, COMMENT_MAX = 255 };

/* Which list a `%%+` line goes on with. */
enum list { NO_LIST, RESOURCES, FONTS };

static void add(struct needs *needs, const char *prefix, const char *name)
{
	struct buffer resource = {0};
	bool wanted = *name && *name != '(' && needs->resources.count < RESOURCES_MAX;

	buffer_printf(&resource, "%s%s", prefix, name);
	for (size_t i = 0; wanted && i < needs->resources.count; i++)
		wanted = strcmp(needs->resources.words[i], buffer_string(&resource)) != 0;
	if (wanted)
		command_add(&needs->resources, buffer_string(&resource));
	buffer_free(&resource);
}

static void add_line(struct needs *needs, enum list list, const char *text)
{
	if (list == RESOURCES && !words_take(&text, "font")) {
		words_at_end(&text);
		add(needs, "", text);
		return;
	}
	while (!words_at_end(&text)) {
		char *name = words_next(&text);

		add(needs, "font ", name);
		free(name);
	}
}

static enum list take_comment(struct needs *needs, enum list list, const char *text)
{
	if (words_take(&text, "%%LanguageLevel:"))
		needs->level_3 |= words_take(&text, "3");
	if (words_take(&text, "%%DocumentNeededResources:"))
		list = RESOURCES;
	else if (words_take(&text, "%%DocumentNeededFonts:"))
		list = FONTS;
	else if (!words_take(&text, "%%+"))
		list = NO_LIST;
	if (list != NO_LIST)
		add_line(needs, list, text);
	return list;
}

/* The whole file is read, since a list may be put off to the trailer by `(atend)`. */
void needs_read(struct needs *needs, struct span eps)
{
	enum list list = NO_LIST;

	for (size_t at = 0; at < eps.length; at++) {
		size_t start = at;

		while (at < eps.length && eps.start[at] != '\n' && eps.start[at] != '\r')
			at++;
		if (eps.start[start] != '%' || at - start > COMMENT_MAX)
			continue;
		char *line = string_copy_part(eps.start + start, at - start);

		list = take_comment(needs, list, line);
		free(line);
	}
}

void needs_write(const struct needs *needs, struct writer *writer, bool begun)
{
	for (size_t i = 0; i < needs->resources.count; i++)
		writer_line(writer, "%%%%%s %s", begun || i ? "+" : "DocumentNeededResources:",
			    needs->resources.words[i]);
}

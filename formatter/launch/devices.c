#include "formatter/launch/devices.h"

#include "common/base/buffer.h"

#include <dirent.h>
#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <strings.h>

void devices_add_default_path(struct search_path *font_path)
{
	search_path_add_list(font_path, getenv("GROFF_FONT_PATH"));
	search_path_add_data(font_path, "font");
}

static void add_words(struct command *words, const char *line)
{
	while (*(line += strspn(line, " \t")) && *line != '\n') {
		size_t length = strcspn(line, " \t\n");

		command_add_owned(words, string_copy_part(line, length));
		line += length;
	}
}

bool devices_have_line(const struct search_path *font_path, const char *device, const char *start,
		       struct command *rest)
{
	struct buffer text = {0};
	size_t length = strlen(start);
	bool has_line = false;

	buffer_printf(&text, "dev%s/DESC", device);
	char *path = search_path_find(font_path, buffer_string(&text));

	text.length = 0;
	if (path)
		buffer_add_file(&text, path);
	for (const char *line = buffer_string(&text); *line && !has_line;) {
		has_line = strncasecmp(line, start, length) == 0 && strchr(" \t\n", line[length]);
		if (has_line && rest)
			add_words(rest, line + length);
		line += strcspn(line, "\n");
		line += *line == '\n';
	}
	free(path);
	buffer_free(&text);
	return has_line;
}

static int compare_words(const void *a, const void *b)
{
	return strcmp(*(char *const *)a, *(char *const *)b);
}

void devices_list(const struct search_path *font_path, struct command *names)
{
	for (size_t i = 0; i < font_path->count; i++) {
		DIR *listing = opendir(font_path->directories[i]);
		size_t first = names->count;

		if (!listing)
			continue;
		for (const struct dirent *entry; (entry = readdir(listing));) {
			if (strncmp(entry->d_name, "dev", strlen("dev")) == 0)
				command_add(names, entry->d_name + strlen("dev"));
		}
		closedir(listing);
		if (names->count > first)
			qsort(names->words + first, names->count - first, sizeof *names->words,
			      compare_words);
	}
}

bool devices_is_terminal(const struct search_path *font_path, const char *device)
{
	return devices_have_line(font_path, device, "terminal", NULL) ||
	       devices_have_line(font_path, device, "postpro grotty", NULL);
}

/* A locale that is not installed still tells its encoding by its name, as in en_GB.UTF-8. */
static const char *locale_encoding(void)
{
	static const char *const variables[] = {"LC_ALL", "LC_CTYPE", "LANG"};

	if (setlocale(LC_CTYPE, ""))
		return nl_langinfo(CODESET);
	for (size_t i = 0; i < COUNT_OF(variables); i++) {
		const char *name = getenv(variables[i]);

		if (name && *name) {
			const char *dot = strchr(name, '.');

			return dot ? dot + 1 : name;
		}
	}
	return "";
}

const char *devices_default_terminal(const struct search_path *font_path)
{
	static const char *const variables[] = {"GROFF_TYPESETTER", "TYPESETTER"};

	for (size_t i = 0; i < COUNT_OF(variables); i++) {
		const char *name = getenv(variables[i]);

		if (name && devices_is_terminal(font_path, name))
			return name;
	}
	const char *encoding = locale_encoding();

	if (strcasecmp(encoding, "UTF-8") == 0 || strcasecmp(encoding, "utf8") == 0)
		return "utf8";
	if (strcasecmp(encoding, "ISO-8859-1") == 0 || strcasecmp(encoding, "ISO-8859-15") == 0)
		return "latin1";
	return "ascii";
}

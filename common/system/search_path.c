#include "common/system/search_path.h"

#include "common/base/buffer.h"
#include "common/system/inputs.h"
#include "common/system/installation.h"

#include <stdbool.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static void add_owned(struct search_path *path, char *directory)
{
	RESERVE(path->directories, path->capacity, path->count + 1);
	path->directories[path->count++] = directory;
}

void search_path_add(struct search_path *path, const char *directory)
{
	add_owned(path, string_copy(directory));
}

void search_path_add_list(struct search_path *path, const char *list)
{
	while (list && *list) {
		size_t length = strcspn(list, ":");

		if (length)
			add_owned(path, string_copy_part(list, length));
		list += length + (list[length] == ':');
	}
}

static void drop_last_component(char *path)
{
	char *slash = strrchr(path, '/');

	if (slash)
		*slash = '\0';
}

char *program_directory(void)
{
	char *path = installation_program();

	if (!path)
		return string_copy(INSTALLED_PROGRAMS);
	drop_last_component(path);
	return path;
}

/* share/troff is beside the programs in the build tree, and beside their bin/ once installed. */
void search_path_add_data(struct search_path *path, const char *folder)
{
	char *base = program_directory();
	struct buffer data = {0};

	buffer_printf(&data, "%s/share/troff/%s", base, folder);
	if (access(buffer_string(&data), F_OK) != 0) {
		drop_last_component(base);
		data.length = 0;
		buffer_printf(&data, "%s/share/troff/%s", base, folder);
	}
	add_owned(path, buffer_take(&data));
	free(base);
}

/* A file that all may read saves a second lookup. */
static bool is_readable_file(const char *path)
{
	struct stat status;

	if (stat(path, &status) != 0 || S_ISDIR(status.st_mode) ||
	    ((status.st_mode & 0444) != 0444 && access(path, R_OK) != 0))
		return false;
	inputs_note(path, &status);
	return true;
}

char *search_path_find(const struct search_path *path, const char *name)
{
	struct buffer candidate = {0};

	if (name[0] == '/')
		return is_readable_file(name) ? string_copy(name) : NULL;
	for (size_t i = 0; i < path->count; i++) {
		candidate.length = 0;
		if (strcmp(path->directories[i], ".") != 0)
			buffer_printf(&candidate, "%s/", path->directories[i]);
		buffer_add_string(&candidate, name);
		if (is_readable_file(buffer_string(&candidate)))
			return buffer_take(&candidate);
	}
	buffer_free(&candidate);
	return NULL;
}

char *search_path_describe(const struct search_path *path)
{
	struct buffer text = {0};

	for (size_t i = 0; i < path->count; i++)
		buffer_printf(&text, "%s%s", i ? ", " : "", path->directories[i]);
	return buffer_take(&text);
}

void search_path_free(struct search_path *path)
{
	for (size_t i = 0; i < path->count; i++)
		free(path->directories[i]);
	free(path->directories);
	*path = (struct search_path){0};
}

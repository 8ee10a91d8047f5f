#include "formatter/launch/starter.h"

#include "common/base/buffer.h"
#include "common/base/cli.h"
#include "common/system/search_path.h"

#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

/* The path of the kind's file, to be freed; or NULL. Adds every kind that there is to `kinds`. */
static char *find_in(const char *folder, const char *kind, struct buffer *kinds)
{
	struct dirent **entries = NULL;
	int count = scandir(folder, &entries, NULL, alphasort);
	struct buffer path = {0};

	for (int i = 0; i < count; i++) {
		const char *name = entries[i]->d_name;
		size_t length = strcspn(name, ".");

		if (length)
			buffer_printf(kinds, "%s%.*s", kinds->length ? ", " : "", (int)length,
				      name);
		if (length && !path.length && length == strlen(kind) &&
		    strncmp(name, kind, length) == 0)
			buffer_printf(&path, "%s/%s", folder, name);
		free(entries[i]);
	}
	free(entries);
	return path.length ? buffer_take(&path) : NULL;
}

static void read_starter(const char *kind, struct buffer *text)
{
	struct search_path folders = {0};
	struct buffer kinds = {0};
	char *path = NULL;

	search_path_add_data(&folders, "starters");
	for (size_t i = 0; i < folders.count && !kinds.length; i++)
		path = find_in(folders.directories[i], kind, &kinds);
	search_path_free(&folders);
	if (!kinds.length)
		diag_fatal(NOWHERE, "this installation lacks its starting points");
	if (!path)
		cli_usage_error("--new takes one of %s, not '%s'", buffer_string(&kinds), kind);

	int error = buffer_add_file(text, path);

	if (error)
		diag_fatal(NOWHERE, "cannot read %s: %s", path, strerror(error));
	buffer_free(&kinds);
	free(path);
}

/* Returns an errno, or 0. Mode x refuses whatever has the name, even a link that leads nowhere. */
static int create(const char *path, const struct buffer *text)
{
	FILE *file = fopen(path, "wx");

	if (!file)
		return errno;

	int error = fwrite(text->bytes, 1, text->length, file) == text->length ? 0 : errno;

	if (fclose(file) != 0 && !error)
		error = errno;
	if (error)
		remove(path);
	return error;
}

int starter_write(const char *kind, const char *path)
{
	struct buffer text = {0};

	read_starter(kind, &text);

	int error = create(path, &text);

	if (error == EEXIST)
		diag_error(NOWHERE, "%s exists already, and --new never replaces a file", path);
	else if (error)
		diag_error(NOWHERE, "cannot write %s: %s", path, strerror(error));
	buffer_free(&text);
	return diag_exit_status();
}

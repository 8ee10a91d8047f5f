#include "drivers/painter/page_files.h"

#include "common/base/cli.h"
#include "common/system/output_file.h"

#include <ctype.h>
#include <stdlib.h>
#include <unistd.h>

/* The length of the name's folder, if there is one of just that name. */
static size_t existing_folder_length(const char *name)
{
	const char *slash = strrchr(name, '/');
	char *folder = string_copy_part(name, slash ? (size_t)(slash - name) : 0);
	size_t length = access(folder, F_OK) == 0 ? strlen(folder) : 0;

	free(folder);
	return length;
}

/* Doubles each % that is plainly part of the name: in a folder that exists, or as in "50% off". */
static char *escape_percents(const char *name)
{
	size_t folder = existing_folder_length(name);
	struct buffer pattern = {0};

	for (size_t i = 0; name[i]; i++) {
		buffer_add_byte(&pattern, name[i]);
		if (name[i] != '%')
			continue;
		if (i >= folder && name[i + 1] == '%')
			buffer_add_byte(&pattern, name[++i]);
		else if (i < folder || !isalnum((unsigned char)name[i + 1]))
			buffer_add_byte(&pattern, '%');
	}
	return buffer_take(&pattern);
}

void page_files_free(struct page_files *files)
{
	free(files->escaped);
}

void page_files_settle(struct page_files *files)
{
	if (!files->pattern && files->binary && isatty(STDOUT_FILENO)) {
		files->pattern = files->usual;
		diag_note(NOWHERE, "standard output is a terminal; writing to %s", files->pattern);
	}
	if (files->pattern && strcmp(files->pattern, "-") == 0)
		files->pattern = NULL;
	const char *given = files->pattern;

	if (given)
		files->pattern = files->escaped = escape_percents(given);
	int count = files->pattern ? output_pattern_count(files->pattern) : 0;

	if (count < 0 || count > 1)
		cli_usage_error(
			"--output takes a name with one number in it, such as %s, not '%s'; "
			"write %%%% for a percent sign",
			files->usual, given);
}

bool page_files_have_room(const struct page_files *files, long ordinal)
{
	if (ordinal != 2 || (files->pattern && output_pattern_count(files->pattern) == 1))
		return true;
	if (!files->pattern && files->binary) {
		diag_warning(NOWHERE,
			     "the pages follow one another on standard output; "
			     "--output=%s gives each a file",
			     files->usual);
		return true;
	}
	diag_error(NOWHERE, "only the first page is written; --output=%s gives each a file",
		   files->usual);
	return false;
}

bool page_files_write_to(const char *path, bool binary, const struct buffer *contents)
{
	struct output_file file;

	if (!output_file_open(&file, path, binary))
		return false;
	output_file_write(&file, contents->bytes, contents->length);
	return output_file_close(&file);
}

bool page_files_write(const struct page_files *files, long ordinal, const struct buffer *contents)
{
	char *path = files->pattern ? output_pattern_expand(files->pattern, ordinal) : NULL;
	bool written = page_files_write_to(path, files->binary, contents);

	free(path);
	return written;
}

#include "drivers/painter/page_files.h"

#include "common/base/cli.h"
#include "common/system/output_file.h"

#include <stdlib.h>
#include <unistd.h>

void page_files_settle(struct page_files *files)
{
	if (!files->pattern && files->binary && isatty(STDOUT_FILENO)) {
		files->pattern = files->usual;
		diag_note(NOWHERE, "standard output is a terminal; writing to %s", files->pattern);
	}
	if (files->pattern && strcmp(files->pattern, "-") == 0)
		files->pattern = NULL;

	int count = files->pattern ? output_pattern_count(files->pattern) : 0;

	if (count < 0 || count > 1)
		cli_usage_error("--output takes a name with one number in it, such as %s, not '%s'",
				files->usual, files->pattern);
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

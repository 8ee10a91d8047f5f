#include "drivers/dpng/leftovers.h"

#include "common/base/diag.h"
#include "common/system/output_file.h"
#include "drivers/dpng/encode.h"

#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <unistd.h>

char *leftovers_highlight_pattern(const char *pattern)
{
	size_t length = strlen(pattern);
	struct buffer highlight = {0};

	if (length >= 4 && strcmp(pattern + length - 4, ".png") == 0)
		length -= 4;
	buffer_printf(&highlight, "%.*s-diff.png", (int)length, pattern);
	return buffer_take(&highlight);
}

bool leftovers_remove(const char *pattern, long ordinal)
{
	char *path = output_pattern_expand(pattern, ordinal);
	bool removed = encode_wrote_file(path);

	if (removed && unlink(path) != 0) {
		diag_warning(NOWHERE, "cannot remove the outdated %s: %s", path, strerror(errno));
		removed = false;
	}
	free(path);
	return removed;
}

void leftovers_remove_following(const char *pattern, long last)
{
	if (output_pattern_count(pattern) == 1)
		while (leftovers_remove(pattern, ++last))
			continue;
}

/* The start that the names of all pages have in common, up to their number; to be freed. */
static char *before_number(const char *pattern)
{
	char *first = output_pattern_expand(pattern, 1);
	char *other = output_pattern_expand(pattern, LONG_MAX);
	size_t length = 0;

	while (first[length] && first[length] == other[length])
		length++;
	first[length] = '\0';
	free(other);
	return first;
}

void leftovers_remove_all_past(const char *pattern, long last)
{
	if (output_pattern_count(pattern) != 1)
		return;

	char *start = before_number(pattern);
	const char *slash = strrchr(start, '/');
	const char *stem = slash ? slash + 1 : start;
	char *folder = string_copy_part(start, (size_t)(stem - start));
	DIR *listing = opendir(*folder ? folder : ".");

	/* A name only suggests a number: the file removed is the one that the pattern gives it. */
	for (struct dirent *entry; listing && (entry = readdir(listing));) {
		if (strncmp(entry->d_name, stem, strlen(stem)) != 0)
			continue;

		long ordinal = strtol(entry->d_name + strlen(stem), NULL, 10);

		if (ordinal > last)
			leftovers_remove(pattern, ordinal);
	}
	if (listing)
		closedir(listing);
	free(folder);
	free(start);
}

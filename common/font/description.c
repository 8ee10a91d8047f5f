#include "common/font/description.h"

#include "common/base/buffer.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { LARGEST_DESCRIPTION = 16 << 20 };

char *description_find(const struct search_path *font_path, const char *device, const char *name)
{
	struct buffer relative = {0};

	if (strchr(device, '/') || strchr(name, '/'))
		return NULL;
	buffer_add_string(&relative, "dev");
	buffer_add_string(&relative, device);
	buffer_add_byte(&relative, '/');
	buffer_add_string(&relative, name);
	char *path = search_path_find(font_path, buffer_string(&relative));

	buffer_free(&relative);
	return path;
}

/* Returns what went wrong, or NULL. One read into one block: this is most of a short run. */
static const char *read_whole(struct description *description, int file)
{
	struct stat status;

	if (fstat(file, &status) != 0)
		return strerror(errno);
	if (!S_ISREG(status.st_mode))
		return "it is not a regular file";
	if (status.st_size > LARGEST_DESCRIPTION)
		return "it is larger than the limit of 16 MiB";
	char *text = memory_resize(NULL, (size_t)status.st_size + 1, 1);
	ssize_t length = read(file, text, (size_t)status.st_size);

	if (length != status.st_size) {
		free(text);
		return strerror(length < 0 ? errno : EIO);
	}
	text[length] = '\0';
	description->text = description->next_line = text;
	description->end = description->cursor = text + length;
	return NULL;
}

const char *description_try(struct description *description, const char *path)
{
	int file = open(path, O_RDONLY | O_NONBLOCK);

	*description = (struct description){.place = {path, 0}};
	const char *failure = file < 0 ? strerror(errno) : read_whole(description, file);

	if (file >= 0)
		close(file);
	return failure;
}

bool description_read(struct description *description, const char *path)
{
	const char *failure = description_try(description, path);

	if (failure)
		diag_error(description->place, "cannot read this description: %s", failure);
	return !failure;
}

char *description_rest(struct description *description)
{
	while (description_is_blank(*description->cursor))
		description->cursor++;
	char *rest = description->cursor;

	for (size_t length = strlen(rest); length && description_is_blank(rest[length - 1]);)
		rest[--length] = '\0';
	return rest;
}

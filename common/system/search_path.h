/* Lists of directories to look in, and where this installation keeps its programs and data. */
#ifndef COMMON_SYSTEM_SEARCH_PATH_H
#define COMMON_SYSTEM_SEARCH_PATH_H

#include <stddef.h>

struct search_path {
	char **directories;
	size_t count;
	size_t capacity;
};

void search_path_add(struct search_path *path, const char *directory);

/* Adds each directory of a colon-separated list, which may be NULL. */
void search_path_add_list(struct search_path *path, const char *list);

/* Adds a folder of our own data: "font", "tmac" or "hyphen". */
void search_path_add_data(struct search_path *path, const char *folder);

/* The path of the first readable file called `name`, to be freed; or NULL. It counts as read
 * (inputs.h). */
char *search_path_find(const struct search_path *path, const char *name);

/* The directories as "a, b, c" for a message, to be freed. */
char *search_path_describe(const struct search_path *path);

void search_path_free(struct search_path *path);

/*
 * The directory of the running program, where the others stand too; to be freed. If that cannot be
 * told, it is the one that the build installs to.
 */
char *program_directory(void);

#endif

/* The files that options and commands name. */
#include "common/system/confine.h"
#include "formatter/preprocessors/refer/refer.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

/* A file is looked for in the working directory, and then beside the file that names it. */
static char *find_file(const struct refer *refer, const char *name, enum namer namer)
{
	struct search_path directories = {0};

	search_path_add(&directories, ".");
	if (namer == NAMED_BY_DOCUMENT && refer->budget.place.file)
		confine_add_document(&directories, refer->budget.place.file);
	char *path = search_path_find(&directories, name);

	search_path_free(&directories);
	return path ? path : string_copy(name);
}

char *refer_read_file(struct refer *refer, const char *name, enum namer namer, struct buffer *text)
{
	bool is_input = namer == NAMED_BY_USER && strcmp(name, "-") == 0;
	char *path = find_file(refer, name, namer);
	struct place place = namer == NAMED_BY_USER ? NOWHERE : refer->budget.place;
	int descriptor = -1;

	budget_spend(&refer->budget, FILE_STEPS);
	if (namer == NAMED_BY_DOCUMENT && refer->filter.untrusted &&
	    !confine_allows(&refer->roots, path))
		diag_error(place, "'%s' is not a file that --untrusted lets a document read", name);
	else if ((descriptor = is_input ? dup(STDIN_FILENO) : open(path, O_RDONLY | O_CLOEXEC)) < 0)
		diag_error(place, "cannot open '%s': %s", name, strerror(errno));
	if (descriptor < 0) {
		free(path);
		return NULL;
	}
	read_text(text, descriptor, path, refer->filter.encoding, &refer->budget);
	close(descriptor);
	return path;
}

struct database *refer_read_database(struct refer *refer, const char *name, enum namer namer)
{
	struct buffer text = {0};
	char *path = refer_read_file(refer, name, namer, &text);
	struct database *database =
		path ? database_new(path, &text, &refer->bibtex_strings, &refer->budget) : NULL;

	free(path);
	return database;
}

void refer_add_database(struct refer *refer, const char *name, enum namer namer)
{
	char *path = find_file(refer, name, namer);
	struct database **link = &refer->databases;
	struct stat status = {0};
	bool exists = stat(path, &status) == 0;

	free(path);
	/* A file that is named twice is read once. */
	for (; *link; link = &(*link)->next)
		if (exists && (*link)->device == status.st_dev && (*link)->inode == status.st_ino)
			return;
	*link = refer_read_database(refer, name, namer);
	if (*link) {
		(*link)->device = status.st_dev;
		(*link)->inode = status.st_ino;
	}
}

void refer_add_default_database(struct refer *refer)
{
	static const char traditional[] = "/usr/dict/papers/Ind";
	const char *name = getenv("REFER");

	if (refer->tried_default_database)
		return;
	refer->tried_default_database = true;
	/* A stranger's document is not shown what the user has collected. */
	if (!refer->settings.default_database || refer->filter.untrusted)
		return;
	if (name && *name)
		refer_add_database(refer, name, NAMED_BY_USER);
	else if (access(traditional, R_OK) == 0)
		refer_add_database(refer, traditional, NAMED_BY_USER);
}

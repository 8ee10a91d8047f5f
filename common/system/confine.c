#include "common/system/confine.h"

#include "common/base/memory.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static bool lies_under(const char *real_path, const char *root)
{
	char *real_root = realpath(root, NULL);

	if (!real_root)
		return false;
	size_t length = strcmp(real_root, "/") == 0 ? 0 : strlen(real_root);
	bool inside = strncmp(real_path, real_root, length) == 0 && real_path[length] == '/';

	free(real_root);
	return inside;
}

bool confine_allows(const struct search_path *roots, const char *path)
{
	char *real_path = realpath(path, NULL);
	struct stat status;
	bool allowed = false;

	if (real_path && stat(real_path, &status) == 0 && S_ISREG(status.st_mode)) {
		for (size_t i = 0; i < roots->count && !allowed; i++)
			allowed = lies_under(real_path, roots->directories[i]);
	}
	free(real_path);
	return allowed;
}

void confine_add_document(struct search_path *roots, const char *document)
{
	const char *slash = strrchr(document, '/');

	if (!slash) {
		search_path_add(roots, ".");
		return;
	}
	char *directory = string_copy_part(document, (size_t)(slash - document) + 1);

	search_path_add(roots, directory);
	free(directory);
}

void confine_add_inputs(struct search_path *path, struct search_path *roots, char *const *files,
			size_t count)
{
	search_path_add(path, ".");
	for (size_t i = 0; i < count; i++) {
		if (strchr(files[i], '/'))
			confine_add_document(path, files[i]);
		confine_add_document(roots, files[i]);
	}
	if (!roots->count)
		confine_add_document(roots, "-");
}

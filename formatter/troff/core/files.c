#include "formatter/troff/core/files.h"

#include "common/system/confine.h"
#include "common/system/installation.h"
#include "formatter/troff/core/core.h"

#include <stdlib.h>

static const char *const groff_folders[] = {"share/groff/site-tmac", "share/groff/current/tmac"};

static void add_all(struct search_path *path, const struct search_path *more)
{
	for (size_t i = 0; i < more->count; i++)
		search_path_add(path, more->directories[i]);
}

static void set_up_readable(struct files *files, const struct options *options)
{
	for (size_t i = 0; i < options->file_count; i++)
		confine_add_document(&files->readable, options->files[i]);
	if (!options->file_count)
		confine_add_document(&files->readable, "-");
	add_all(&files->readable, &options->include_path);
	add_all(&files->readable, &options->font_path);
	add_all(&files->readable, &files->packages);
}

void files_set_up(struct core *core)
{
	struct files *files = &core->files;

	add_all(&files->includes, &core->options.include_path);
	search_path_add(&files->includes, ".");

	add_all(&files->packages, &core->options.macro_path);
	search_path_add_list(&files->packages, getenv("GROFF_TMAC_PATH"));
	if (core->options.unsafe)
		search_path_add(&files->packages, ".");
	add_all(&files->startup, &files->packages);
	search_path_add_data(&files->startup, "tmac");
	if (!core->options.prefers_groff_macros)
		search_path_add_data(&files->packages, "tmac");
	installation_add_prefixed(&files->packages, groff_folders, COUNT_OF(groff_folders));
	if (core->options.prefers_groff_macros)
		search_path_add_data(&files->packages, "tmac");

	if (core->options.untrusted)
		set_up_readable(files, &core->options);
}

static bool is_allowed(const struct core *core, const char *path)
{
	return !core->options.untrusted || confine_allows(&core->files.readable, path);
}

static void refuse(struct core *core, const char *name)
{
	report_error(core,
		     "cannot read '%s': with --untrusted, only files in the document's own tree "
		     "are read",
		     name);
}

/* An untrusted document is told the same of a forbidden file as of one that is not there. */
static char *checked(struct core *core, char *found, const char *name,
		     const struct search_path *path, bool quietly)
{
	enum { STEPS_PER_SEARCH = 5000 };

	budget_spend(core, STEPS_PER_SEARCH);
	if (found && is_allowed(core, found))
		return found;
	free(found);
	if (quietly)
		return NULL;
	if (core->options.untrusted) {
		refuse(core, name);
	} else if (name[0] == '/') {
		report_error(core, "cannot find or read '%s'", name);
	} else {
		char *directories = search_path_describe(path);

		report_error(core, "cannot find '%s'; looked in %s", name, directories);
		free(directories);
	}
	return NULL;
}

char *files_find(struct core *core, const char *name, bool quietly)
{
	const struct search_path *path = &core->files.includes;

	return checked(core, search_path_find(path, name), name, path, quietly);
}

static char *find_either_spelling(const struct search_path *path, const char *name)
{
	static const char suffix[] = ".tmac";
	static const char prefix[] = "tmac.";
	const size_t affix = sizeof suffix - 1;
	size_t length = strlen(name);
	struct buffer other = {0};
	char *found = NULL;

	if (length > affix && strcmp(name + length - affix, suffix) == 0)
		buffer_printf(&other, "%s%.*s", prefix, (int)(length - affix), name);
	else if (strncmp(name, prefix, affix) == 0)
		buffer_printf(&other, "%s%s", name + affix, suffix);
	for (size_t i = 0; i < path->count && !found; i++) {
		struct search_path one = {&path->directories[i], 1, 1};

		found = search_path_find(&one, name);
		if (!found && other.length)
			found = search_path_find(&one, buffer_string(&other));
	}
	buffer_free(&other);
	return found;
}

char *files_find_macros(struct core *core, const char *name, bool quietly)
{
	const struct search_path *path = &core->files.packages;

	return checked(core, find_either_spelling(path, name), name, path, quietly);
}

char *files_find_startup(struct core *core, const char *name)
{
	return search_path_find(&core->files.startup, name);
}

/* groff installs its packages as .../groff/1.23.0/tmac, with a link `current` to the newest. */
bool files_is_groffs(struct core *core, const char *path)
{
	struct groff_version *version = &core->files.groff_version;
	char *real = strstr(path, "groff/") ? realpath(path, NULL) : NULL;
	const char *folder = real ? strstr(real, "/groff/") : NULL;
	bool is_groffs = folder && sscanf(folder, "/groff/%4d.%4d.%4d", &version->major,
					  &version->minor, &version->revision) == 3;

	free(real);
	return is_groffs;
}

bool files_may_act(struct core *core, const char *request)
{
	if (!core->options.unsafe)
		report_mistake(core,
			       ".%s is ignored: a document runs commands and writes files only "
			       "with -U",
			       request);
	return core->options.unsafe;
}

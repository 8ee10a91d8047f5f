#include "formatter/troff/hyphen/language.h"

#include "formatter/troff/hyphen/compiled.h"
#include "formatter/troff/hyphen/location.h"

#include <ctype.h>
#include <glob.h>
#include <stdlib.h>

/* `name` may hold a wildcard; the first match in order is taken. */
static char *find_in_system(const char *name)
{
	struct buffer pattern = {0};
	char *path = NULL;
	glob_t found;

	/* Some dictionaries have a dash for an underscore, as in hyph_sr-Latn_RS.dic. */
	buffer_printf(&pattern, "%s/hyph_", HYPHEN_DIRECTORY);
	for (; *name; name++)
		buffer_add_string(&pattern, *name == '_' ? "[_-]" : (char[]){*name, '\0'});
	buffer_add_string(&pattern, ".dic");
	if (glob(buffer_string(&pattern), 0, NULL, &found) == 0)
		path = string_copy(found.gl_pathv[0]);
	globfree(&found);
	buffer_free(&pattern);
	return path;
}

static char *find_named(const struct search_path *ours, const char *name)
{
	struct buffer file = {0};

	buffer_printf(&file, "%s%s", name, COMPILED_SUFFIX);
	char *path = search_path_find(ours, buffer_string(&file));

	if (!path) {
		file.length = 0;
		buffer_printf(&file, "hyph_%s.dic", name);
		path = search_path_find(ours, buffer_string(&file));
	}
	buffer_free(&file);
	return path ? path : find_in_system(name);
}

/* The region that has the language's own letters comes first: pt_PT before pt_BR. */
static char *find_any_region(const struct search_path *ours, const char *language)
{
	struct buffer name = {0};

	buffer_printf(&name, "%s_", language);
	for (const char *c = language; *c; c++)
		buffer_add_byte(&name, toupper((unsigned char)*c));
	char *path = find_named(ours, buffer_string(&name));

	/* Then any region, and only then a variant such as another script. */
	for (size_t i = 0; i < 2 && !path; i++) {
		name.length = 0;
		buffer_printf(&name, i ? "%s_*" : "%s_??", language);
		path = find_in_system(buffer_string(&name));
	}
	buffer_free(&name);
	return path;
}

/* Empty if the name has a character that could make it a path or a wildcard. */
static char *usual_spelling(const char *language)
{
	enum { LONGEST_NAME = 40 };
	char *name = string_copy_part(language, strcspn(language, ".@"));

	for (char *c = name; *c; c++) {
		if (*c == '-')
			*c = '_';
		if ((*c != '_' && !isalnum((unsigned char)*c)) || c - name > LONGEST_NAME)
			*name = '\0';
	}
	return name;
}

char *language_find_file(const struct search_path *ours, const char *language)
{
	static const char *const aliases[][2] = {
		{"us", "en_US"}, {"en", "en_US"}, {"den", "de_DE"}, {"no", "nb_NO"}};
	char *name = usual_spelling(language);
	const char *meant = name;

	for (size_t i = 0; i < COUNT_OF(aliases); i++) {
		if (strcmp(name, aliases[i][0]) == 0)
			meant = aliases[i][1];
	}
	char *path = *meant ? find_named(ours, meant) : NULL;

	if (!path && *meant)
		path = find_any_region(ours, meant);
	/* A region that has no dictionary of its own uses the language's. */
	if (!path && strchr(name, '_')) {
		*strrchr(name, '_') = '\0';
		path = language_find_file(ours, name);
	}
	free(name);
	return path;
}

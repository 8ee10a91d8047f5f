#include "formatter/launch/dependencies.h"

#include "common/base/table.h"
#include "common/system/inputs.h"
#include "common/system/output_file.h"
#include "common/system/scratch.h"
#include "formatter/launch/parts.h"

#include <fcntl.h>
#include <stdlib.h>

FILE *dependencies_open(void)
{
	FILE *list = scratch_open();
	struct buffer number = {0};

	fcntl(fileno(list), F_SETFD, 0);
	fcntl(fileno(list), F_SETFL, O_APPEND);
	buffer_add_number(&number, fileno(list));
	setenv(INPUTS_VARIABLE, buffer_string(&number), true);
	buffer_free(&number);
	return list;
}

void dependencies_add(FILE *list, const char *path)
{
	fwrite(path, 1, strlen(path) + 1, list);
	fflush(list);
}

static bool lies_under(const char *path, const char *folder)
{
	return folder && strncmp(path, folder, strlen(folder)) == 0 && path[strlen(folder)] == '/';
}

void dependencies_read(FILE *list, struct command *paths)
{
	struct table seen = {0};
	struct stat status;
	char *path = NULL;
	size_t capacity = 0;

	scratch_rewind(list);
	while (getdelim(&path, &capacity, '\0', list) > 0) {
		struct table_entry *entry = table_enter(&seen, path, strlen(path));

		if (!entry->value && !lies_under(path, parts_folder(false)))
			command_add(paths, path);
		entry->value = list;
	}
	for (size_t i = 0; i < paths->count; i++) {
		if (stat(paths->words[i], &status) == 0)
			inputs_note(paths->words[i], &status);
	}
	free(path);
	table_free(&seen, NULL);
}

static void add_path(struct buffer *rule, const char *path)
{
	for (; *path; path++) {
		if (strchr(" \t#:", *path))
			buffer_add_byte(rule, '\\');
		if (*path == '$')
			buffer_add_byte(rule, '$');
		buffer_add_byte(rule, *path);
	}
}

static bool is_listed(const char *path)
{
	return !lies_under(path, "/usr/share") && !lies_under(path, "/usr/bin") &&
	       !lies_under(path, "/etc") && !strstr(path, "/share/troff/") && !strchr(path, '\n') &&
	       access(path, F_OK) == 0;
}

/* Each file has an empty rule of its own, so that make goes on when one has been removed. */
void dependencies_write_rule(const char *path, const char *target, const struct command *paths)
{
	struct buffer rule = {0};
	struct buffer empty_rules = {0};
	struct output_file file;

	add_path(&rule, target);
	buffer_add_byte(&rule, ':');
	for (size_t i = 0; i < paths->count; i++) {
		if (!is_listed(paths->words[i]))
			continue;
		buffer_add_byte(&rule, ' ');
		add_path(&rule, paths->words[i]);
		add_path(&empty_rules, paths->words[i]);
		buffer_add_string(&empty_rules, ":\n");
	}
	buffer_printf(&rule, "\n%s", buffer_string(&empty_rules));
	if (output_file_open(&file, path, false)) {
		output_file_write(&file, rule.bytes, rule.length);
		output_file_close(&file);
	}
	buffer_free(&rule);
	buffer_free(&empty_rules);
}

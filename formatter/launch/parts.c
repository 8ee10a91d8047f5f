#include "formatter/launch/parts.h"

#include "common/base/diag.h"
#include "common/system/output_file.h"
#include "common/system/scratch.h"
#include "common/text/text_reader.h"

#include <signal.h>
#include <stdlib.h>

/* A signal handler has to remove these, and so needs their names ready. */
static char *folder;
static struct command paths;
static volatile sig_atomic_t written;

static void remove_on_signal(void)
{
	for (sig_atomic_t i = 0; i < written; i++)
		unlink(paths.words[i]);
	rmdir(folder);
}

static void remove_at_exit(void)
{
	scratch_remove_folder(folder);
}

const char *parts_folder(bool make)
{
	if (!folder && make) {
		folder = scratch_folder();
		atexit(remove_at_exit);
		process_clean_on_signal(remove_on_signal);
	}
	return folder;
}

/* Has the .so that ends `text` read `path` instead. */
static void redirect_last_line(struct buffer *text, const char *path)
{
	size_t start = text->length ? text->length - 1 : 0;

	while (start && text->bytes[start - 1] != '\n')
		start--;
	struct span name =
		source_included_name((struct span){text->bytes + start, text->length - start});

	if (!name.length)
		return;
	size_t before = (size_t)(name.start - text->bytes);
	char *rest =
		string_copy_part(name.start + name.length, text->length - before - name.length);

	text->length = before;
	buffer_printf(text, "%s%s", path, rest);
	free(rest);
}

static void cut(const struct source *source, const struct buffer *text, struct buffer *parts)
{
	const size_t mark_length = strlen(SOURCE_PART_MARK);
	struct line_reader reader = {.text = text};
	size_t current = 0;
	bool has_resumed = false;

	for (struct line line; line_next(&reader, &line);) {
		if (line.text.length <= mark_length ||
		    memcmp(line.text.start, SOURCE_PART_MARK, mark_length) != 0) {
			/* A part that goes on needs no .lf, which might land in a macro. */
			if (!has_resumed || !span_is(line.name, "lf"))
				buffer_add(&parts[current], line.text.start, line.text.length);
			has_resumed = false;
			continue;
		}
		size_t next = strtoul(line.text.start + mark_length, NULL, 10);

		if (next >= source->part_count || next == current)
			continue;
		has_resumed = next < current;
		if (!has_resumed && source->part_is_included[next])
			redirect_last_line(&parts[current], paths.words[next]);
		current = next;
	}
}

void parts_write(const struct source *source, const struct buffer *text, struct command *files)
{
	struct buffer *parts = memory_new(source->part_count, sizeof *parts);

	for (size_t i = 0; i < source->part_count; i++) {
		command_printf(&paths, "%s/%zu", parts_folder(true), i);
		buffer_add_string(&parts[i], TEXT_ALREADY_CLEAN);
	}
	cut(source, text, parts);
	for (size_t i = 0; i < source->part_count; i++) {
		struct output_file file;

		written++;
		if (!output_file_open(&file, paths.words[i], false))
			exit(EXIT_INCOMPLETE);
		output_file_write(&file, parts[i].bytes, parts[i].length);
		if (!output_file_close(&file))
			exit(EXIT_INCOMPLETE);
		if (!source->part_is_included[i])
			command_add(files, paths.words[i]);
		buffer_free(&parts[i]);
	}
	free(parts);
}

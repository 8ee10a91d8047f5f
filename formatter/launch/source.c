#include "formatter/launch/source.h"

#include "common/base/diag.h"
#include "common/system/confine.h"
#include "formatter/launch/survey.h"

#include <stdlib.h>

enum { DEPTH_LIMIT = 32 }; /* of .so; any deeper is left to troff */

/* A file that is being added. */
struct inclusion {
	const struct text_file *file;
	struct line_reader reader;
	long line_number;
	size_t part;
};

struct walk {
	struct source *source;
	const struct job *job;
	struct search_path roots; /* where an untrusted document may read */
	struct inclusion stack[DEPTH_LIMIT];
	size_t depth;
	const char *closer; /* the macros that end the preprocessor's block that is open; or NULL */
};

char *source_directory(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? string_copy_part(path, (size_t)(slash - path) + (slash == path))
		     : string_copy(".");
}

/* A manual page names another from the top of the manual, as in `.so man1/gzip.1`. */
static char *find_included(const struct job *job, struct span name, const char *includer)
{
	struct search_path path = {0};
	struct buffer wanted = {0};
	char *directory = source_directory(includer);

	if (!job->untrusted)
		search_path_add(&path, ".");
	for (size_t i = 0; i < job->include_path.count; i++)
		search_path_add(&path, job->include_path.directories[i]);
	search_path_add(&path, directory);
	buffer_printf(&wanted, "%s/..", directory);
	if (name.length > 3 && memcmp(name.start, "man", 3) == 0 &&
	    memchr(name.start, '/', name.length))
		search_path_add(&path, buffer_string(&wanted));

	wanted.length = 0;
	buffer_add(&wanted, name.start, name.length);
	char *found = search_path_find(&path, buffer_string(&wanted));

	if (!found) {
		buffer_add_string(&wanted, ".gz");
		found = search_path_find(&path, buffer_string(&wanted));
	}
	free(directory);
	buffer_free(&wanted);
	search_path_free(&path);
	return found;
}

/* troff looks in fewer places, and takes the -I directories before the working one. */
static bool troff_finds(const struct job *job, struct span name, const char *path)
{
	char *wanted = string_copy_part(name.start, name.length);
	char *found = search_path_find(&job->include_path, wanted);
	bool is_same = strcmp(found ? found : wanted, path) == 0;

	free(found);
	free(wanted);
	return is_same;
}

/* Whether a file that includes itself ever stops is for troff to find out. */
static bool may_include(const struct walk *walk, const char *path)
{
	struct stat status;

	if (walk->depth == DEPTH_LIMIT || stat(path, &status) != 0 || !S_ISREG(status.st_mode))
		return false;
	for (size_t i = 0; i < walk->depth; i++) {
		const struct stat *open = &walk->stack[i].file->identity;

		if (open->st_dev == status.st_dev && open->st_ino == status.st_ino)
			return false;
	}
	return !walk->job->untrusted || confine_allows(&walk->roots, path);
}

static const struct text_file *read_file(struct walk *walk, const char *path)
{
	struct source *source = walk->source;
	struct text_file *file = memory_new(1, sizeof *file);

	if (!text_file_read(file, path, walk->job, &source->bytes_read)) {
		free(file);
		return NULL;
	}

	for (size_t i = 0; i < source->file_count && strcmp(path, "-") != 0; i++) {
		if (strcmp(source->files[i]->path, path) == 0) {
			text_file_free(file);
			free(file);
			return source->files[i];
		}
	}
	RESERVE(source->files, source->file_capacity, source->file_count + 1);
	return source->files[source->file_count++] = file;
}

/* A file's name must not end the request or be read as an escape. */
static void mark_place(struct walk *walk, bool changes_part)
{
	const struct inclusion *top = &walk->stack[walk->depth - 1];
	struct buffer *text = &walk->source->text;

	if (changes_part)
		buffer_printf(text, SOURCE_PART_MARK "%zu\n", top->part);
	buffer_printf(text, ".lf %ld ", top->line_number + 1);
	for (const char *at = top->file->path; *at; at++)
		buffer_add_byte(text, (unsigned char)*at < ' ' || *at == '\\' ? '?' : *at);
	buffer_add_byte(text, '\n');
}

static void push(struct walk *walk, const struct text_file *file, bool is_part)
{
	struct source *source = walk->source;
	size_t part = is_part ? source->part_count++ : walk->stack[walk->depth - 1].part;

	if (is_part) {
		RESERVE(source->part_is_included, source->part_capacity, source->part_count);
		source->part_is_included[part] = walk->depth > 0;
	}
	walk->stack[walk->depth++] = (struct inclusion){file, {.text = &file->text}, 0, part};
	mark_place(walk, is_part);
}

static void pop(struct walk *walk)
{
	size_t part = walk->stack[--walk->depth].part;

	if (walk->depth)
		mark_place(walk, walk->stack[walk->depth - 1].part != part);
}

/* The rest of the line, less any comment, closing brace and quotes. */
static struct span file_name_at(const char *start, const char *end)
{
	while (start < end && (*start == ' ' || *start == '\t'))
		start++;
	for (const char *at = start; at + 1 < end; at++) {
		if (*at == '\\' && at[1] && strchr("\"#}", at[1]))
			end = at;
	}
	while (end > start && strchr(" \t\n", end[-1]))
		end--;
	if (start < end && *start == '"' && ++start < end && end[-1] == '"')
		end--;
	return (struct span){start, (size_t)(end - start)};
}

struct span source_included_name(struct span line)
{
	const char *end = line.start + line.length;

	if (!line.length || (*line.start != '.' && *line.start != '\''))
		return (struct span){0};
	for (const char *at = line.start; at + 4 < end && *at != '"'; at++) {
		if ((*at != '.' && *at != '\'') || (at > line.start && !strchr(" \t{", at[-1])))
			continue;
		const char *name = at + 1;

		while (name + 3 < end && (*name == ' ' || *name == '\t'))
			name++;
		if (memcmp(name, "so", 2) == 0 && (name[2] == ' ' || name[2] == '\t'))
			return file_name_at(name + 2, end);
	}
	return (struct span){0};
}

static void follow_blocks(struct walk *walk, const struct line *line)
{
	if (walk->closer && span_is_among(line->name, walk->closer))
		walk->closer = NULL;
	enum preprocessor opened =
		walk->closer ? PREPROCESSOR_COUNT : survey_block_opened_by(line->name);

	if (opened != PREPROCESSOR_COUNT)
		walk->closer = preprocessors[opened].closer;
}

static const struct text_file *read_included(struct walk *walk, struct span name)
{
	char *path = find_included(walk->job, name, walk->stack[walk->depth - 1].file->path);
	const struct text_file *file =
		path && may_include(walk, path) ? read_file(walk, path) : NULL;

	if (file && !(file->is_plain && troff_finds(walk->job, name, path)))
		walk->source->has_hidden_part = true;
	free(path);
	return file;
}

/* pic's `.PS <file` stands for the file, which has a .PS and a .PE of its own. */
static struct span picture_name(const struct line *line)
{
	if (!span_is(line->name, "PS") || !line->argument.length || *line->argument.start != '<' ||
	    line->defining)
		return (struct span){0};
	return file_name_at(line->argument.start + 1, line->text.start + line->text.length);
}

static void add_line(struct walk *walk, const struct line *line)
{
	struct span picture = picture_name(line);
	struct span name = picture;

	if (span_is(line->name, "so") || span_is(line->name, "if") || span_is(line->name, "ie") ||
	    span_is(line->name, "el"))
		name = source_included_name(line->text);
	const struct text_file *file =
		name.length && walk->job->follows_includes ? read_included(walk, name) : NULL;
	bool is_inlined = file && (picture.length || (walk->closer && span_is(line->name, "so")));

	if (!is_inlined)
		buffer_add(&walk->source->text, line->text.start, line->text.length);
	if (!picture.length && !line->defining)
		follow_blocks(walk, line);
	walk->source->has_inlined_file |= is_inlined;
	if (file)
		push(walk, file, !is_inlined);
}

bool source_read(struct source *source, const struct job *job)
{
	struct walk walk = {source, job, .depth = 0};

	for (size_t i = 0; job->untrusted && i < job->files.count; i++)
		confine_add_document(&walk.roots, job->files.words[i]);
	for (size_t i = 0; i < job->files.count; i++) {
		const struct text_file *file = read_file(&walk, job->files.words[i]);

		source->lacks_file |= !file;
		if (file)
			push(&walk, file, true);
		while (walk.depth) {
			struct inclusion *top = &walk.stack[walk.depth - 1];
			struct line line;

			if (!line_next(&top->reader, &line)) {
				pop(&walk);
				continue;
			}
			top->line_number++;
			if (line.name.length)
				add_line(&walk, &line);
			else
				buffer_add(&source->text, line.text.start, line.text.length);
		}
	}
	search_path_free(&walk.roots);
	return source->part_count > 0;
}

void source_free(struct source *source)
{
	for (size_t i = 0; i < source->file_count; i++) {
		text_file_free(source->files[i]);
		free(source->files[i]);
	}
	free(source->files);
	free(source->part_is_included);
	buffer_free(&source->text);
}

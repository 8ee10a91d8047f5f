#include "formatter/launch/source.h"

#include "common/base/diag.h"
#include "common/base/utf8.h"
#include "common/system/confine.h"
#include "common/text/text_reader.h"
#include "formatter/launch/scratch.h"
#include "formatter/preprocessors/library/line.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

enum {
	DEPTH_LIMIT = 32,      /* of .so; any deeper is left to troff */
	SIZE_LIMIT_MB = 128,   /* of all files together */
	FILE_WEIGHT = 8 << 10, /* what opening one counts for, so that tiny files add up too */
	BLOCK_SIZE = 64 << 10,
};

/* A file that is being put in place. */
struct inclusion {
	char *path;
	struct stat identity;
	struct buffer text;
	struct line_reader reader;
	long line_number;
};

static void count_bytes(struct source *source, const char *path, size_t count)
{
	source->bytes_read += count;
	if (source->bytes_read > (size_t)SIZE_LIMIT_MB << 20)
		diag_fatal((struct place){path, 0}, "the document passes the size limit of %d MB",
			   SIZE_LIMIT_MB);
}

/* zlib hands on a file that is not compressed as it is. Closes the descriptor. */
static void decompress(struct source *source, int descriptor, const char *path, FILE *plain)
{
	gzFile file = gzdopen(descriptor, "rb");
	char block[BLOCK_SIZE];
	int count, fault;

	if (!file)
		diag_fatal((struct place){path, 0}, "cannot read: %s", strerror(errno));
	count_bytes(source, path, FILE_WEIGHT);
	while ((count = gzread(file, block, sizeof(block))) > 0) {
		count_bytes(source, path, (size_t)count);
		fwrite(block, 1, (size_t)count, plain);
	}
	gzerror(file, &fault);
	if (fault != Z_OK)
		diag_error((struct place){path, 0}, "cannot read: %s",
			   fault == Z_ERRNO ? strerror(errno)
					    : "the compressed data is damaged or cut short");
	gzclose(file);
}

static bool open_inclusion(struct source *source, const char *path, struct inclusion *file)
{
	int descriptor = strcmp(path, "-") == 0 ? dup(STDIN_FILENO) : open(path, O_RDONLY);

	*file = (struct inclusion){.reader.text = &file->text};
	if (descriptor < 0 || fstat(descriptor, &file->identity) != 0 ||
	    S_ISDIR(file->identity.st_mode)) {
		diag_error(NOWHERE, "cannot open '%s': %s", path,
			   strerror(S_ISDIR(file->identity.st_mode) ? EISDIR : errno));
		if (descriptor >= 0)
			close(descriptor);
		return false;
	}
	FILE *plain = scratch_open();

	decompress(source, descriptor, path, plain);
	struct text_reader *reader =
		text_reader_open(scratch_rewind(plain), path, source->encoding);
	const char *bytes;
	size_t length;

	while (text_reader_next(reader, &bytes, &length))
		buffer_add(&file->text, bytes, length);
	text_reader_close(reader);
	fclose(plain);
	file->path = string_copy(path);
	return true;
}

/* A file's name must not end the request or be read as an escape. */
static void mark_place(struct source *source, const struct inclusion *file)
{
	buffer_printf(&source->text, ".lf %ld ", file->line_number + 1);
	for (const char *at = file->path; *at; at++)
		buffer_add_byte(&source->text,
				(unsigned char)*at <= ' ' || *at == '\\' ? '_' : *at);
	buffer_add_byte(&source->text, '\n');
}

char *source_directory(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? string_copy_part(path, (size_t)(slash - path) + (slash == path))
		     : string_copy(".");
}

/* A manual page names another from the top of the manual, as in `.so man1/gzip.1`. */
static char *find_included(const struct source *source, struct span name, const char *includer)
{
	struct search_path path = {0};
	struct buffer wanted = {0};
	char *directory = source_directory(includer);

	if (!source->roots)
		search_path_add(&path, ".");
	for (size_t i = 0; i < source->include_path->count; i++)
		search_path_add(&path, source->include_path->directories[i]);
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

/* Whether a file that includes itself ever stops is for troff to find out. */
static bool may_include(const struct source *source, const char *path,
			const struct inclusion *stack, size_t depth)
{
	struct stat status;

	if (depth == DEPTH_LIMIT || stat(path, &status) != 0 || !S_ISREG(status.st_mode))
		return false;
	for (size_t i = 0; i < depth; i++) {
		if (stack[i].identity.st_dev == status.st_dev &&
		    stack[i].identity.st_ino == status.st_ino)
			return false;
	}
	return !source->roots || confine_allows(source->roots, path);
}

/* The file that a line includes, with `.so file` or pic's `.PS <file`; else it is empty. */
static struct span included_name(const struct line *line)
{
	struct span name = line->argument;

	if (line->defining || !name.length || memchr(line->text.start, '}', line->text.length))
		return (struct span){0};
	if (span_is(line->name, "so"))
		return name;
	if (!span_is(line->name, "PS") || name.start[0] != '<')
		return (struct span){0};
	return name.length > 1 ? (struct span){name.start + 1, name.length - 1} : line->second;
}

/* Opens the file that a line includes as stack[depth], or else adds the line itself. */
static bool include(struct source *source, const struct line *line, struct inclusion *stack,
		    size_t depth)
{
	const struct inclusion *includer = &stack[depth - 1];
	struct span name = included_name(line);
	char *path = name.length ? find_included(source, name, includer->path) : NULL;
	bool opened = path && may_include(source, path, stack, depth) &&
		      open_inclusion(source, path, &stack[depth]);

	free(path);
	if (opened)
		return true;
	/* troff reports a missing file and goes on, but pic would drop the rest of the document. */
	if (name.length && span_is(line->name, "PS")) {
		diag_error((struct place){includer->path, includer->line_number},
			   "cannot read the picture '%.*s'", (int)name.length, name.start);
		buffer_add_string(&source->text, ".\n");
	} else {
		buffer_add(&source->text, line->text.start, line->text.length);
	}
	return false;
}

bool source_add(struct source *source, const char *path)
{
	struct inclusion stack[DEPTH_LIMIT];
	size_t depth = 1;

	if (!open_inclusion(source, path, &stack[0]))
		return false;
	mark_place(source, &stack[0]);
	while (depth) {
		struct inclusion *file = &stack[depth - 1];
		struct line line;

		if (!line_next(&file->reader, &line)) {
			free(file->path);
			buffer_free(&file->text);
			if (--depth)
				mark_place(source, &stack[depth - 1]);
			continue;
		}
		file->line_number++;
		if (include(source, &line, stack, depth))
			mark_place(source, &stack[depth++]);
	}
	return true;
}

static void add_escaped(struct buffer *escaped, struct span text)
{
	const char *end = text.start + text.length;

	for (const char *at = text.start; at < end;) {
		if ((unsigned char)*at < 0x80)
			buffer_add_byte(escaped, *at++);
		else
			buffer_printf(escaped, "\\[u%04X]", (unsigned)utf8_next(&at, end));
	}
}

/* They refuse the bytes from 0x80 to 0x9F, even in the lines that they only copy. */
static bool survives_unescaped(struct span text)
{
	for (size_t i = 0; i < text.length; i++) {
		if (((unsigned char)text.start[i] & 0xE0) == 0x80)
			return false;
	}
	return true;
}

void source_escape(struct source *source)
{
	struct line_reader reader = {.text = &source->text};
	struct buffer escaped = {0};

	for (struct line line; line_next(&reader, &line);) {
		if (span_is_among(line.name, "lf so mso psbb PSPIC PDFPIC IMAGE BP PI") &&
		    survives_unescaped(line.text))
			buffer_add(&escaped, line.text.start, line.text.length);
		else
			add_escaped(&escaped, line.text);
	}
	buffer_free(&source->text);
	source->text = escaped;
}

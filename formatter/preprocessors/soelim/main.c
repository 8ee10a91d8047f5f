/* soelim: puts the files that .so requests name in their place, for preprocessors to see. */
#include "common/system/confine.h"
#include "formatter/preprocessors/library/filter.h"
#include "formatter/preprocessors/library/syntax.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

enum {
	DEPTH_MAX = 64,
	UNTRUSTED_FILES_MAX = 10000,
	UNTRUSTED_BYTES_MAX = 1 << 26,
};

static const struct option long_options[] = {FILTER_COMMON_OPTIONS};

static const struct cli cli = {
	.letters = ":CI:K:rtv",
	.long_options = long_options,
	.help = "Usage: soelim [OPTION]... [FILE]...\n"
		"Copies the files, with the file that each .so request names in its place.\n"
		"\n"
		"  -C               take .so whatever follows it\n"
		"  -I DIRECTORY     look for files here, before the working directory\n"
		"  -K ENCODING      read the files in this encoding\n"
		"  -r               add no .lf requests\n"
		"  -t               add TeX comments in place of .lf requests\n"
		"  --untrusted      read only under the document's directory and those of -I\n"
		"  --help           show this help\n"
		"  -v, --version    show the version\n",
};

struct soelim {
	struct filter filter;
	enum { PLACES_FOR_TROFF, PLACES_FOR_TEX, NO_PLACES } places;
	struct search_path directories;
	struct search_path roots; /* what an untrusted document may read */
	long files, bytes;        /* included so far */
};

static void write_place(struct soelim *soelim, struct place place)
{
	struct code *code = &soelim->filter.code;

	code->file_named = NULL;
	if (soelim->places == PLACES_FOR_TROFF)
		code_place(code, place);
	else if (soelim->places == PLACES_FOR_TEX)
		code_line(code, "%% file %s, line %ld", place.file, place.line);
}

/* The name after `.so`, to be freed. NULL if there is none, or if only troff can work it out. */
static char *requested_name(const char *line)
{
	const char *c = line + strlen(".so");
	struct buffer name = {0};
	size_t kept = 0; /* the length without the spaces at the end */

	c += strspn(c, " \t");
	for (c += *c == '"'; *c && *c != '\n'; c++) {
		bool escaped = *c == '\\';

		c += escaped;
		if (escaped && (*c == '"' || *c == '#'))
			break;
		if (escaped && *c != '\\' && *c != 'e' && *c != ' ') {
			kept = 0;
			break;
		}
		buffer_add_byte(&name, escaped && *c == 'e' ? '\\' : *c);
		if (escaped || (*c != ' ' && *c != '\t'))
			kept = name.length;
	}
	char *result = kept ? string_copy_part(name.bytes, kept) : NULL;

	buffer_free(&name);
	return result;
}

/* A name may hold spaces. If no file has the whole name, what follows a space is a remark. */
static char *find_file(const struct soelim *soelim, const char *name)
{
	char *path = search_path_find(&soelim->directories, name);

	if (!path) {
		char *word = string_copy_part(name, strcspn(name, " \t"));

		path = search_path_find(&soelim->directories, word);
		free(word);
	}
	return path;
}

static void stop_at_limit(struct soelim *soelim, struct place place, const char *what, long limit)
{
	code_flush(&soelim->filter.code);
	diag_past_limit(place, what, limit);
}

static void copy_lines(struct soelim *soelim, int descriptor, const char *path, int depth);

/* `from` is the place of the request, and `depth` is 0 for a file on the command line. */
static bool copy_file(struct soelim *soelim, const char *name, struct place from, int depth)
{
	bool confined = depth && soelim->filter.untrusted;
	char *path = find_file(soelim, name);
	int descriptor = -1;

	if (depth > DEPTH_MAX)
		stop_at_limit(soelim, from, "files within one another", DEPTH_MAX);
	if (confined && ++soelim->files > UNTRUSTED_FILES_MAX)
		stop_at_limit(soelim, from, "included files", UNTRUSTED_FILES_MAX);
	if (confined && !(path && confine_allows(&soelim->roots, path)))
		diag_error(from, "'%s' is not a file that --untrusted lets a document read", name);
	else if ((descriptor = open(path ? path : name, O_RDONLY | O_CLOEXEC)) < 0)
		diag_error(from, "cannot open '%s': %s", name, strerror(errno));
	if (descriptor >= 0) {
		if (!depth)
			confine_add_document(&soelim->roots, path ? path : name);
		copy_lines(soelim, descriptor, path ? path : name, depth);
		close(descriptor);
	}
	free(path);
	return descriptor >= 0;
}

static void copy_lines(struct soelim *soelim, int descriptor, const char *path, int depth)
{
	struct code *code = &soelim->filter.code;
	struct source source;

	source_open(&source, descriptor, path, soelim->filter.encoding);
	write_place(soelim, source.next);
	while (!code->file.failure && source_next(&source)) {
		char *name = line_calls(source.line, "so", code->classic)
				     ? requested_name(source.line)
				     : NULL;

		soelim->bytes += depth ? (long)source.length : 0;
		if (soelim->filter.untrusted && soelim->bytes > UNTRUSTED_BYTES_MAX)
			stop_at_limit(soelim, source.place, "included bytes", UNTRUSTED_BYTES_MAX);
		if (name && copy_file(soelim, name, source.place, depth + 1))
			write_place(soelim, source.next);
		else
			code_copy(code, source.line, source.length);
		free(name);
	}
	source_close(&source);
}

static void copy_argument(struct soelim *soelim, const char *name)
{
	if (strcmp(name, "-") != 0) {
		copy_file(soelim, name, NOWHERE, 0);
		return;
	}
	confine_add_document(&soelim->roots, name);
	copy_lines(soelim, STDIN_FILENO, name, 0);
}

int main(int argc, char **argv)
{
	struct soelim soelim = {0};

	diag_set_program("soelim");
	for (int option; (option = cli_next(&cli, argc, argv)) != -1;) {
		if (option == 'I') {
			search_path_add(&soelim.directories, optarg);
			search_path_add(&soelim.roots, optarg);
		} else if (!filter_take_option(&soelim.filter, option)) {
			soelim.places = option == 't' ? PLACES_FOR_TEX : NO_PLACES;
		}
	}
	search_path_add(&soelim.directories, ".");
	if (!output_file_open(&soelim.filter.code.file, NULL, false))
		return EXIT_INCOMPLETE;
	if (soelim.places == PLACES_FOR_TROFF)
		code_add(&soelim.filter.code, "%s", TEXT_ALREADY_CLEAN);
	if (optind == argc)
		copy_argument(&soelim, "-");
	for (int i = optind; i < argc; i++)
		copy_argument(&soelim, argv[i]);
	search_path_free(&soelim.directories);
	search_path_free(&soelim.roots);
	return filter_finish(&soelim.filter);
}

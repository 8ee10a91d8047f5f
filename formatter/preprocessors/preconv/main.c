/* preconv: turns text in any encoding into ASCII with \[uXXXX] escapes, as GNU troff needs it. */
#include "common/base/utf8.h"
#include "common/text/text_encoding.h"
#include "formatter/preprocessors/library/filter.h"

#include <errno.h>
#include <fcntl.h>
#include <langinfo.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static const struct option long_options[] = {FILTER_COMMON_OPTIONS};

static const struct cli cli = {
	.letters = ":dD:e:hK:rv",
	.long_options = long_options,
	.help = "Usage: preconv [OPTION]... [FILE]...\n"
		"Copies the files, with a troff escape for each character beyond ASCII.\n"
		"\n"
		"  -d               say on standard error which encoding each file is read in\n"
		"  -D ENCODING      assume this for a file that names none and is not UTF-8\n"
		"  -e, -K ENCODING  read the files in this encoding\n"
		"  -r               add no .lf requests\n"
		"  --untrusted      as for troff; preconv reads and runs nothing for a document\n"
		"  -h, --help       show this help\n"
		"  -v, --version    show the version\n",
};

struct preconv {
	struct filter filter;
	const char *fallback; /* the encoding of last resort, or NULL for the text reader's own */
	bool raw, debugging;
};

static void write_escape(struct code *code, uint32_t character)
{
	enum { NO_BREAK_SPACE = 0xA0, SOFT_HYPHEN = 0xAD };
	char escape[] = "\\[u000000]";
	size_t length = strlen("\\[u");

	if (character == NO_BREAK_SPACE || character == SOFT_HYPHEN) {
		code_copy(code, character == SOFT_HYPHEN ? "\\%" : "\\~", 2);
		return;
	}
	for (int digit = 3 + (character > 0xFFFF) + (character > 0xFFFFF); digit >= 0; digit--)
		escape[length++] = "0123456789ABCDEF"[(character >> (4 * digit)) & 0xF];
	escape[length++] = ']';
	code_copy(code, escape, length);
}

static void write_escaped(struct code *code, const char *text, const char *end)
{
	while (text < end) {
		const char *start = text;

		while (text < end && !(*text & 0x80))
			text++;
		code_copy(code, start, (size_t)(text - start));
		if (text < end)
			write_escape(code, utf8_next(&text, end));
	}
}

static void convert(struct preconv *preconv, int descriptor, const char *name, const char *encoding)
{
	struct code *code = &preconv->filter.code;
	struct text_reader *reader = text_reader_open(descriptor, name, encoding);
	const char *text;
	size_t length;

	code->file_named = NULL;
	if (!preconv->raw)
		code_place(code, (struct place){name, 1});
	while (!code->file.failure && text_reader_next(reader, &text, &length))
		write_escaped(code, text, text + length);
	text_reader_close(reader);
}

static bool is_utf8(const struct buffer *text)
{
	uint32_t character;

	for (size_t at = 0, size; at < text->length; at += size)
		if (!(size = utf8_decode(text->bytes + at, text->length - at, &character)))
			return false;
	return true;
}

/* The encoding to read the whole of `text` in, to be freed; NULL leaves it to the text reader. */
static char *choose_encoding(const struct preconv *preconv, const struct buffer *text)
{
	const char *known = text_encoding_marked(text->bytes, text->length);
	long line;

	if (!known)
		known = preconv->filter.encoding;
	if (known)
		return string_copy(known);
	char *tagged = text_encoding_tagged(text->bytes, text->length, &line);

	if (tagged)
		return tagged;
	if (is_utf8(text))
		return string_copy("utf-8");
	return preconv->fallback ? string_copy(preconv->fallback) : NULL;
}

/* Looks at the whole file before it converts it. A pipe cannot be read twice, hence the copy. */
static void examine_and_convert(struct preconv *preconv, int descriptor, const char *name)
{
	enum { BLOCK_SIZE = 1 << 16 };
	struct buffer text = {0};
	FILE *copy = tmpfile();
	ssize_t count;

	while ((count = read(descriptor, buffer_room(&text, BLOCK_SIZE), BLOCK_SIZE)) > 0)
		text.length += (size_t)count;
	if (count < 0 || !copy || fwrite(text.bytes, 1, text.length, copy) != text.length ||
	    fflush(copy) != 0 || lseek(fileno(copy), 0, SEEK_SET) != 0) {
		diag_error((struct place){name, 0}, "cannot read: %s", strerror(errno));
	} else {
		char *encoding = choose_encoding(preconv, &text);

		if (preconv->debugging)
			diag_note((struct place){name, 0}, "encoding used: %s",
				  encoding ? encoding : "utf-8 and windows-1252");
		convert(preconv, fileno(copy), name, encoding);
		free(encoding);
	}
	if (copy)
		fclose(copy);
	buffer_free(&text);
}

static void convert_file(struct preconv *preconv, const char *name)
{
	bool is_input = strcmp(name, "-") == 0;
	int descriptor = is_input ? STDIN_FILENO : open(name, O_RDONLY | O_CLOEXEC);

	if (descriptor < 0) {
		diag_error(NOWHERE, "cannot open '%s': %s", name, strerror(errno));
		return;
	}
	if (preconv->debugging || (preconv->fallback && !preconv->filter.encoding))
		examine_and_convert(preconv, descriptor, name);
	else
		convert(preconv, descriptor, name, preconv->filter.encoding);
	if (!is_input)
		close(descriptor);
}

/* The locale's encoding, or NULL if that is ASCII or UTF-8. */
static const char *legacy_locale_encoding(void)
{
	const char *name = setlocale(LC_CTYPE, "") ? nl_langinfo(CODESET) : "UTF-8";

	return strcmp(name, "UTF-8") == 0 || strcmp(name, "ANSI_X3.4-1968") == 0 ||
			       strcmp(name, "US-ASCII") == 0
		       ? NULL
		       : name;
}

int main(int argc, char **argv)
{
	struct preconv preconv = {0};

	diag_set_program("preconv");
	for (int option; (option = cli_next(&cli, argc, argv)) != -1;) {
		if (option == 'h')
			return fputs(cli.help, stdout) < 0;
		if (option == 'D' && !text_encoding_is_known(optarg))
			cli_usage_error("no encoding named '%s'", optarg);
		if (option == 'D')
			preconv.fallback = optarg;
		preconv.debugging |= option == 'd';
		preconv.raw |= option == 'r';
		filter_take_option(&preconv.filter, option == 'e' ? 'K' : option);
	}
	if (!preconv.fallback && !preconv.filter.encoding)
		preconv.fallback = legacy_locale_encoding();
	if (!output_file_open(&preconv.filter.code.file, NULL, false))
		return EXIT_INCOMPLETE;
	if (optind == argc)
		convert_file(&preconv, "-");
	for (int i = optind; i < argc; i++)
		convert_file(&preconv, argv[i]);
	return filter_finish(&preconv.filter);
}

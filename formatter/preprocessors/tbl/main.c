/* tbl: turns the tables in a document into troff code. */
#include "common/base/cli.h"
#include "formatter/preprocessors/tbl/document.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

enum { OPTION_UNTRUSTED = OPTION_OWN };

static const struct option long_options[] = {
	{"untrusted", no_argument, NULL, OPTION_UNTRUSTED},
	CLI_COMMON_OPTIONS,
};

static const struct cli cli = {
	.letters = ":CK:v",
	.long_options = long_options,
	.help = "Usage: tbl [OPTION]... [FILE]...\n"
		"Turns the tables between .TS and .TE into troff code, and copies the rest.\n"
		"\n"
		"  -C               take .TS and .TE whatever follows them, and \\a as a leader\n"
		"  -K ENCODING      read the files in this encoding\n"
		"  --untrusted      as for troff; tbl itself reads and runs nothing for a "
		"document\n"
		"  --help           show this help\n"
		"  -v, --version    show the version\n",
};

static void copy_file(struct code *code, const char *path, const char *encoding)
{
	bool is_input = strcmp(path, "-") == 0;
	int descriptor = is_input ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);
	struct source source;

	if (descriptor < 0) {
		diag_error(NOWHERE, "cannot open '%s': %s", path, strerror(errno));
		return;
	}
	source_open(&source, descriptor, is_input ? "-" : path, encoding);
	document_copy(&source, code);
	source_close(&source);
	if (!is_input)
		close(descriptor);
}

int main(int argc, char **argv)
{
	struct code code = {0};
	const char *encoding = NULL;

	diag_set_program("tbl");
	for (int option; (option = cli_next(&cli, argc, argv)) != -1;) {
		if (option == 'v')
			cli_print_version();
		if (option == 'K' && !text_encoding_is_known(optarg))
			cli_usage_error("no encoding named '%s'", optarg);
		if (option == 'K')
			encoding = optarg;
		code.classic |= option == 'C';
	}
	if (!output_file_open(&code.file, NULL, false))
		return EXIT_INCOMPLETE;
	code_add(&code, "%s", TEXT_ALREADY_CLEAN);
	if (optind == argc)
		copy_file(&code, "-", encoding);
	for (int i = optind; i < argc; i++)
		copy_file(&code, argv[i], encoding);
	code_flush(&code);
	output_file_close(&code.file);
	buffer_free(&code.out);
	return diag_exit_status();
}

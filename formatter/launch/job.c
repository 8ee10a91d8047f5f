#include "formatter/launch/job.h"

#include "common/base/cli.h"
#include "common/system/paper.h"
#include "common/text/text_reader.h"
#include "formatter/launch/source.h"

#include <errno.h>
#include <stdlib.h>

enum { OPTION_OUTPUT = OPTION_OWN, OPTION_PAPER, OPTION_DPI, OPTION_UNTRUSTED };

static const struct option long_options[] = {{"output", required_argument, NULL, OPTION_OUTPUT},
					     {"paper", required_argument, NULL, OPTION_PAPER},
					     {"dpi", required_argument, NULL, OPTION_DPI},
					     {"untrusted", no_argument, NULL, OPTION_UNTRUSTED},
					     CLI_COMMON_OPTIONS};

static const struct cli cli = {
	.letters = ":abcCd:eEf:F:GI:jkK:m:M:n:o:pP:r:RsStT:UvVw:W:zZ",
	.long_options = long_options,
	.help = "Usage: roff [OPTION]... [FILE]...\n"
		"Formats a document, with the macro package and preprocessors that it needs.\n"
		"\n"
		"  --output=FILE    write FILE, as its suffix says: .pdf .ps .eps .svg .png .txt\n"
		"  -T TYPE          one of those formats, or a device; by default text\n"
		"  --paper=SIZE     letter, a4, a5l, ...\n"
		"  --dpi=N          the resolution of PNG pages\n"
		"  -o LIST          only these pages, such as 4,6,8-10\n"
		"  -m NAME          use this macro package\n"
		"  -t -e -p -G -R -j  run tbl, eqn, pic, grap, refer or chem in any case\n"
		"  -r NAME=N        set a register\n"
		"  -d NAME=TEXT     define a string\n"
		"  -K ENCODING      read the files in this encoding\n"
		"  -I DIR           look in DIR for included files and pictures\n"
		"  -P OPTION        pass an option to the driver\n"
		"  -V               print the pipeline and do not run it\n"
		"  -Z               write the intermediate output\n"
		"  -U               let the document run commands and write files\n"
		"  --untrusted      for a stranger's document: limit what it may read and use up\n"
		"  --help           show this help\n"
		"  --version        show the version\n"
		"\n"
		"-a -b -c -C -E -f -F -M -n -w -W -z go to troff; see 'troff --help'.\n",
};

static char *stage_path(const struct job *job, const char *path)
{
	struct buffer whole = {0};

	if (job->untrusted && path[0] != '/') {
		char *here = realpath(".", NULL);

		if (!here)
			diag_fatal(NOWHERE, "cannot tell the working directory: %s",
				   strerror(errno));
		buffer_printf(&whole, "%s/", here);
		free(here);
	}
	buffer_add_string(&whole, path);
	return buffer_take(&whole);
}

static void add_directory(const struct job *job, struct command *command, const char *option,
			  const char *directory)
{
	char *path = stage_path(job, directory);

	command_add_option(command, option, path);
	free(path);
}

static bool take_long_option(struct job *job, int option)
{
	struct paper paper;

	switch (option) {
	case OPTION_OUTPUT:
		free(job->output);
		job->output = stage_path(job, optarg);
		return true;
	case OPTION_PAPER:
		if (!paper_parse(optarg, &paper))
			cli_usage_error("there is no paper size '%s'", optarg);
		command_add_option(&job->formatter, "--paper=", optarg);
		command_add_option(&job->page_driver, "--paper=", optarg);
		return true;
	case OPTION_DPI:
		command_add_option(&job->page_driver, "--dpi=", optarg);
		return true;
	default:
		return option == OPTION_UNTRUSTED;
	}
}

static bool take_preprocessor(struct job *job, int letter)
{
	for (size_t i = 0; i < PREPROCESSOR_COUNT; i++) {
		if (preprocessors[i].option == letter) {
			job->asked_for[i] = true;
			return true;
		}
	}
	return false;
}

/* False for an option that troff is to have as it stands. */
static bool take_letter(struct job *job, int letter)
{
	switch (letter) {
	case 'T':
		job->type = optarg;
		return true;
	case 'K':
		if (!text_encoding_is_known(optarg))
			cli_usage_error("there is no encoding '%s'", optarg);
		job->encoding = optarg;
		return true;
	case 'I':
		search_path_add(&job->include_path, optarg);
		return true;
	case 'F':
		add_directory(job, &job->driver, "-F", optarg);
		add_directory(job, &job->formatter, "-F", optarg);
		return true;
	case 'M':
		add_directory(job, &job->formatter, "-M", optarg);
		return true;
	case 'o': /* the driver's, since every pass must see every page */
		command_add_option(&job->driver, "-o", optarg);
		return true;
	case 'P':
		command_add(&job->driver, optarg);
		return true;
	case 'V':
		job->print_only = true;
		return true;
	case 'v':
		cli_print_version();
	default:
		job->undriven |= letter == 'a' || letter == 'z' || letter == 'Z';
		job->unsafe |= letter == 'U';
		job->package_given |= letter == 'm' && !survey_is_supplement(optarg);
		/* -k, -s and -S are groff's options for what we do unasked. */
		return strchr("ksSZ", letter) || take_preprocessor(job, letter);
	}
}

static void take_files(struct job *job, int argc, char **argv)
{
	for (int i = optind; i < argc; i++) {
		char *directory = source_directory(argv[i]);
		const struct search_path *path = &job->include_path;

		command_add(&job->files, argv[i]);
		if (strcmp(directory, ".") != 0 &&
		    !(path->count && strcmp(directory, path->directories[path->count - 1]) == 0))
			search_path_add(&job->include_path, directory);
		free(directory);
	}
	if (!job->files.count)
		command_add(&job->files, "-");
	for (size_t i = 0; i < job->include_path.count; i++) {
		add_directory(job, &job->formatter, "-I", job->include_path.directories[i]);
		add_directory(job, &job->page_driver, "-I", job->include_path.directories[i]);
	}
}

void job_read(struct job *job, int argc, char **argv)
{
	*job = (struct job){0};
	/* --untrusted changes what the options before it mean, so it is looked for first. */
	for (int option; (option = cli_next(&cli, argc, argv)) != -1;)
		job->untrusted |= option == OPTION_UNTRUSTED;
	optind = 0;
	for (int option; optarg = NULL, (option = cli_next(&cli, argc, argv)) != -1;) {
		if (!take_long_option(job, option) && !take_letter(job, option))
			command_add_option(&job->formatter, (char[]){'-', (char)option, '\0'},
					   optarg);
	}
	if (job->untrusted && job->unsafe)
		cli_usage_error("-U and --untrusted contradict each other");
	if (job->undriven && job->output)
		cli_usage_error("-a, -z and -Z run no driver, so they cannot go with --output");
	take_files(job, argc, argv);
}

void job_free(struct job *job)
{
	free(job->output);
	command_free(&job->files);
	search_path_free(&job->include_path);
	command_free(&job->formatter);
	command_free(&job->driver);
	command_free(&job->page_driver);
}

/* nroff: formats for a terminal, by starting `troff -N | dterm`. */
#include "common/base/cli.h"
#include "formatter/launch/pipeline.h"
#include "formatter/launch/terminal.h"

enum { OPTION_UNTRUSTED = OPTION_OWN };

static const struct option long_options[] = {{"untrusted", no_argument, NULL, OPTION_UNTRUSTED},
					     CLI_COMMON_OPTIONS};

static const struct cli cli = {
	.letters = ":abcCd:eEf:F:hiI:kK:m:M:n:No:pP:qr:Rs::StT:u::UvVw:W:z",
	.long_options = long_options,
	.help = "Usage: nroff [OPTION]... [FILE]...\n"
		"Formats documents for a terminal, with troff -N and dterm.\n"
		"\n"
		"  -T DEVICE        utf8, ascii, latin1, 37, lp or think; by default the locale's\n"
		"  -m NAME          read a macro package first, as in -mandoc or -ms\n"
		"  -t, -p           run tbl, or pic, first\n"
		"  -K ENCODING      read the files in this encoding\n"
		"  -c               bold and underline by overstriking, not by escape sequences\n"
		"  -P OPTION        pass an option to dterm\n"
		"  -V               print the pipeline and do not run it\n"
		"  --untrusted      for a stranger's document: limit what it may read and use up\n"
		"  --help           show this help\n"
		"  --version        show the version\n"
		"\n"
		"Other options go to troff; see 'troff --help'.\n",
};

struct options {
	const char *device;
	const char *encoding;
	struct command formatter, driver; /* their own options */
	bool tables, pictures;
	bool untrusted;
	bool print_only;
	bool undriven; /* -a and -z leave nothing for dterm to read */
};

static void pass_on(struct command *command, int letter)
{
	command_add_option(command, (char[]){'-', (char)letter, '\0'}, optarg);
}

static void take_option(struct options *options, int option)
{
	switch (option) {
	case OPTION_UNTRUSTED:
		options->untrusted = true;
		break;
	case 'T':
		options->device = optarg;
		break;
	case 'K':
		options->encoding = optarg;
		break;
	case 't':
		options->tables = true;
		break;
	case 'p':
		options->pictures = true;
		break;
	case 'V':
		options->print_only = true;
		break;
	case 'v':
		cli_print_version();
	case 'c':
		pass_on(&options->driver, option);
		break;
	case 'P':
		command_add(&options->driver, optarg);
		break;
	case 'F':
		pass_on(&options->driver, option);
		pass_on(&options->formatter, option);
		break;
	case 'k': /* groff's options for what we do unasked */
	case 'S':
	case 'N':
		break;
	default:
		options->undriven |= option == 'a' || option == 'z';
		pass_on(&options->formatter, option);
	}
}

/* Only the first stage reads the files; the text that it hands on is UTF-8. */
static void add_reader(struct pipeline *pipeline, struct command *stage,
		       const struct options *options, const struct command *files)
{
	if (options->untrusted)
		command_add(stage, "--untrusted");
	if (pipeline->count > 1)
		return;
	if (options->encoding)
		command_add_option(stage, "-K", options->encoding);
	command_add_all(stage, files);
}

static void build(struct pipeline *pipeline, const struct options *options,
		  const struct command *files)
{
	struct command *stage;

	if (options->pictures && (stage = pipeline_add_system(pipeline, "pic", "groff-base")))
		command_add_all(stage, files);
	if (options->tables)
		add_reader(pipeline, pipeline_add_own(pipeline, "tbl"), options, files);
	stage = pipeline_add_own(pipeline, "troff");
	command_add(stage, "-N");
	command_add_option(stage, "-T",
			   options->device ? options->device : terminal_default_device());
	command_add_all(stage, &options->formatter);
	add_reader(pipeline, stage, options, files);
	if (options->undriven)
		return;
	stage = pipeline_add_own(pipeline, "dterm");
	command_add_all(stage, &options->driver);
	if (options->untrusted)
		command_add(stage, "--untrusted");
}

int main(int argc, char **argv)
{
	struct options options = {0};
	struct command files = {0};
	struct pipeline pipeline = {0};
	int status = EXIT_WHOLE;

	diag_set_program("nroff");
	for (int option; optarg = NULL, (option = cli_next(&cli, argc, argv)) != -1;)
		take_option(&options, option);
	if (options.pictures && (options.untrusted || options.encoding))
		cli_usage_error("pic takes neither --untrusted nor -K, so -p cannot go with them");
	if (optind < argc)
		command_add(&files, "--");
	while (optind < argc)
		command_add(&files, argv[optind++]);

	build(&pipeline, &options, &files);
	if (options.print_only)
		pipeline_print(&pipeline);
	else
		status = pipeline_run(&pipeline, STANDARD_STREAMS);

	pipeline_free(&pipeline);
	command_free(&files);
	command_free(&options.formatter);
	command_free(&options.driver);
	return status ? status : diag_exit_status();
}

/* nroff: formats for a terminal, by starting `troff -N | dterm`. */
#include "common/base/cli.h"
#include "formatter/launch/devices.h"
#include "formatter/launch/job.h"

#include <stdlib.h>

enum { OPTION_UNTRUSTED = OPTION_OWN };

static const struct option long_options[] = {{"untrusted", no_argument, NULL, OPTION_UNTRUSTED},
					     CLI_COMMON_OPTIONS};

static const struct cli cli = {
	.letters = ":abcCd:D:eEf:F:hiI:kK:m:M:n:No:pP:qr:Rs::StT:u::UvVw:W:zZ",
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

static void pass_on(struct command *command, int letter)
{
	command_add_option(command, (char[]){'-', (char)letter, '\0'}, optarg);
}

static void take_option(struct job *job, int option)
{
	switch (option) {
	case OPTION_UNTRUSTED:
		job->untrusted = true;
		break;
	case 'T':
		job->type = optarg;
		break;
	case 'K':
		job->encoding = optarg;
		break;
	case 'D':
		job->fallback_encoding = optarg;
		break;
	case 't':
	case 'p':
		job->wishes[option == 't' ? TBL : PIC] = ALWAYS;
		break;
	case 'V':
		job->print_only = true;
		break;
	case 'Z':
		job->undriven = true;
		break;
	case 'v':
		cli_print_version();
	case 'c':
		pass_on(&job->driver, option);
		break;
	case 'P':
		command_add(&job->driver, optarg);
		break;
	case 'F':
		search_path_add(&job->font_path, optarg);
		pass_on(&job->driver, option);
		pass_on(&job->formatter, option);
		break;
	case 'k': /* groff's options for what we do unasked */
	case 'S':
	case 'N':
		break;
	default:
		job->undriven |= option == 'a' || option == 'z';
		job->compatible |= option == 'C';
		job->unsafe |= option == 'U';
		pass_on(&job->formatter, option);
	}
}

static void build(const struct job *job, struct pipeline *pipeline)
{
	static const bool needs[PREPROCESSOR_COUNT];
	struct target target = target_for_terminal(&job->font_path, job->type);

	if (job->fallback_encoding && !job->encoding) {
		struct command *stage = pipeline_add_own(pipeline, "preconv");

		command_add_option(stage, "-D", job->fallback_encoding);
		command_add(stage, "--");
		command_add_all(stage, &job->files);
	}

	job_add_preprocessors(job, needs, &target, &job->files, pipeline);
	job_add_formatter(job, &(struct command){0}, &target, &job->files, pipeline);
	if (!job->undriven)
		job_add_driver(job, &target, pipeline);

	target_free(&target);
}

int main(int argc, char **argv)
{
	struct job job = {.as_nroff = true};
	struct pipeline pipeline = {0};
	int status = EXIT_WHOLE;

	diag_set_program("nroff");
	for (int option; optarg = NULL, (option = cli_next(&cli, argc, argv)) != -1;)
		take_option(&job, option);
	if (!job.encoding && getenv("GROFF_ENCODING") && *getenv("GROFF_ENCODING"))
		job.encoding = getenv("GROFF_ENCODING");
	while (optind < argc)
		command_add(&job.files, argv[optind++]);
	if (!job.type)
		devices_add_default_path(&job.font_path);
	build(&job, &pipeline);
	if (job.print_only)
		pipeline_print(&pipeline);
	else
		status = pipeline_run(&pipeline, STANDARD_STREAMS);
	pipeline_free(&pipeline);
	job_free(&job);
	return status ? status : diag_exit_status();
}

#include "formatter/launch/options.h"

#include "common/base/cli.h"
#include "common/base/page_list.h"
#include "common/system/paper.h"
#include "common/text/text_reader.h"
#include "formatter/launch/devices.h"
#include "formatter/launch/source.h"
#include "formatter/launch/survey.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

enum {
	OPTION_OUTPUT = OPTION_OWN,
	OPTION_PAPER,
	OPTION_DPI,
	OPTION_NEW,
	OPTION_UNTRUSTED,
	OPTION_STRICT,
	OPTION_WATCH,
	OPTION_DEPENDENCIES,
	OPTION_BIBLIOGRAPHY,
	OPTION_LANGUAGE,
	OPTION_GROFF_MACROS,
	OPTION_NO_PACKAGE,
	OPTION_UNTAGGED,
	OPTION_FRAGMENT,
	OPTION_STYLESHEET,
	OPTION_MANUAL_URL,
	OPTION_NO_PREPROCESSOR, /* plus its number */
};

static const struct option long_options[] = {
	{"output", required_argument, NULL, OPTION_OUTPUT},
	{"paper", required_argument, NULL, OPTION_PAPER},
	{"dpi", required_argument, NULL, OPTION_DPI},
	{"new", required_argument, NULL, OPTION_NEW},
	{"untrusted", no_argument, NULL, OPTION_UNTRUSTED},
	{"strict", no_argument, NULL, OPTION_STRICT},
	{"watch", no_argument, NULL, OPTION_WATCH},
	{"dependencies", required_argument, NULL, OPTION_DEPENDENCIES},
	{"bibliography", required_argument, NULL, OPTION_BIBLIOGRAPHY},
	{"language", required_argument, NULL, OPTION_LANGUAGE},
	{"groff-macros", no_argument, NULL, OPTION_GROFF_MACROS},
	{"untagged", no_argument, NULL, OPTION_UNTAGGED},
	{"fragment", no_argument, NULL, OPTION_FRAGMENT},
	{"stylesheet", required_argument, NULL, OPTION_STYLESHEET},
	{"manual-url", required_argument, NULL, OPTION_MANUAL_URL},
	{"no-package", no_argument, NULL, OPTION_NO_PACKAGE},
	{"no-chem", no_argument, NULL, OPTION_NO_PREPROCESSOR + CHEM},
	{"no-refer", no_argument, NULL, OPTION_NO_PREPROCESSOR + REFER},
	{"no-grap", no_argument, NULL, OPTION_NO_PREPROCESSOR + GRAP},
	{"no-pic", no_argument, NULL, OPTION_NO_PREPROCESSOR + PIC},
	{"no-grn", no_argument, NULL, OPTION_NO_PREPROCESSOR + GRN},
	{"no-tbl", no_argument, NULL, OPTION_NO_PREPROCESSOR + TBL},
	{"no-eqn", no_argument, NULL, OPTION_NO_PREPROCESSOR + EQN},
	CLI_COMMON_OPTIONS};

static const struct cli cli = {
	.letters = ":abcCd:D:eEf:F:gGhiI:jJkK:lL:m:M:n:No:pP:r:RsStT:UvVw:W:XzZ",
	.long_options = long_options,
	.help = "Usage: roff [OPTION]... [FILE]...\n"
		"Formats a document, with the macro package and preprocessors that it needs.\n"
		"\n"
		"  --output=FILE    write FILE, as its suffix says: .pdf .html .ps .eps .svg .png "
		".txt\n"
		"  -T TYPE          one of those formats, or a device; by default text\n"
		"  -Tlint           print no document, only its problems\n"
		"  --paper=SIZE     letter, a4, a5l, ...\n"
		"  --language=TAG   hyphenation, direction and fixed words: de, fr, ar, ...\n"
		"  --bibliography=FILE  a database for citations, refer's or BibTeX's\n"
		"  --strict         fail at any warning, and leave the old output\n"
		"  --watch          format again whenever a file that it reads changes\n"
		"  --dependencies=FILE  write a rule for make or ninja\n"
		"  --untagged       leave the structure tags out of a PDF\n"
		"  --fragment, --stylesheet=URL, --manual-url=URL  for HTML; see dhtml(1)\n"
		"  --dpi=N          the resolution of PNG pages\n"
		"  -o LIST          only these pages, such as 4,6,8-10\n"
		"  -m NAME          use this macro package; --no-package uses none\n"
		"  --groff-macros   prefer an installed groff's packages to ours\n"
		"  -t -e -p -R -G -j -g  run tbl, eqn, pic, refer, grap, chem or grn in any case\n"
		"  --no-tbl, --no-eqn, --no-pic, ...  do not run it\n"
		"  -r NAME=N        set a register\n"
		"  -d NAME=TEXT     define a string\n"
		"  -K ENCODING      read the files in this encoding\n"
		"  -I DIR           look in DIR for included files and pictures\n"
		"  -P OPTION        pass an option to the driver\n"
		"  -V               print the pipeline and do not run it\n"
		"  -Z               write the intermediate output\n"
		"  -U               let the document run commands and write files\n"
		"  --untrusted      for a stranger's document: limit what it may read and use up\n"
		"  --new=KIND FILE  start FILE as a paper, article, letter, cv, book, slides or "
		"man\n"
		"  --help           show this help\n"
		"  --version        show the version\n"
		"\n"
		"roff takes groff's other options too; see roff(1).\n",
};

/* What an option means only once all the others are known. */
struct undecided {
	const char *pages;
	struct command spooler_options;
	bool spools, previews, reads_input_last;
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

static void take_language(struct job *job, const char *tag)
{
	static const char letters[] =
		"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_";

	if (!*tag || tag[strspn(tag, letters)])
		cli_usage_error("a language is a tag such as de or pt-BR, not '%s'", tag);
	command_add_option(&job->formatter, "-droff:language=", tag);
}

static bool take_long_option(struct job *job, int option)
{
	struct paper paper;

	switch (option) {
	case OPTION_OUTPUT:
		free(job->output);
		job->output_as_given = strcmp(optarg, "-") == 0 ? NULL : optarg;
		job->output = job->output_as_given ? stage_path(job, optarg) : NULL;
		break;
	case OPTION_PAPER:
		if (!paper_parse(optarg, &paper))
			cli_usage_error("there is no paper size '%s'", optarg);
		command_add_option(&job->formatter, "--paper=", optarg);
		command_add_option(&job->page_driver, "--paper=", optarg);
		break;
	case OPTION_NEW:
		job->starter = optarg;
		break;
	case OPTION_DPI:
		command_add_option(&job->page_driver, "--dpi=", optarg);
		break;
	case OPTION_DEPENDENCIES:
		job->dependencies = optarg;
		break;
	case OPTION_BIBLIOGRAPHY:
		add_directory(job, &job->own_options[REFER], "--bibliography=", optarg);
		break;
	case OPTION_LANGUAGE:
		take_language(job, optarg);
		break;
	case OPTION_FRAGMENT:
		command_add(&job->html_driver, "--fragment");
		break;
	case OPTION_STYLESHEET:
	case OPTION_MANUAL_URL:
		command_add_option(
			&job->html_driver,
			option == OPTION_STYLESHEET ? "--stylesheet=" : "--manual-url=", optarg);
		break;
	case OPTION_GROFF_MACROS:
		command_add(&job->formatter, "--groff-macros");
		break;
	default:
		job->strict |= option == OPTION_STRICT;
		job->untagged |= option == OPTION_UNTAGGED;
		job->watches |= option == OPTION_WATCH;
		job->package_given |= option == OPTION_NO_PACKAGE;
		if (option >= OPTION_NO_PREPROCESSOR)
			job->wishes[option - OPTION_NO_PREPROCESSOR] = NEVER;
	}
	return option >= OPTION_OWN;
}

static bool take_preprocessor(struct job *job, int letter)
{
	for (size_t i = 0; i < PREPROCESSOR_COUNT; i++) {
		if (preprocessors[i].option == letter) {
			job->wishes[i] = ALWAYS;
			return true;
		}
	}
	return false;
}

static const char *known_encoding(const char *name)
{
	if (!text_encoding_is_known(name))
		cli_usage_error("there is no encoding '%s'", name);
	return name;
}

/* These packages say how to read bytes that are not UTF-8, which we may have to do first. */
static void take_package(struct job *job, const char *name)
{
	static const char *const encodings[][2] = {{"latin1", "latin1"}, {"latin2", "latin2"},
						   {"latin5", "latin5"}, {"latin9", "ISO-8859-15"},
						   {"koi8-r", "KOI8-R"}, {"cs", "latin2"},
						   {"ru", "KOI8-R"}};

	job->package_given |= !survey_is_supplement(name);
	for (size_t i = 0; i < COUNT_OF(encodings) && !job->fallback_encoding; i++) {
		if (strcmp(name, encodings[i][0]) == 0)
			job->fallback_encoding = encodings[i][1];
	}
}

static bool take_undecided(struct undecided *undecided, int letter)
{
	if (letter == 'o' && !page_list_is_valid(optarg))
		cli_usage_error(
			"-o takes pages, such as 4,6,8-10; to write a file, give --output=%s",
			optarg);
	if (letter == 'o')
		undecided->pages = optarg;
	if (letter == 'L')
		command_add(&undecided->spooler_options, optarg);
	undecided->spools |= letter == 'l';
	undecided->previews |= letter == 'X';
	undecided->reads_input_last |= letter == 'i';
	return strchr("oLlXi", letter);
}

/* False for an option that troff is to have as it stands. */
static bool take_letter(struct job *job, int letter)
{
	switch (letter) {
	case 'T':
		job->lints = strcmp(optarg, "lint") == 0;
		job->type = job->lints ? NULL : optarg;
		return true;
	case 'K':
		job->encoding = known_encoding(optarg);
		return true;
	case 'D':
		job->fallback_encoding = known_encoding(optarg);
		return true;
	case 'I':
		search_path_add(&job->include_path, optarg);
		job->follows_includes = true;
		return true;
	case 'F':
		search_path_add(&job->font_path, optarg);
		add_directory(job, &job->driver, "-F", optarg);
		add_directory(job, &job->formatter, "-F", optarg);
		add_directory(job, &job->own_options[EQN], "-F", optarg);
		return true;
	case 'M':
		add_directory(job, &job->formatter, "-M", optarg);
		add_directory(job, &job->own_options[EQN], "-M", optarg);
		return true;
	case 'N':
		command_add(&job->own_options[EQN], "-N");
		return true;
	case 'P':
		command_add(&job->driver, optarg);
		return true;
	case 'm':
		take_package(job, optarg);
		return false;
	case 'h':
		exit(fputs(cli.help, stdout) < 0);
	case 'v':
		cli_print_version();
	default:
		job->undriven |= letter == 'a' || letter == 'z' || letter == 'Z';
		job->unsafe |= letter == 'U';
		job->compatible |= letter == 'C';
		job->print_only |= letter == 'V';
		job->follows_includes |= letter == 's';
		/* -k and -S are groff's options for what we do unasked. */
		return strchr("ksSVZ", letter) || take_preprocessor(job, letter);
	}
}

static void take_files(struct job *job, int argc, char **argv, bool reads_input_last)
{
	for (int i = optind; i < argc; i++) {
		char *directory = source_directory(argv[i]);
		const struct search_path *path = &job->include_path;

		command_add(&job->files, argv[i]);
		reads_input_last &= strcmp(argv[i], "-") != 0;
		if (strcmp(directory, ".") != 0 && !job->as_groff &&
		    !(path->count && strcmp(directory, path->directories[path->count - 1]) == 0))
			search_path_add(&job->include_path, directory);
		free(directory);
	}
	if (!job->files.count || reads_input_last)
		command_add(&job->files, "-");
	for (size_t i = 0; i < job->include_path.count; i++) {
		add_directory(job, &job->formatter, "-I", job->include_path.directories[i]);
		add_directory(job, &job->page_driver, "-I", job->include_path.directories[i]);
		add_directory(job, &job->html_driver, "-I", job->include_path.directories[i]);
	}
}

static void decide(struct job *job, struct undecided *undecided)
{
	const char *encoding = getenv("GROFF_ENCODING");

	if (!job->encoding && encoding && *encoding)
		job->encoding = known_encoding(encoding);
	/* The driver picks the pages if there is one, since every pass must see every page. */
	if (undecided->pages)
		command_add_option(job->undriven ? &job->formatter : &job->driver, "-o",
				   undecided->pages);
	if (undecided->previews) {
		command_add(&job->spooler, "gxditview");
		command_add(&job->spooler, "-");
		job->undriven = true;
	} else if (undecided->spools && !job->undriven) {
		command_add(&job->spooler, "lpr");
		command_add_all(&job->spooler, &undecided->spooler_options);
	}
	command_free(&undecided->spooler_options);
	devices_add_default_path(&job->font_path);
}

static void check(const struct job *job)
{
	if (job->untrusted && job->unsafe)
		cli_usage_error("-U and --untrusted contradict each other");
	if (job->output && (job->undriven || job->lints || job->spooler.count))
		cli_usage_error("-a, -l, -X, -z, -Z and -Tlint write no file, so they cannot go "
				"with --output");
	if (job->starter &&
	    (job->files.count != 1 || strcmp(job->files.words[0], "-") == 0 || job->output))
		cli_usage_error("--new takes a kind and the name of one file to make, "
				"as in --new=paper paper.ms");
	if (job->dependencies && !job->output)
		cli_usage_error("--dependencies needs --output, for the target of its rule");
	for (size_t i = 0; job->watches && i < job->files.count; i++) {
		if (strcmp(job->files.words[i], "-") == 0)
			cli_usage_error(
				"--watch needs a file, and cannot read standard input again");
	}
}

void options_read(struct job *job, int argc, char **argv)
{
	struct undecided undecided = {0};

	job->follows_includes = !job->as_groff;
	/* --untrusted changes what the options before it mean, so it is looked for first. */
	for (int option; (option = cli_next(&cli, argc, argv)) != -1;)
		job->untrusted |= option == OPTION_UNTRUSTED;
	optind = 0;
	for (int option; optarg = NULL, (option = cli_next(&cli, argc, argv)) != -1;) {
		if (!take_long_option(job, option) && !take_undecided(&undecided, option) &&
		    !take_letter(job, option))
			command_add_option(&job->formatter, (char[]){'-', (char)option, '\0'},
					   optarg);
	}
	take_files(job, argc, argv, undecided.reads_input_last);
	decide(job, &undecided);
	check(job);
}

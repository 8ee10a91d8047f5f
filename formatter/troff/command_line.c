#include "formatter/troff/command_line.h"

#include "common/base/cli.h"
#include "common/base/memory.h"
#include "common/base/page_list.h"
#include "common/font/device.h"
#include "common/system/paper.h"
#include "common/text/text_reader.h"
#include "formatter/troff/core/report.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum {
	OPTION_OUTPUT = OPTION_OWN,
	OPTION_PAPER,
	OPTION_UNTRUSTED,
	OPTION_GROFF_MACROS,
	OPTION_PLACES,
	OPTION_STRUCTURE
};

static const struct option long_options[] = {
	{"groff-macros", no_argument, NULL, OPTION_GROFF_MACROS},
	{"places", no_argument, NULL, OPTION_PLACES},
	{"structure", no_argument, NULL, OPTION_STRUCTURE},
	{"output", required_argument, NULL, OPTION_OUTPUT},
	{"paper", required_argument, NULL, OPTION_PAPER},
	{"untrusted", no_argument, NULL, OPTION_UNTRUSTED},
	CLI_COMMON_OPTIONS,
};

static const struct cli cli = {
	":abcCd:eEf:F:hiI:K:m:M:n:No:qr:Rs::ST:u:Uvw:W:z",
	long_options,
	"usage: troff [option ...] [file ...]\n"
	"Formats documents into intermediate output for dpost, dcairo, dpng or dterm.\n"
	"\n"
	"  -T device      utf (the default), ps, pdf, utf8, ascii, latin1, 37, lp or think\n"
	"  -N             format for a terminal, by default 37\n"
	"  -m name        read a macro package first\n"
	"  -r name=N      set a register       -d name=text   set a string\n"
	"  -o list        write only these pages, as in 4,6,8-10\n"
	"  -n N           number the first page N\n"
	"  -f family      start in this font family\n"
	"  -K encoding    the input's encoding\n"
	"  -i             read standard input after the files\n"
	"  -M dir         look there for macro packages;  -F fonts;  -I included files\n"
	"  -C             read the language of the Troff User's Manual alone\n"
	"  -R             skip troffrc and troffrc-end\n"
	"  -U             let the document run commands and write files;  -S forbids that\n"
	"  -b             name all the macros being run in each message\n"
	"  -w name        turn on a kind of warning (-ww for all);  -W turns it off\n"
	"  -E             no warnings or errors but fatal ones\n"
	"  -a             write a plain-text preview;  -z writes nothing\n"
	"  -c             no colour\n"
	"  -s[N]          pause every N pages\n"
	"  -u N           embolden by N wherever .bd asks for it\n"
	"  -e, -h, -q     on terminals: even word spaces; tabs for spaces; no echo in .rd\n"
	"  --paper=SIZE   the paper, which sets the page length\n"
	"  --output=FILE  write to FILE\n"
	"  --groff-macros prefer an installed groff's macro packages to ours\n"
	"  --structure    tell the driver what each thing is, for tagged PDF\n"
	"  --places       let the driver's messages give the document's lines\n"
	"  --untrusted    confine a stranger's document\n"
	"  --help, --version\n",
};

static unsigned warning_option(const char *name)
{
	unsigned warnings;

	if (!warnings_named(name, &warnings))
		diag_warning(NOWHERE, "there is no kind of warning named '%s'", name);
	return warnings;
}

static void add_preset(struct options *options, int letter)
{
	if (!*optarg || *optarg == '=')
		cli_usage_error("option '-%c' needs a name", letter);
	if (letter == 'd' && strncmp(optarg, "paper=", strlen("paper=")) == 0)
		options->paper = strchr(optarg, '=') + 1; /* as groff has it */
	RESERVE(options->presets, options->preset_capacity, options->preset_count + 1);
	options->presets[options->preset_count++] = (struct preset){(char)letter, optarg};
}

static bool *switch_for(struct options *options, int option)
{
	switch (option) {
	case 'a':
		return &options->preview;
	case 'b':
		return &options->backtrace;
	case 'S':
		return &options->safe;
	case OPTION_GROFF_MACROS:
		return &options->prefers_groff_macros;
	case OPTION_STRUCTURE:
		return &options->tells_structure;
	case OPTION_PLACES:
		return &options->tells_places;
	case 'c':
		return &options->no_colour;
	case 'C':
		return &options->compatible;
	case 'e':
		return &options->equal_spaces;
	case 'E':
		return &options->no_diagnostics;
	case 'h':
		return &options->use_tabs;
	case 'i':
		return &options->then_standard_input;
	case 'N':
		return &options->nroff;
	case 'q':
		return &options->quiet_insertions;
	case 'R':
		return &options->no_startup_files;
	case 'U':
		return &options->unsafe;
	case 'z':
		return &options->no_output;
	case OPTION_UNTRUSTED:
		return &options->untrusted;
	default:
		return NULL;
	}
}

static void take_option(struct options *options, int option)
{
	switch (option) {
	case 'd':
	case 'm':
	case 'r':
		add_preset(options, option);
		break;
	case 'f':
		options->family = optarg;
		break;
	case 'F':
		search_path_add_list(&options->font_path, optarg);
		break;
	case 'I':
		search_path_add(&options->include_path, optarg);
		break;
	case 'K':
		options->encoding = optarg;
		break;
	case 'M':
		search_path_add_list(&options->macro_path, optarg);
		break;
	case 'n':
		options->first_page = (int)cli_number("-n", optarg, -INT_MAX, INT_MAX);
		options->has_first_page = true;
		break;
	case 'o':
		options->pages = optarg;
		break;
	case 's':
		options->pause_interval = optarg ? (int)cli_number("-s", optarg, 0, INT_MAX) : 1;
		break;
	case 'T':
		options->device = optarg;
		options->device_was_named = true;
		break;
	case 'u':
		options->emboldening = (int)cli_number("-u", optarg, 0, INT_MAX);
		break;
	case 'v':
		cli_print_version();
	case 'w':
		options->warnings |= warning_option(optarg);
		break;
	case 'W':
		options->warnings &= ~warning_option(optarg);
		break;
	case OPTION_OUTPUT:
		options->output_file = optarg;
		break;
	case OPTION_PAPER:
		options->paper = optarg;
		break;
	default:
		break;
	}
}

static void check(const struct options *options)
{
	struct paper paper;

	if (options->pages && !page_list_is_valid(options->pages))
		cli_usage_error("-o takes a list such as 4,6,8-10, not '%s'", options->pages);
	if (options->encoding && !text_encoding_is_known(options->encoding))
		cli_usage_error("there is no encoding named '%s'", options->encoding);
	if (options->paper && !paper_parse(options->paper, &paper))
		cli_usage_error("'%s' is not a paper size", options->paper);
	if (options->unsafe && options->untrusted)
		cli_usage_error("-U and --untrusted exclude each other");
}

static const char *default_device(bool nroff)
{
	static const char *const variables[] = {"TYPESETTER", "GROFF_TYPESETTER"};

	for (size_t i = 0; i < COUNT_OF(variables) && !nroff; i++) {
		const char *name = getenv(variables[i]);

		if (name && *name)
			return name;
	}
	if (nroff)
		return "37";
	return TERMINAL_ONLY ? "utf8" : "utf";
}

void options_parse(struct options *options, int argc, char **argv)
{
	*options = (struct options){.warnings = WARN_DEFAULT};
	for (int option; (option = cli_next(&cli, argc, argv)) != -1;) {
		bool *flag = switch_for(options, option);

		if (flag)
			*flag = true;
		else
			take_option(options, option);
	}
	if (options->safe && options->unsafe)
		diag_warning(NOWHERE, "-U is ignored, since -S is given");
	options->unsafe &= !options->safe;
	check(options);
	options->files = argv + optind;
	options->file_count = (size_t)(argc - optind);
	if (!options->device)
		options->device = default_device(options->nroff);
	else if (options->nroff && strcmp(options->device, "utf") == 0)
		options->device = "utf8"; /* Plan 9 has a terminal of that name too */
	device_add_default_path(&options->font_path, true);
}

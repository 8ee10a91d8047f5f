/* dterm: prints troff's intermediate output on a terminal or a line printer. */
#include "common/base/cli.h"
#include "common/base/memory.h"
#include "common/base/page_list.h"
#include "common/font/device.h"
#include "common/system/heap.h"
#include "drivers/dterm/driver.h"

#include <stdlib.h>
#include <string.h>

enum { OPTION_OUTPUT = OPTION_OWN, OPTION_UNTRUSTED, OPTION_NO_OVERSTRIKE };

static const struct option long_options[] = {
	{"output", required_argument, NULL, OPTION_OUTPUT},
	{"untrusted", no_argument, NULL, OPTION_UNTRUSTED},
	{"no-overstrike", no_argument, NULL, OPTION_NO_OVERSTRIKE},
	CLI_COMMON_OPTIONS,
};

static const struct cli cli = {
	.letters = ":bBcdfF:hio::rtT:uU",
	.long_options = long_options,
	.help = "Usage: dterm [OPTION]... [FILE]...\n"
		"Prints troff's intermediate output on a terminal or a line printer.\n"
		"\n"
		"  -T DEVICE        utf8, ascii, latin1, 37, lp or think; by default the input's\n"
		"  -F DIRECTORY     look here first for device descriptions\n"
		"  -o LIST          print only these pages, as in 4,6,8-10\n"
		"  -c               bold and underline by overstriking, not by escape sequences\n"
		"  -b, -u           do not overstrike for bold, or for italics\n"
		"  -B, -U           overstrike bold italics as bold alone, or as italics alone\n"
		"  -i, -r           show italics slanted, or in reverse video, not underlined\n"
		"  -t               show any colour, by its red, green and blue\n"
		"  -d               leave out rules\n"
		"  -f               end pages with a form feed\n"
		"  -h               use tabs for runs of spaces\n"
		"  --no-overstrike  of two characters in one place, print the last (also a bare "
		"-o)\n"
		"  --output=FILE    write to this file\n"
		"  --untrusted      for a stranger's document: limit its links and its output\n"
		"  --help           show this help\n"
		"  --version        show the version\n",
};

static bool take_flag(struct options *options, int letter)
{
	const struct {
		char letter;
		bool *flag;
	} flags[] = {
		{'b', &options->no_struck_bold},      {'u', &options->no_struck_italic},
		{'B', &options->bold_italic_is_bold}, {'U', &options->bold_italic_is_italic},
		{'c', &options->no_escapes},          {'d', &options->no_rules},
		{'f', &options->form_feeds},          {'h', &options->tabs},
		{'t', &options->direct_colour},
	};

	if (letter == 'i' || letter == 'r') {
		options->italics = letter == 'i' ? ITALICS_SLANTED : ITALICS_REVERSED;
		return true;
	}
	for (size_t i = 0; i < COUNT_OF(flags); i++) {
		if (flags[i].letter == letter) {
			*flags[i].flag = true;
			return true;
		}
	}
	return false;
}

/* grotty's -o has no argument and is often grouped, as in -cbou. Only a page list is one here. */
static void take_o(struct options *options, int argc, char **argv)
{
	const char *rest = optarg;

	if (!rest && optind < argc && strcmp(argv[optind], "-") != 0 &&
	    page_list_is_valid(argv[optind]))
		rest = argv[optind++];
	if (rest && page_list_is_valid(rest)) {
		options->pages = rest;
		return;
	}
	options->no_overstrike = true;
	for (; rest && *rest; rest++)
		if (!take_flag(options, *rest))
			cli_usage_error("-o takes a page list such as 4,6,8-10, not '%s'", optarg);
}

static void take_option(struct options *options, int option, int argc, char **argv)
{
	switch (option) {
	case 'T':
		options->device = optarg;
		break;
	case 'F':
		search_path_add(&options->font_path, optarg);
		break;
	case 'o':
		take_o(options, argc, argv);
		break;
	case OPTION_OUTPUT:
		options->output = optarg;
		break;
	case OPTION_UNTRUSTED:
		options->untrusted = true;
		break;
	case OPTION_NO_OVERSTRIKE:
		options->no_overstrike = true;
		break;
	default:
		take_flag(options, option);
	}
}

static void read_environment(struct options *options)
{
	const char *no_colour = getenv("NO_COLOR");

	options->no_colour = no_colour && *no_colour;
	options->no_escapes |= getenv("GROFF_NO_SGR") != NULL;
}

int main(int argc, char **argv)
{
	struct options options = {0};

	heap_prepare();
	diag_set_program("dterm");
	for (int option; (option = cli_next(&cli, argc, argv)) != -1;)
		take_option(&options, option, argc, argv);
	if (!options.untrusted)
		read_environment(&options);
	device_add_default_path(&options.font_path, !options.untrusted);
	driver_run(&options, argv + optind, (size_t)(argc - optind));
	search_path_free(&options.font_path);
	return diag_exit_status();
}

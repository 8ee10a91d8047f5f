#include "formatter/preprocessors/eqn/run.h"

#include "common/font/description.h"
#include "common/system/confine.h"
#include "formatter/preprocessors/eqn/document.h"
#include "formatter/preprocessors/eqn/eqn.h"

#include <stdlib.h>

static const struct option long_options[] = {FILTER_COMMON_OPTIONS};

static const struct cli cli = {
	.letters = ":CF:K:M:NRT:d:f:m:p:rs:v",
	.long_options = long_options,
	.help = "Usage: eqn [OPTION]... [FILE]...\n"
		"Turns the equations between .EQ and .EN, or between delimiters, into troff code,\n"
		"and copies the rest. neqn is the same, with -Tascii.\n"
		"\n"
		"  -T DEVICE        write for this device (ps by default), or MathML\n"
		"  -d XY            take text between X and Y for an equation\n"
		"  -N               let no such equation run over the end of a line\n"
		"  -f FONT          set letters in this font\n"
		"  -s POINTS        set equations in this size\n"
		"  -p POINTS        make scripts so much smaller, and not 70%\n"
		"  -m POINTS        make no script smaller than this\n"
		"  -r               make scripts smaller only once\n"
		"  -C               take .EQ and .EN whatever follows them; write for troff -C\n"
		"  -F DIRECTORY     look there first for the device\n"
		"  -K ENCODING      read the files in this encoding\n"
		"  -M DIRECTORY     look there for a file eqnrc, to read first\n"
		"  -R               read no eqnrc\n"
		"  --untrusted      read only files beside the document, and bound the work\n"
		"  --help           show this help\n"
		"  -v, --version    show the version\n",
};

/* The options that matter only at the start. */
struct start {
	const char *device;
	struct search_path macro_path;
	bool skips_startup_file;
};

static void take_option(struct eqn *eqn, struct start *start, int option)
{
	struct settings *settings = &eqn->settings;

	switch (option) {
	case 'T':
		start->device = optarg;
		break;
	case 'd':
		if (!eqn_set_delimiters(eqn, optarg))
			cli_usage_error("-d needs two characters, not '%s'", optarg);
		break;
	case 'f':
		settings_set_font(settings, FACE_ITALIC, optarg);
		break;
	case 's':
		if (!settings_set_size(settings, optarg))
			cli_usage_error("-s needs a size in whole points, not '%s'", optarg);
		break;
	case 'p':
		settings->script_reduction = (int)cli_number("-p", optarg, 0, NUMBER_MAX);
		break;
	case 'm':
		settings->minimum_size = (int)cli_number("-m", optarg, 0, NUMBER_MAX);
		break;
	case 'F':
		search_path_add(&eqn->font_path, optarg);
		break;
	case 'M':
		search_path_add(&start->macro_path, optarg);
		break;
	default:
		eqn->one_line |= option == 'N';
		settings->reduces_once |= option == 'r';
		start->skips_startup_file |= option == 'R';
		filter_take_option(&eqn->filter, option);
	}
}

/* A device with no description here is taken for a typesetter of another troff. */
static void choose_output(struct eqn *eqn, const char *device)
{
	token_define(eqn, device, (struct meaning){.body = string_copy("1")});
	if (strcmp(device, "MathML") == 0) {
		eqn->output = OUTPUT_MATHML;
		return;
	}
	device_add_default_path(&eqn->font_path, !eqn->filter.untrusted);
	char *description = description_find(&eqn->font_path, device, "DESC");

	if (description)
		eqn->device = device_open(&eqn->font_path, device);
	free(description);
	if (eqn->device && eqn->device->terminal) {
		eqn->output = OUTPUT_TERMINAL;
		eqn->settings.nroff = 1;
	}
}

/* Copies `startup`, unless it is NULL, and then the `count` files. */
static void copy_files(struct eqn *eqn, char *startup, char *const *files, size_t count)
{
	static char standard_input[] = "-";
	char **paths = memory_new(count + 3, sizeof *paths);

	paths[0] = startup;
	paths[1] = standard_input;
	for (size_t i = 0; i < count; i++)
		paths[i + 1] = files[i];
	for (size_t i = 1; paths[i]; i++)
		confine_add_document(&eqn->roots, paths[i]);
	filter_copy_files(&eqn->filter, startup ? paths : paths + 1, document_copy, eqn);
	free((void *)paths);
}

int run_eqn(const char *program, const char *device, int argc, char **argv)
{
	struct eqn eqn = {0};
	struct start start = {.device = device};
	char *startup = NULL;

	diag_set_program(program);
	eqn_init(&eqn);
	for (int option; (option = cli_next(&cli, argc, argv)) != -1;)
		take_option(&eqn, &start, option);
	choose_output(&eqn, start.device);
	if (!start.skips_startup_file && eqn.output != OUTPUT_MATHML && start.macro_path.count)
		startup = search_path_find(&start.macro_path, "eqnrc");
	copy_files(&eqn, startup, argv + optind, (size_t)(argc - optind));
	free(startup);
	search_path_free(&start.macro_path);
	eqn_free(&eqn);
	return filter_finish(&eqn.filter);
}

/* dhtml: turns troff's intermediate output into HTML. */
#include "common/base/cli.h"
#include "common/font/device.h"
#include "common/system/confine.h"
#include "common/system/heap.h"
#include "common/system/output_file.h"
#include "drivers/dhtml/html.h"

enum {
	OPTION_OUTPUT = OPTION_OWN,
	OPTION_UNTRUSTED,
	OPTION_FRAGMENT,
	OPTION_STYLESHEET,
	OPTION_MANUAL_URL
};

static const struct option long_options[] = {
	{"output", required_argument, NULL, OPTION_OUTPUT},
	{"untrusted", no_argument, NULL, OPTION_UNTRUSTED},
	{"fragment", no_argument, NULL, OPTION_FRAGMENT},
	{"stylesheet", required_argument, NULL, OPTION_STYLESHEET},
	{"manual-url", required_argument, NULL, OPTION_MANUAL_URL},
	CLI_COMMON_OPTIONS,
};

static const struct cli cli = {
	.letters = ":F:I:",
	.long_options = long_options,
	.help = "Usage: dhtml [OPTION]... [FILE]...\n"
		"Turns the output of troff -Thtml into one HTML file that stands alone.\n"
		"\n"
		"  -F DIRECTORY       look here first for device descriptions\n"
		"  -I DIRECTORY       look here for pictures\n"
		"  --fragment         write only what goes within <body>\n"
		"  --stylesheet=URL   link to this stylesheet, in place of our own\n"
		"  --manual-url=URL   link references such as ls(1); %N is the name, %S the "
		"section\n"
		"  --output=FILE      write to this file\n"
		"  --untrusted        for a stranger's document: limit its links, pictures and "
		"size\n"
		"  --help             show this help\n"
		"  --version          show the version\n",
};

static void take_option(struct html_options *options, int option)
{
	switch (option) {
	case 'F':
		search_path_add(&options->font_path, optarg);
		break;
	case 'I':
		search_path_add(&options->picture_path, optarg);
		search_path_add(&options->picture_roots, optarg);
		break;
	case OPTION_OUTPUT:
		options->output = optarg;
		break;
	case OPTION_STYLESHEET:
		options->stylesheet = optarg;
		break;
	case OPTION_MANUAL_URL:
		options->manual_url = optarg;
		break;
	default:
		options->untrusted |= option == OPTION_UNTRUSTED;
		options->is_fragment |= option == OPTION_FRAGMENT;
	}
}

static void write_file(const struct document *document)
{
	struct buffer html = {0};
	struct output_file file;

	html_write(document, &html);
	if (output_file_open(&file, document->options->output, false)) {
		output_file_write(&file, html.bytes, html.length);
		output_file_close(&file);
	}
	buffer_free(&html);
}

int main(int argc, char **argv)
{
	struct html_options options = {0};
	struct document document = {.options = &options};

	heap_prepare();
	diag_set_program("dhtml");
	for (int option; (option = cli_next(&cli, argc, argv)) != -1;)
		take_option(&options, option);
	device_add_default_path(&options.font_path, !options.untrusted);
	confine_add_inputs(&options.picture_path, &options.picture_roots, argv + optind,
			   (size_t)(argc - optind));
	document_read(&document, argv + optind, (size_t)(argc - optind));
	if (document.structure.count)
		write_file(&document);
	else if (diag_exit_status() == EXIT_WHOLE)
		diag_warning(NOWHERE, "there is no document, so nothing is written");
	document_free(&document);
	search_path_free(&options.font_path);
	search_path_free(&options.picture_path);
	search_path_free(&options.picture_roots);
	return diag_exit_status();
}

#include "drivers/page/options.h"

#include "common/base/page_list.h"
#include "common/font/device.h"

#include <stdlib.h>
#include <string.h>

static void complete(struct page_options *options, int argc, char **argv)
{
	options->files = argv + optind;
	options->file_count = (size_t)(argc - optind);
	options->no_pauses |= !options->untrusted && getenv("GROPDF_NOSLIDE");
	device_add_default_path(&options->font_path, !options->untrusted);
}

static void take_paper(struct page_options *options, const char *option)
{
	if (!paper_parse(optarg, &options->paper))
		cli_usage_error("%s takes a name such as a4, or a size such as "
				"6x9in of at most 200 inches, not '%s'",
				option, optarg);
}

bool page_options_take(struct page_options *options, int option, int argc, char **argv)
{
	switch (option) {
	case 'o':
		if (!page_list_is_valid(optarg))
			cli_usage_error("-o takes pages such as 4,6,8-10, not '%s'", optarg);
		options->pages = optarg;
		return true;
	case 'F':
		search_path_add_list(&options->font_path, optarg);
		return true;
	case 'I':
		search_path_add(&options->picture_path, optarg);
		return true;
	case OPTION_OUTPUT:
		options->output = optarg;
		return true;
	case 'p':
	case OPTION_PAPER:
		take_paper(options, option == 'p' ? "-p" : "--paper");
		return true;
	case 'l':
	case OPTION_LANDSCAPE:
		options->landscape = true;
		return true;
	case OPTION_UNTRUSTED:
		options->untrusted = true;
		return true;
	case -1:
		complete(options, argc, argv);
		return true;
	default:
		/* These choose how gropdf stores fonts and streams, and change no page. */
		return option == OPTION_GROPDF || (option < OPTION_OWN && strchr("desuy", option));
	}
}

int page_options_next(struct page_options *options, const struct cli *cli, int argc, char **argv)
{
	for (;;) {
		int option = cli_next(cli, argc, argv);

		if (!page_options_take(options, option, argc, argv) || option == -1)
			return option;
	}
}

time_t page_options_time(const struct page_options *options)
{
	const long long last_of_year_9999 = 253402300799;
	const char *epoch = options->untrusted ? NULL : getenv("SOURCE_DATE_EPOCH");
	char *end;

	if (!epoch || !*epoch)
		return time(NULL);
	long long seconds = strtoll(epoch, &end, 10);

	if (*end || seconds < 0 || seconds > last_of_year_9999) {
		diag_warning(NOWHERE, "ignoring SOURCE_DATE_EPOCH: '%s' is not a time", epoch);
		return time(NULL);
	}
	return (time_t)seconds;
}

void page_options_free(struct page_options *options)
{
	search_path_free(&options->font_path);
	search_path_free(&options->picture_path);
}

#include "drivers/page/options.h"

#include "common/base/page_list.h"
#include "common/font/device.h"

#include <stdlib.h>

static void complete(struct page_options *options, int argc, char **argv)
{
	options->files = argv + optind;
	options->file_count = (size_t)(argc - optind);
	device_add_default_path(&options->font_path, !options->untrusted);
}

int page_options_next(struct page_options *options, const struct cli *cli, int argc, char **argv)
{
	for (;;) {
		int option = cli_next(cli, argc, argv);

		switch (option) {
		case 'o':
			if (!page_list_is_valid(optarg))
				cli_usage_error("-o takes pages such as 4,6,8-10, not '%s'",
						optarg);
			options->pages = optarg;
			break;
		case 'F':
			search_path_add_list(&options->font_path, optarg);
			break;
		case 'I':
			search_path_add(&options->picture_path, optarg);
			break;
		case OPTION_OUTPUT:
			options->output = optarg;
			break;
		case OPTION_PAPER:
			if (!paper_parse(optarg, &options->paper))
				cli_usage_error(
					"--paper takes a name such as a4, or a size such as "
					"6x9in of at most 200 inches, not '%s'",
					optarg);
			break;
		case OPTION_LANDSCAPE:
			options->landscape = true;
			break;
		case OPTION_UNTRUSTED:
			options->untrusted = true;
			break;
		case -1:
			complete(options, argc, argv);
			return option;
		default:
			return option;
		}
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

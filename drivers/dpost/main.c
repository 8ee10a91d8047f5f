/* dpost: from troff's intermediate output to PostScript. */
#include "common/system/heap.h"
#include "drivers/dpost/job.h"

#include <stdlib.h>
#include <strings.h>

enum { OPTION_EPS = OPTION_DRIVER, OPTION_MANUAL_FEED };
enum { COPIES_MAX = 9999, FORMS_MAX = 256, POINTS_PER_INCH = 72, OFFSET_INCHES_MAX = 200 };

static const struct option long_options[] = {
	{"eps", no_argument, NULL, OPTION_EPS},
	{"manual-feed", no_argument, NULL, OPTION_MANUAL_FEED},
	PAGE_LONG_OPTIONS,
};

static const struct cli cli = {
	PAGE_COMMON_LETTERS "b:c:gm:n:w:x:y:",
	long_options,
	"usage: dpost [OPTION]... [FILE]...\n"
	"Turns troff's intermediate output into PostScript.\n"
	"\n"
	"  --output=FILE    write to FILE, not to standard output\n"
	"  --eps            write one page as EPS, as for an --output that ends in .eps\n"
	"  --manual-feed    ask the printer for paper fed by hand\n"
	"  -c N             print N copies\n"
	"  -m FACTOR        magnify each page from its top left corner\n"
	"  -n N             put N pages on each sheet\n"
	"  -p MODE          portrait or landscape\n"
	"  -w N             draw lines N thousandths of an em thick, not 40\n"
	"  -x INCHES        move each page to the right\n"
	"  -y INCHES        move each page down\n" PAGE_HELP,
};

static double read_decimal(const char *option, double least, double most)
{
	char *end;
	double number = strtod(optarg, &end);

	if (end == optarg || *end || !(number >= least && number <= most))
		cli_usage_error("%s takes a number from %g to %g, not '%s'", option, least, most,
				optarg);
	return number;
}

static bool is_abbreviation(const char *text, const char *word)
{
	return *text && strncmp(text, word, strlen(text)) == 0;
}

/* False if it is one of the shared options. */
static bool take_option(struct job *job, int option)
{
	switch (option) {
	case 'b':
	case 'g':
		/* grops needs these for old spoolers and unknown paper; we always ask for ours. */
		break;
	case 'c':
		job->copies = cli_number("-c", optarg, 1, COPIES_MAX);
		break;
	case 'm':
		job->layout.magnification = read_decimal("-m", 0.01, 100);
		break;
	case 'n':
		job->layout.forms = cli_number("-n", optarg, 1, FORMS_MAX);
		break;
	case 'p':
		if (!is_abbreviation(optarg, "landscape") && !is_abbreviation(optarg, "portrait"))
			return false;
		job->options.landscape = *optarg == 'l';
		break;
	case 'w':
		job->options.has_thickness = true;
		job->options.thickness = read_decimal("-w", 0, 1000) / 1000;
		break;
	case 'x':
		job->layout.offset.x =
			POINTS_PER_INCH * read_decimal("-x", -OFFSET_INCHES_MAX, OFFSET_INCHES_MAX);
		break;
	case 'y':
		job->layout.offset.y =
			POINTS_PER_INCH * read_decimal("-y", -OFFSET_INCHES_MAX, OFFSET_INCHES_MAX);
		break;
	case OPTION_MANUAL_FEED:
		job->manual_feed = true;
		break;
	case OPTION_EPS:
		job->encapsulated = true;
		break;
	default:
		return false;
	}
	return true;
}

static void read_options(struct job *job, int argc, char **argv)
{
	for (int option = 0; option != -1;) {
		option = cli_next(&cli, argc, argv);
		if (!take_option(job, option))
			page_options_take(&job->options, option, argc, argv);
	}
	const char *suffix = job->options.output ? strrchr(job->options.output, '.') : NULL;
	const char *temporary = job->options.untrusted ? NULL : getenv("TMPDIR");

	job->encapsulated |= suffix && strcasecmp(suffix, ".eps") == 0;
	job->options.no_pauses = true;
	job->options.no_edges = job->encapsulated || job->layout.magnification < 1;
	job->spool.directory = temporary && *temporary ? temporary : "/tmp";
}

static void free_job(struct job *job)
{
	page_options_free(&job->options);
	buffer_free(&job->pages.code);
	buffer_free(&job->definitions.code);
	buffer_free(&job->setup.code);
	spool_close(&job->spool);
	fonts_free(&job->fonts);
	images_free(&job->images);
	marks_free(&job->marks);
	bounds_free(&job->bounds);
	free(job->matrices);
	free(job->sheets);
	sequence_free(&job->sequence);
}

int main(int argc, char **argv)
{
	struct job job = {.layout = {.forms = 1, .magnification = 1}, .copies = 1};

	heap_prepare();
	diag_set_program("dpost");
	read_options(&job, argc, argv);
	if (output_file_open(&job.output, job.options.output, false))
		sheets_paint(&job);
	free_job(&job);
	return diag_exit_status();
}

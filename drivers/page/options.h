/* The options that dpost, dcairo and dpng share. */
#ifndef DRIVERS_PAGE_OPTIONS_H
#define DRIVERS_PAGE_OPTIONS_H

#include "common/base/cli.h"
#include "common/system/paper.h"
#include "common/system/search_path.h"

#include <time.h>

/* A driver numbers its own long options from OPTION_DRIVER. */
enum {
	OPTION_OUTPUT = OPTION_OWN,
	OPTION_PAPER,
	OPTION_LANDSCAPE,
	OPTION_UNTRUSTED,
	OPTION_GROPDF,
	OPTION_DRIVER
};

/* Each starts a driver's option letters. The second adds gropdf's, which dpost does not have. */
#define PAGE_COMMON_LETTERS ":o:F:I:elp:"
#define PAGE_LETTERS PAGE_COMMON_LETTERS "dsu::y:"

/* Ends a driver's table of long options. */
#define PAGE_LONG_OPTIONS \
	{"output", required_argument, NULL, OPTION_OUTPUT}, \
		{"paper", required_argument, NULL, OPTION_PAPER}, \
		{"landscape", no_argument, NULL, OPTION_LANDSCAPE}, \
		{"opt", required_argument, NULL, OPTION_GROPDF}, \
		{"pdfver", required_argument, NULL, OPTION_GROPDF}, \
		{"untrusted", no_argument, NULL, OPTION_UNTRUSTED}, CLI_COMMON_OPTIONS

/* Ends a driver's help, which describes --output itself. */
#define PAGE_HELP \
	"  -o LIST          only these pages, such as 4,6,8-10\n" \
	"  -F DIR           look in DIR first for devices and fonts\n" \
	"  -I DIR           look in DIR first for pictures\n" \
	"  --paper=SIZE     letter, a4, a5l, 148mmx210mm, ..., whatever the document asks for\n" \
	"  --landscape      turn the paper on its side\n" \
	"  -p SIZE, -l      the same two, as groff's drivers spell them\n" \
	"  --untrusted      no raw PostScript, no converters, no files from elsewhere\n" \
	"  --help           show this help\n" \
	"  --version        show the version\n"

/* Starts zeroed. */
struct page_options {
	const char *pages;  /* -o, or NULL */
	const char *output; /* --output, or NULL */
	struct search_path font_path;
	struct search_path picture_path;
	struct paper paper; /* --paper; 0 wide if it was not given */
	bool landscape;
	bool untrusted;
	bool no_pauses; /* each slide is painted once, complete */
	bool no_edges;  /* ink beyond the paper is not lost, and needs no warning */
	bool has_thickness;
	double thickness; /* of lines for which the document gives none, in ems */
	char *const *files;
	size_t file_count;
};

/* The next of the driver's own options; at -1 `options` is complete. Takes the shared ones. */
int page_options_next(struct page_options *options, const struct cli *cli, int argc, char **argv);

/* For a driver that calls cli_next itself: false unless `option` is a shared one. Give it -1 too.
 */
bool page_options_take(struct page_options *options, int option, int argc, char **argv);

/* The time to record in the output: SOURCE_DATE_EPOCH, or else now. */
time_t page_options_time(const struct page_options *options);

void page_options_free(struct page_options *options);

#endif

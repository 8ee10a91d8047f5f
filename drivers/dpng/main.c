/* dpng: intermediate output to PNG images, for previews. */
#include "drivers/dpng/press.h"
#include "drivers/dpng/sheet.h"
#include "drivers/painter/painter.h"

#include <math.h>

enum { OPTION_DPI = OPTION_DRIVER, OPTION_CROP, OPTION_TRANSPARENT, OPTION_SHEET, OPTION_CHECK };

enum { PAGE_DPI = 150, SHEET_DPI = 50, MOST_DPI = 4800 };

/* In pixels. Three bytes of input ask for a page, and so for a file and a canvas. */
static const double untrusted_budget = 4e9;
static const double least_cost_of_a_page = 1e6;

static const struct option long_options[] = {
	{"dpi", required_argument, NULL, OPTION_DPI},
	{"crop", no_argument, NULL, OPTION_CROP},
	{"transparent", no_argument, NULL, OPTION_TRANSPARENT},
	{"sheet", optional_argument, NULL, OPTION_SHEET},
	{"check", required_argument, NULL, OPTION_CHECK},
	PAGE_LONG_OPTIONS,
};

static const struct cli cli = {
	PAGE_LETTERS,
	long_options,
	"usage: dpng [OPTION]... [FILE]...\n"
	"Turn troff's intermediate output into PNG images, one for each page.\n"
	"\n"
	"  --output=NAME    write to files such as page-%03d.png, not to standard output\n"
	"  --dpi=N          pixels to the inch: 150, or for a sheet 50\n"
	"  --crop           cut each page down to its ink\n"
	"  --transparent    leave the paper out\n"
	"  --sheet[=N]      one image of all the pages, N to a row\n"
	"  --check=DIR      compare with the images in DIR, and write only what has "
	"changed\n" PAGE_HELP,
};

struct dpng {
	struct page_options options;
	struct press_settings settings;
	struct press *press;
	double dpi;
	double pixels_spent;

	/* For --sheet. */
	bool makes_sheet;
	bool crops_pages;
	struct sheet sheet;
	cairo_surface_t *canvas;
};

static void take_option(struct dpng *dpng, int option)
{
	switch (option) {
	case OPTION_DPI:
		dpng->dpi = (double)cli_number("--dpi", optarg, 1, MOST_DPI);
		break;
	case OPTION_CROP:
		dpng->crops_pages = true;
		break;
	case OPTION_TRANSPARENT:
		dpng->settings.transparent = true;
		break;
	case OPTION_SHEET:
		dpng->makes_sheet = true;
		if (optarg)
			dpng->sheet.columns =
				(int)cli_number("--sheet", optarg, 1, SHEET_MOST_PAGES);
		break;
	default:
		dpng->settings.baselines = optarg;
		break;
	}
}

static void read_command_line(struct dpng *dpng, int argc, char **argv)
{
	struct page_files *files = &dpng->settings.files;

	for (int option; (option = page_options_next(&dpng->options, &cli, argc, argv)) != -1;)
		take_option(dpng, option);
	if (!dpng->dpi)
		dpng->dpi = dpng->makes_sheet ? SHEET_DPI : PAGE_DPI;
	dpng->settings.some_pages = dpng->options.pages != NULL;
	dpng->settings.crop = dpng->crops_pages && !dpng->makes_sheet;
	*files = (struct page_files){dpng->options.output,
				     dpng->makes_sheet ? "sheet.png" : "page-%03d.png", true, NULL};
	if (dpng->settings.baselines && !files->pattern)
		files->pattern = files->usual;
	page_files_settle(files);
	if (dpng->settings.baselines && !files->pattern)
		cli_usage_error("--check needs the names of files, not standard output");
}

/* False after an error. */
static bool can_afford(struct dpng *dpng, const struct page *page, double width, double height)
{
	if (fmax(width, height) > PIXELS_MOST_ON_A_SIDE || width * height > CANVAS_MOST_PIXELS) {
		diag_error(NOWHERE,
			   "page %ld would be %.0f by %.0f pixels, past the limit of %d in all, "
			   "%d a side; use a lower --dpi",
			   page->number, width, height, CANVAS_MOST_PIXELS, PIXELS_MOST_ON_A_SIDE);
		return false;
	}
	dpng->pixels_spent += fmax(width * height, least_cost_of_a_page);
	if (dpng->options.untrusted && dpng->pixels_spent > untrusted_budget) {
		diag_error(NOWHERE, "page %ld is past the limit of %.0f pixels for --untrusted",
			   page->number, untrusted_budget);
		return false;
	}
	return true;
}

static cairo_surface_t *begin_page(void *context, const struct page *page)
{
	struct dpng *dpng = context;
	double width = fmax(1, round(page->paper.width * dpng->dpi / 72));
	double height = fmax(1, round(page->paper.length * dpng->dpi / 72));

	if (!can_afford(dpng, page, width, height))
		return NULL;
	if (!dpng->makes_sheet)
		return press_canvas(dpng->press, (int)width, (int)height);
	dpng->canvas =
		canvas_blank(dpng->canvas, (int)width, (int)height, dpng->settings.transparent);
	return dpng->canvas;
}

static bool end_page(void *context, const struct page *page)
{
	struct dpng *dpng = context;

	(void)page;
	if (!dpng->makes_sheet) {
		press_start(dpng->press, dpng->dpi);
		return true;
	}
	cairo_surface_flush(dpng->canvas);
	return sheet_add(&dpng->sheet, dpng->canvas,
			 dpng->crops_pages ? canvas_ink(dpng->canvas, dpng->settings.transparent)
					   : canvas_whole(dpng->canvas));
}

static void print_sheet(struct dpng *dpng)
{
	struct area area = sheet_area(&dpng->sheet);
	cairo_surface_t *canvas = press_canvas(dpng->press, area.width, area.height);

	sheet_paint(&dpng->sheet, canvas, dpng->settings.transparent);
	press_start(dpng->press, ldexp(dpng->dpi, -dpng->sheet.halvings));
}

int main(int argc, char **argv)
{
	struct dpng dpng = {0};

	diag_set_program("dpng");
	read_command_line(&dpng, argc, argv);
	dpng.press = press_new(&dpng.settings);

	struct painter_target target = {
		.dpi = dpng.dpi, .begin_page = begin_page, .end_page = end_page};

	painter_run(&dpng.options, &target, &dpng);
	cairo_surface_destroy(dpng.canvas);
	if (dpng.sheet.count)
		print_sheet(&dpng);
	press_finish(dpng.press);
	sheet_free(&dpng.sheet);
	page_files_free(&dpng.settings.files);
	page_options_free(&dpng.options);
	return diag_exit_status();
}

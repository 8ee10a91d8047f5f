/* dcairo: intermediate output to PDF or SVG. */
#include "common/system/heap.h"
#include "drivers/dcairo/formats.h"

#include <strings.h>

static const struct option long_options[] = {PAGE_LONG_OPTIONS};

static const struct cli cli = {
	PAGE_LETTERS "T:",
	long_options,
	"usage: dcairo [OPTION]... [FILE]...\n"
	"Turn troff's intermediate output into PDF or SVG.\n"
	"\n"
	"  -T FORMAT        pdf (the default) or svg\n"
	"  --output=NAME    write to a file; for SVG, to files such as page-%03d.svg\n" PAGE_HELP,
};

/* With no -T, nobody wants a PDF in a file called page.svg or page.png. */
static const char *format_for(const char *output)
{
	const char *suffix = output ? strrchr(output, '.') : NULL;

	if (suffix && (strcasecmp(suffix, ".svg") == 0 || strcasecmp(suffix, ".png") == 0))
		return suffix + 1;
	return "pdf";
}

int main(int argc, char **argv)
{
	struct page_options options = {0};
	const char *format = NULL;

	heap_prepare();
	diag_set_program("dcairo");
	while (page_options_next(&options, &cli, argc, argv) != -1)
		format = optarg;
	if (!format)
		format = format_for(options.output);
	if (strcasecmp(format, "pdf") == 0)
		pdf_run(&options);
	else if (strcasecmp(format, "svg") == 0)
		svg_run(&options);
	else if (strcasecmp(format, "png") == 0)
		cli_usage_error("for PNG, use %sdpng", PROGRAM_PREFIX);
	else
		cli_usage_error("-T takes pdf or svg, not '%s'", format);
	page_options_free(&options);
	return diag_exit_status();
}

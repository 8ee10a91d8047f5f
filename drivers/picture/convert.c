#include "drivers/picture/convert.h"

static struct command command_for(const char *device)
{
	static const char *const always[] = {
		"gs",       "-q",  "-dSAFER",        "-dBATCH",          "-dNOPAUSE",
		"-K786432", "-P-", "-sOutputFile=-", "-sstdout=%stderr",
	};
	struct command command = {0};

	for (size_t i = 0; i < COUNT_OF(always); i++)
		command_add(&command, always[i]);
	command_printf(&command, "-sDEVICE=%s", device);
	return command;
}

/* A PDF's page sets the size of the output itself: gs misplaces a crop box that it has to fit. */
static void add_picture(struct command *command, const struct picture_size *size)
{
	if (size->format == PICTURE_PDF) {
		command_add(command, "-dLastPage=1");
		command_add(command, "-dUseCropBox");
		command_add(command, "-dPDFSTOPONERROR");
		command_add(command, "/dev/stdin");
		return;
	}
	command_add(command, "-dFIXEDMEDIA");
	command_add(command, "-dNOEPS");
	command_add(command, "-c");
	command_printf(command, "/showpage {} def /setpagedevice {pop} def %f %f translate",
		       -size->left, -size->bottom);
	command_add(command, "-f");
	command_add(command, "/dev/stdin");
	command_add(command, "-c");
	command_add(command, "systemdict /showpage get exec");
}

/* With no name for its input, rsvg-convert follows no reference to another file. */
static struct command command_for_svg(const char *format, double width, double height,
				      const char *unit)
{
	struct command command = {0};

	command_add(&command, "rsvg-convert");
	command_printf(&command, "--format=%s", format);
	command_printf(&command, "--width=%f%s", width, unit);
	command_printf(&command, "--height=%f%s", height, unit);
	return command;
}

/* Completes the command, runs it and frees it. */
static enum conversion convert(struct command *command, const char *path,
			       const struct picture_size *size, struct buffer *output,
			       struct buffer *fault)
{
	bool is_svg = size->format == PICTURE_SVG;

	if (!is_svg)
		add_picture(command, size);
	enum conversion result = converter_run(
		command, is_svg ? "rsvg-convert" : "Ghostscript (gs)", path, output, fault);

	command_free(command);
	return result;
}

static struct command command_for_pixels(const struct picture_size *size, int width, int height)
{
	if (size->format == PICTURE_SVG)
		return command_for_svg("png", width, height, "");
	struct command command = command_for("pngalpha");

	command_add(&command, "-dTextAlphaBits=4");
	command_add(&command, "-dGraphicsAlphaBits=4");
	if (size->format == PICTURE_EPS)
		command_printf(&command, "-g%dx%d", width, height);
	command_printf(&command, "-r%fx%f", 72 * width / (size->right - size->left),
		       72 * height / (size->top - size->bottom));
	return command;
}

enum conversion convert_to_pixels(const char *path, const struct picture_size *size, int width,
				  int height, struct pixels *pixels, struct buffer *fault)
{
	struct command command = command_for_pixels(size, width, height);
	struct buffer png = {0};
	enum conversion result = convert(&command, path, size, &png, fault);

	if (result == CONVERSION_DONE && !pixels_from_png(&png, pixels, fault))
		result = CONVERSION_FAILED;
	buffer_free(&png);
	return result;
}

static struct command command_for_curves(const char *device, const char *image_filter,
					 const struct picture_size *size)
{
	static const char *const lossless[] = {
		"-dAutoRotatePages=/None",       "-dDownsampleColorImages=false",
		"-dDownsampleGrayImages=false",  "-dDownsampleMonoImages=false",
		"-dAutoFilterColorImages=false", "-dAutoFilterGrayImages=false",
	};
	struct command command = command_for(device);

	for (size_t i = 0; i < COUNT_OF(lossless); i++)
		command_add(&command, lossless[i]);
	command_printf(&command, "-dColorImageFilter=/%s", image_filter);
	command_printf(&command, "-dGrayImageFilter=/%s", image_filter);
	command_printf(&command, "-dDEVICEWIDTHPOINTS=%f", size->right - size->left);
	command_printf(&command, "-dDEVICEHEIGHTPOINTS=%f", size->top - size->bottom);
	return command;
}

enum conversion convert_to_eps(const char *path, const struct picture_size *size,
			       struct buffer *eps, struct buffer *fault)
{
	struct command command = size->format == PICTURE_SVG
					 ? command_for_svg("eps", size->right, size->top, "pt")
					 : command_for_curves("eps2write", "LZWEncode", size);

	return convert(&command, path, size, eps, fault);
}

enum conversion convert_to_pdf(const char *path, const struct picture_size *size,
			       struct buffer *pdf, struct buffer *fault)
{
	if (size->format == PICTURE_SVG) {
		struct command command = command_for_svg("pdf", size->right, size->top, "pt");

		return convert(&command, path, size, pdf, fault);
	}
	struct command command = command_for_curves("pdfwrite", "FlateEncode", size);

	command_add(&command, "-dPDFSETTINGS=/prepress"); /* embeds even the standard fonts */
	command_add(&command, "-dCompatibilityLevel=1.4");
	return convert(&command, path, size, pdf, fault);
}

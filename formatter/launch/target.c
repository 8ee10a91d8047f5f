#include "formatter/launch/target.h"

#include "common/base/buffer.h"
#include "common/base/cli.h"
#include "formatter/launch/devices.h"

#include <stdlib.h>
#include <strings.h>

/* Text comes from whichever terminal the user has, so no one description offers it. */
static const char text_format[] = "txt";
static const char typesetters_format[] = "ps";

struct target target_for_terminal(const struct search_path *font_path, const char *device)
{
	struct target target = {string_copy(device ? device : devices_default_terminal(font_path)),
				.is_terminal = true};

	command_add(&target.driver, "dterm");
	return target;
}

void target_free(struct target *target)
{
	free(target->device);
	command_free(&target->driver);
	*target = (struct target){0};
}

static bool offers(const struct search_path *font_path, const char *device, const char *format,
		   struct target *target)
{
	struct buffer start = {0};

	buffer_printf(&start, "format %s", format);
	if (!devices_have_line(font_path, device, buffer_string(&start), &target->driver)) {
		start.length = 0;
		buffer_printf(&start, "pageformat %s", format);
		target->has_file_for_each_page = devices_have_line(
			font_path, device, buffer_string(&start), &target->driver);
	}
	start.length = 0;
	buffer_printf(&start, "tags %s", format);
	target->takes_tags = target->driver.count &&
			     devices_have_line(font_path, device, buffer_string(&start), NULL);
	buffer_free(&start);
	if (target->driver.count) {
		target->device = string_copy(device);
		target->reflows = devices_have_line(font_path, device, "reflows", NULL);
	}
	return target->driver.count;
}

/*
 * With no device if none offers the format. Our own descriptions are asked first, since another
 * troff's, given by -F, may have the same names and no formats.
 */
static struct target find_format(const struct search_path *font_path, const char *format)
{
	struct search_path own = {font_path->directories + font_path->count - 1, 1, 1};
	struct target target = {0};
	struct command devices = {0};

	if (format && strcasecmp(format, text_format) == 0)
		return target_for_terminal(font_path, NULL);
	if (!format || offers(&own, format, format, &target))
		return target;
	devices_list(font_path, &devices);
	for (size_t i = 0; i < devices.count && !offers(&own, devices.words[i], format, &target) &&
			   !offers(font_path, devices.words[i], format, &target);
	     i++)
		continue;
	command_free(&devices);
	return target;
}

/* A typesetter gives PostScript, unless it is one of groff's that needs a driver of its own. */
static struct target for_device(const struct search_path *font_path, const char *device)
{
	struct target target = {0};

	if (devices_is_terminal(font_path, device))
		return target_for_terminal(font_path, device);
	devices_have_line(font_path, device, "postpro", &target.driver);
	const char *driver = target.driver.count ? target.driver.words[0] : "";

	target.is_foreign =
		*driver == 'g' && strcmp(driver, "grops") != 0 && strcmp(driver, "gropdf") != 0;
	if (!target.is_foreign) {
		target_free(&target);
		target = find_format(font_path, typesetters_format);
	}
	free(target.device);
	target.device = string_copy(device);
	return target;
}

const char *target_suffix(const char *path)
{
	const char *dot = path ? strrchr(path, '.') : NULL;

	return dot && !strchr(dot, '/') ? dot + 1 : NULL;
}

/* -T names a format or a device, and the suffix settles what it leaves open. */
struct target target_choose(const struct search_path *font_path, const char *type,
			    const char *output)
{
	struct target by_suffix = find_format(font_path, target_suffix(output));
	struct target by_type = find_format(font_path, type);

	if (!type && by_suffix.device)
		return by_suffix;
	if (!type && target_suffix(output) && TERMINAL_ONLY)
		cli_usage_error("this build is for terminals alone, and cannot make '%s'", output);
	if (!type && target_suffix(output))
		cli_usage_error(
			"'%s' ends in no known format, such as .pdf, .ps or .txt, so give -T",
			output);
	if (!by_type.device)
		by_type = type ? for_device(font_path, type) : target_for_terminal(font_path, NULL);
	if (!by_type.driver.count)
		diag_fatal(NOWHERE, "cannot find the description of any typesetter");
	if (!by_suffix.device)
		return by_type;
	if ((by_suffix.is_terminal && !by_type.is_terminal) || by_suffix.reflows != by_type.reflows)
		cli_usage_error("-T%s does not give the format that '%s' asks for", type, output);
	free(by_suffix.device);
	by_suffix.device = by_type.device;
	command_free(&by_type.driver);
	return by_suffix;
}

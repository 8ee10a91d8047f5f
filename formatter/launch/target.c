#include "formatter/launch/target.h"

#include "common/base/cli.h"
#include "common/base/memory.h"
#include "formatter/launch/terminal.h"

#include <string.h>
#include <strings.h>

static const struct format {
	const char *name; /* for -T, and as a suffix */
	struct target target;
} formats[] = {
	{"pdf", {"pdf", "dcairo", "-Tpdf", false}}, {"svg", {"pdf", "dcairo", "-Tsvg", false}},
	{"png", {"pdf", "dpng", NULL, false}},      {"ps", {"ps", "dpost", NULL, false}},
	{"eps", {"ps", "dpost", "--eps", false}},   {"txt", {NULL, "dterm", NULL, true}},
};

static const struct target *find(const char *name)
{
	for (size_t i = 0; name && i < COUNT_OF(formats); i++) {
		if (strcasecmp(name, formats[i].name) == 0)
			return &formats[i].target;
	}
	return NULL;
}

static const char *suffix_of(const char *path)
{
	const char *dot = path ? strrchr(path, '.') : NULL;

	return dot && !strchr(dot, '/') ? dot + 1 : NULL;
}

/* -T names a format or a device, and the suffix settles what it leaves open. */
struct target target_choose(const char *type, const char *output)
{
	const struct target *by_type = find(type), *by_suffix = find(suffix_of(output));
	bool typeset = by_type ? !by_type->terminal : type && !terminal_is_device(type);
	struct target target = *find(typeset ? "ps" : "txt");

	if (by_suffix && type && by_suffix->terminal && typeset)
		cli_usage_error("-T%s does not give text, which '%s' asks for", type, output);
	if (!by_suffix && !type && suffix_of(output))
		cli_usage_error(
			"'%s' ends in none of .pdf, .ps, .eps, .svg, .png and .txt, so give -T",
			output);
	if (by_suffix)
		target = *by_suffix;
	else if (by_type)
		target = *by_type;
	if (type)
		target.device = by_type ? by_type->device : type;
	if (!target.device)
		target.device = terminal_default_device();
	return target;
}

/* The device and driver that give the format which the user asks for. */
#ifndef FORMATTER_LAUNCH_TARGET_H
#define FORMATTER_LAUNCH_TARGET_H

#include "common/base/command.h"
#include "common/system/search_path.h"

#include <stdbool.h>

struct target {
	char *device;
	struct command driver; /* its name and options */
	bool is_foreign;       /* the driver is another project's */
	bool is_terminal;
	bool reflows; /* it has no pages, and so no paper */
	bool has_file_for_each_page;
	bool takes_tags; /* the driver uses the structure, if the formatter is told to give it */
};

/* From -T and --output, either of which may be NULL. A wrong pair is a usage error. */
struct target target_choose(const struct search_path *font_path, const char *type,
			    const char *output);

/* For the terminal `device`, or if that is NULL for the user's own. */
struct target target_for_terminal(const struct search_path *font_path, const char *device);

void target_free(struct target *target);

/* What follows the last dot of a file's name, or NULL. */
const char *target_suffix(const char *path);

#endif

/*
 * What the launchers need of the devices' descriptions. They read just those lines themselves, so
 * that nroff need not be linked with the libraries for fonts.
 */
#ifndef FORMATTER_LAUNCH_DEVICES_H
#define FORMATTER_LAUNCH_DEVICES_H

#include "common/base/command.h"
#include "common/system/search_path.h"

#include <stdbool.h>

/* Adds what follows the -F directories. */
void devices_add_default_path(struct search_path *font_path);

/*
 * Whether the device's DESC has a line that starts with `start`, as whole words. Any words after
 * those are added to `rest`, unless that is NULL.
 */
bool devices_have_line(const struct search_path *font_path, const char *device, const char *start,
		       struct command *rest);

/* The names of all the devices, sorted within each directory. */
void devices_list(const struct search_path *font_path, struct command *names);

bool devices_is_terminal(const struct search_path *font_path, const char *device);

/* The terminal that GROFF_TYPESETTER or TYPESETTER names, or else the one that suits the locale. */
const char *devices_default_terminal(const struct search_path *font_path);

#endif

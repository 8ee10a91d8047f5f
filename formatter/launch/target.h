/* The device and driver that give the format which the user asks for. */
#ifndef FORMATTER_LAUNCH_TARGET_H
#define FORMATTER_LAUNCH_TARGET_H

#include <stdbool.h>

struct target {
	const char *device;
	const char *driver;
	const char *driver_option; /* or NULL */
	bool terminal;
};

/* From -T and --output, either of which may be NULL. A wrong pair is a usage error. */
struct target target_choose(const char *type, const char *output);

#endif

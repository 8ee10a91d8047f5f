/* How a viewer brings a slide on to the screen: the values of PDF's /Trans dictionary. */
#ifndef DRIVERS_CONTROL_TRANSITION_H
#define DRIVERS_CONTROL_TRANSITION_H

#include <stdbool.h>

enum { TRANSITION_NO_DIRECTION = -1 };

/* The strings are constants: PDF's names, without the slash. */
struct transition {
	const char *style; /* NULL if there is no transition */
	const char *dimension, *motion;
	double seconds, scale;
	int direction; /* in degrees, or TRANSITION_NO_DIRECTION */
	bool opaque;
};

/* No style, and PDF's defaults for the rest. */
struct transition transition_none(void);

/*
 * Reads `style seconds dimension motion direction scale opaque`. A value that is `.` or missing
 * stays as it was. False, with nothing changed, if one is wrong.
 */
bool transition_read(struct transition *transition, const char *arguments);

#endif

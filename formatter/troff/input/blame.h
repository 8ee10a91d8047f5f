/* Which line and which macro a message should name, so that the author can find the fault. */
#ifndef FORMATTER_TROFF_INPUT_BLAME_H
#define FORMATTER_TROFF_INPUT_BLAME_H

#include "formatter/troff/input/source.h"

/* As input_place, but passes over the files that a package's macro has loaded for itself. */
struct place blame_place(struct input *input);

/* The macro that the author called from that line, or NULL. */
const struct name *blame_macro(const struct input *input);

/* The callback of struct reports. It names that macro or, under -b, all that are being run. */
struct place blame_locate(void *input, struct buffer *text);

#endif

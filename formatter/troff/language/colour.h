/* Reading the colour that .defcolor or \D'F' describes. */
#ifndef FORMATTER_TROFF_LANGUAGE_COLOUR_H
#define FORMATTER_TROFF_LANGUAGE_COLOUR_H

#include "formatter/troff/items/paint.h"

struct troff;

/* Reads a colour's components from the current token on. `name` must last. NULL after a mistake. */
const struct paint *colour_read(struct troff *t, const char *name, enum colour_scheme scheme);

#endif

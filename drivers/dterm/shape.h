/*
 * The bytes that show a glyph of any device on a terminal. Only the terminal's own description can
 * put a control character in them. Shapes are to be freed.
 */
#ifndef DRIVERS_DTERM_SHAPE_H
#define DRIVERS_DTERM_SHAPE_H

#include "common/parser/typeface.h"
#include "drivers/dterm/terminal.h"

/* A glyph that the terminal cannot show is a question mark, and a warning about `place`. */
struct shape *shape_of_glyph(const struct terminal *terminal, const struct glyph *glyph,
			     struct place place);

struct shape *shape_of_rule(const struct terminal *terminal, unsigned arms);

#endif

/*
 * The bytes that show a glyph of any device on a terminal. Only the terminal's own description can
 * put a control character in them. Sequences are to be freed.
 */
#ifndef DRIVERS_DTERM_SEQUENCE_H
#define DRIVERS_DTERM_SEQUENCE_H

#include "common/parser/typeface.h"
#include "drivers/dterm/terminal.h"

/* A glyph that the terminal cannot show is a question mark, and a warning about `place`. */
struct sequence *sequence_of_glyph(const struct terminal *terminal, const struct glyph *glyph,
				   struct place place);

struct sequence *sequence_of_rule(const struct terminal *terminal, unsigned arms);

#endif

/* What a terminal can do, read from its device description. */
#ifndef DRIVERS_DTERM_TERMINAL_H
#define DRIVERS_DTERM_TERMINAL_H

#include "common/font/font.h"
#include "drivers/dterm/imprint.h"

enum emphasis_method { BY_OVERSTRIKE, BY_SGR, BY_CODES };

enum code {
	CODE_START,
	CODE_FINISH,
	CODE_BOLD_ON,
	CODE_BOLD_OFF,
	CODE_UNDERLINE_ON,
	CODE_UNDERLINE_OFF,
	CODE_HALF_UP,
	CODE_HALF_DOWN,
	CODE_LINE_UP,
	CODE_COUNT
};

struct terminal {
	struct device *device;
	struct font *font; /* the one whose glyphs stand in for another device's */
	bool utf8;
	enum emphasis_method method;
	struct buffer codes[CODE_COUNT]; /* empty where it cannot do the thing */
	struct sequence *rules[ARM_ALL + 1];
};

/* False after an error. The caller keeps `device` alive. */
bool terminal_open(struct terminal *terminal, struct device *device);

void terminal_add_code(const struct terminal *terminal, enum code code, struct buffer *out);

/* Whether the paper can go up and down by half a line, so that a page needs no sorting. */
bool terminal_reverses(const struct terminal *terminal);

void terminal_close(struct terminal *terminal);

#endif

/* What dterm's command line and environment ask for. */
#ifndef DRIVERS_DTERM_OPTIONS_H
#define DRIVERS_DTERM_OPTIONS_H

#include "common/system/search_path.h"

#include <stdbool.h>

enum italics { ITALICS_UNDERLINED, ITALICS_SLANTED, ITALICS_REVERSED };

struct options {
	const char *device; /* NULL for that of the input */
	const char *pages;
	const char *output;
	struct search_path font_path;
	bool untrusted;
	bool no_escapes, no_colour, direct_colour;
	enum italics italics;
	bool no_struck_bold, no_struck_italic;
	bool bold_italic_is_bold, bold_italic_is_italic;
	bool no_overstrike, no_rules;
	bool form_feeds, tabs;
};

#endif

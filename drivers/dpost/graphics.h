/* Colours and shapes. Each setting is written only when it differs from the interpreter's. */
#ifndef DRIVERS_DPOST_GRAPHICS_H
#define DRIVERS_DPOST_GRAPHICS_H

#include "drivers/dpost/writer.h"
#include "drivers/page/page.h"

struct graphics {
	struct writer *writer;
	bool knows_colour, knows_line_style;
	struct colour colour;
	double thickness; /* below 0 if it is unknown */
	enum line_cap cap;
	enum line_join join;
};

/* The state in which the prologue's `page` leaves the interpreter. */
void graphics_begin_page(struct graphics *graphics);

/* After code that may have changed anything. */
void graphics_forget(struct graphics *graphics);

void graphics_set_colour(struct graphics *graphics, const struct colour *colour);
void graphics_paint(struct graphics *graphics, const struct page_shape *shape);

#endif

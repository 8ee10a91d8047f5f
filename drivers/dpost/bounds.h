/* The box around all the ink of a page, in PostScript's own coordinates, for EPS. */
#ifndef DRIVERS_DPOST_BOUNDS_H
#define DRIVERS_DPOST_BOUNDS_H

#include "drivers/dpost/layout.h"
#include "drivers/page/page.h"

/* Starts zeroed. */
struct bounds {
	bool inked;
	struct point least, most;
	struct outline outline;
};

/* Each is given the matrix that is in force. */
void bounds_add_box(struct bounds *bounds, const struct matrix *matrix, struct box box);
void bounds_add_shape(struct bounds *bounds, const struct matrix *matrix,
		      const struct page_shape *shape);
void bounds_add_text(struct bounds *bounds, const struct matrix *matrix,
		     const struct page_text *text);

void bounds_free(struct bounds *bounds);

#endif

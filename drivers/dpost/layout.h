/* Where a page goes on its sheet: -m, -n, -x and -y. */
#ifndef DRIVERS_DPOST_LAYOUT_H
#define DRIVERS_DPOST_LAYOUT_H

#include "common/system/paper.h"
#include "drivers/page/path.h"

/* As in PostScript: x becomes xx * x + xy * y + x0. */
struct matrix {
	double xx, yx, xy, yy, x0, y0;
};

struct layout {
	long forms; /* pages on a sheet */
	double magnification;
	struct point offset;
};

struct point matrix_apply(const struct matrix *matrix, struct point point);

/* The matrix that does `first` and then `second`. */
struct matrix matrix_multiply(const struct matrix *first, const struct matrix *second);

/* Clockwise on the page. */
struct matrix matrix_rotation(struct point centre, double degrees);

/* From the coordinates of a page to PostScript's own, for the sheet's page `form`, from 0. */
struct matrix layout_place(const struct layout *layout, struct paper sheet, struct paper page,
			   long form);

/* Applies the offset and the magnification, within the page. */
struct matrix layout_adjustment(const struct layout *layout);

#endif

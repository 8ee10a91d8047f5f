/* Places and areas on a page. */
#ifndef DRIVERS_CONTROL_GEOMETRY_H
#define DRIVERS_CONTROL_GEOMETRY_H

/* In points from the top left corner of the page, with y downwards. */
struct point {
	double x, y;
};

struct box {
	double left, top, right, bottom;
};

#endif

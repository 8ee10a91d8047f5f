/* Breaks a shape into the plain strokes and fillings that an output language can draw. */
#ifndef FORMATTER_PREPROCESSORS_PIC_TRACE_H
#define FORMATTER_PREPROCESSORS_PIC_TRACE_H

#include "formatter/preprocessors/pic/drawing.h"

/* A writer's own struct starts with this one. Points and lengths are in the drawing's units. */
struct pen {
	const struct drawing *drawing;
	bool cannot_fill; /* so that arrowheads are open */

	/* Sets how what follows is painted: filled, or else stroked. */
	void (*choose)(struct pen *pen, const struct style *style, bool filled);
	void (*lines)(struct pen *pen, const struct point *points, size_t count, bool closed);
	void (*spline)(struct pen *pen, const struct point *points, size_t count);
	void (*ellipse)(struct pen *pen, struct point centre, struct point size);

	/* Anticlockwise, in radians. */
	void (*arc)(struct pen *pen, struct point centre, double radius, double first,
		    double sweep);

	bool full; /* the writer sets this when it will take no more */
};

/* Draws all of a shape but its labels. */
void trace_shape(struct pen *pen, const struct shape *original);

/* A box's corners, anticlockwise from the top right. */
void trace_corners(const struct shape *box, struct point corners[4]);

#endif

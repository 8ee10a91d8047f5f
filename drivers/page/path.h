/* The geometry of the drawing commands, as paths of lines and Bézier curves. */
#ifndef DRIVERS_PAGE_PATH_H
#define DRIVERS_PAGE_PATH_H

#include "common/parser/parser.h"
#include "drivers/control/geometry.h"

/* A line to `to`, or a curve to it by way of two control points. */
struct path_segment {
	bool curved;
	struct point controls[2];
	struct point to;
};

struct path {
	struct point start;
	struct path_segment *segments;
	size_t count;
	size_t capacity;
	bool closed;
	bool is_ellipse; /* four curves, from one end of its horizontal axis */
};

/* Replaces `path` by that of a drawing from `start`, where a device unit is `unit` points. */
void path_of_drawing(struct path *path, const struct drawing *drawing, struct point start,
		     double unit);

/* Replaces `path` by a rectangle. */
void path_of_box(struct path *path, struct box box);

void path_free(struct path *path);

#endif

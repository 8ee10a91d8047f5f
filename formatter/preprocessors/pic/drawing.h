/* A picture once it is laid out: shapes, with y upwards, that know nothing of any output. */
#ifndef FORMATTER_PREPROCESSORS_PIC_DRAWING_H
#define FORMATTER_PREPROCESSORS_PIC_DRAWING_H

#include "common/base/diag.h"

#include <math.h>
#include <stdbool.h>

struct point {
	double x, y;
};

struct bounds {
	struct point low, high;
	bool any; /* false until a point has been added */
};

enum shape_kind {
	SHAPE_BOX,
	SHAPE_CIRCLE,
	SHAPE_ELLIPSE,
	SHAPE_TEXT,
	SHAPE_BLOCK, /* its members are the shapes before it; it draws only its own labels */
	SHAPE_ARC,
	SHAPE_LINE,
	SHAPE_ARROW,
	SHAPE_SPLINE,
	SHAPE_POLYGON,
	SHAPE_MOVE,
	SHAPE_POINT,   /* a named position, which takes no room */
	SHAPE_COMMAND, /* a line for the formatter, kept as the only label */
	SHAPE_KINDS
};

enum stroke { STROKE_SOLID, STROKE_DASHED, STROKE_DOTTED, STROKE_NONE };

struct label {
	const char *text; /* in the formatter's language */
	struct place place;
	int side; /* -1 if it ends at its point, 1 if it starts there, 0 if it is centred */
	int rise; /* 1 for above, -1 for below */
};

struct style {
	enum stroke stroke;
	double dash;         /* the length of a dash, or the distance between dots */
	double thickness;    /* in points; negative for the formatter's own */
	double grey;         /* of the filling, from 0 for white to 1; negative for none */
	const char *outline; /* the name of a colour, or NULL */
	const char *shade;   /* the same for the filling; it overrides `grey` */
	bool heads[2];       /* arrowheads at the start and at the end */
	bool solid_heads;
	struct point head; /* an arrowhead's width and length */
	bool aligned;      /* labels are turned to run from the start to the end */
};

struct shape {
	enum shape_kind kind;
	struct style style;
	struct point centre, size;
	struct point slant; /* how far a box's top right corner is displaced */
	double radius;      /* of a circle, an arc or a box's corners */
	bool clockwise;
	struct point *points; /* from an arc onwards: at least the start and the end */
	size_t point_count;
	struct label *labels;
	size_t label_count;
};

struct drawing {
	struct shape **shapes; /* in the order of painting */
	size_t count, capacity;
	struct bounds bounds;
	double scale; /* inches to a unit of the shapes */
};

static inline struct point point_add(struct point a, struct point b)
{
	return (struct point){a.x + b.x, a.y + b.y};
}

static inline struct point point_less(struct point a, struct point b)
{
	return (struct point){a.x - b.x, a.y - b.y};
}

static inline struct point point_times(struct point a, double factor)
{
	return (struct point){a.x * factor, a.y * factor};
}

static inline struct point point_between(struct point a, struct point b, double fraction)
{
	return point_add(a, point_times(point_less(b, a), fraction));
}

static inline double point_distance(struct point a, struct point b)
{
	return hypot(a.x - b.x, a.y - b.y);
}

/* The direction from one point to another, in radians. */
static inline double point_angle(struct point from, struct point to)
{
	return atan2(to.y - from.y, to.x - from.x);
}

static inline struct point point_on_circle(struct point centre, double radius, double angle)
{
	return (struct point){centre.x + radius * cos(angle), centre.y + radius * sin(angle)};
}

/* The point at `distance` from `from` on the way to `to`; `from` if the two are one. */
static inline struct point point_towards(struct point from, struct point to, double distance)
{
	double whole = point_distance(from, to);

	return whole > 0 ? point_between(from, to, distance / whole) : from;
}

struct point shape_start(const struct shape *shape);
struct point shape_end(const struct shape *shape);
void shape_move(struct shape *shape, struct point by);

/* The angle at which an arc begins if it is drawn anticlockwise, and the angle that it spans. */
void shape_arc_angles(const struct shape *arc, double *first, double *sweep);

void bounds_add_shape(struct bounds *bounds, const struct shape *shape);

/* In inches: the drawing's size, and a point's distance right of and below its top left corner. */
struct point drawing_size(const struct drawing *drawing);
struct point drawing_locate(const struct drawing *drawing, struct point point);

#endif

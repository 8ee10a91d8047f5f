#include "formatter/preprocessors/pic/drawing.h"

struct point shape_start(const struct shape *shape)
{
	return shape->point_count ? shape->points[0] : shape->centre;
}

struct point shape_end(const struct shape *shape)
{
	if (shape->kind == SHAPE_POLYGON || !shape->point_count)
		return shape_start(shape);
	return shape->points[shape->point_count - 1];
}

void shape_move(struct shape *shape, struct point by)
{
	shape->centre = point_add(shape->centre, by);
	for (size_t i = 0; i < shape->point_count; i++)
		shape->points[i] = point_add(shape->points[i], by);
}

void shape_arc_angles(const struct shape *arc, double *first, double *sweep)
{
	*first = point_angle(arc->centre, arc->points[arc->clockwise]);
	*sweep = point_angle(arc->centre, arc->points[!arc->clockwise]) - *first;
	if (*sweep < 0)
		*sweep += 2 * M_PI;
}

static void bounds_add(struct bounds *bounds, struct point point)
{
	if (!bounds->any)
		*bounds = (struct bounds){point, point, true};
	bounds->low = (struct point){fmin(bounds->low.x, point.x), fmin(bounds->low.y, point.y)};
	bounds->high = (struct point){fmax(bounds->high.x, point.x), fmax(bounds->high.y, point.y)};
}

static void add_arc_extremes(struct bounds *bounds, const struct shape *arc)
{
	double first;
	double sweep;

	shape_arc_angles(arc, &first, &sweep);
	for (int quarter = -2; quarter < 6; quarter++) {
		double angle = quarter * M_PI_2;

		if (angle > first && angle < first + sweep)
			bounds_add(bounds, point_on_circle(arc->centre, arc->radius, angle));
	}
}

void bounds_add_shape(struct bounds *bounds, const struct shape *shape)
{
	const struct point *points = shape->points;

	if (shape->kind >= SHAPE_POINT)
		return;
	if (shape->kind < SHAPE_ARC) {
		bounds_add(bounds, point_add(shape->centre, point_times(shape->size, 0.5)));
		bounds_add(bounds, point_less(shape->centre, point_times(shape->size, 0.5)));
	}
	if (shape->kind == SHAPE_ARC)
		add_arc_extremes(bounds, shape);
	for (size_t i = 0; i < shape->point_count; i++) {
		struct point point = points[i];

		/* A spline passes inside each of its corners. */
		if (shape->kind == SHAPE_SPLINE && i && i + 1 < shape->point_count)
			point = point_between(
				point, point_between(points[i - 1], points[i + 1], 0.5), 0.25);
		bounds_add(bounds, point);
	}
}

struct point drawing_size(const struct drawing *drawing)
{
	return point_times(point_less(drawing->bounds.high, drawing->bounds.low), drawing->scale);
}

struct point drawing_locate(const struct drawing *drawing, struct point point)
{
	struct point offset = {point.x - drawing->bounds.low.x, drawing->bounds.high.y - point.y};

	return point_times(offset, drawing->scale);
}

#include "formatter/preprocessors/pic/trace.h"

#include "common/base/memory.h"

#include <stdlib.h>

enum { DASHES_MAX = 10000, QUARTER_STEPS = 16, ROUND_STEPS = 4 * (QUARTER_STEPS + 1) };

static int dash_count(double count)
{
	return count >= 1 ? (int)fmin(count, DASHES_MAX) : 1;
}

static void line(struct pen *pen, struct point from, struct point to)
{
	pen->lines(pen, (struct point[]){from, to}, 2, false);
}

/* A broken line starts and ends with a dash or a dot, and the gaps are stretched to suit. */
static void broken_line(struct pen *pen, const struct style *style, struct point from,
			struct point to)
{
	double length = point_distance(from, to);
	double dash = style->stroke == STROKE_DASHED ? style->dash : 0;

	if (length <= 2 * dash || length == 0) {
		line(pen, from, to);
		return;
	}
	int gaps = dash_count((length - dash) / (style->dash + dash) + 0.5);

	for (int i = 0; i <= gaps; i++) {
		double start = (length - dash) * i / gaps;

		line(pen, point_between(from, to, start / length),
		     point_between(from, to, (start + dash) / length));
	}
}

static void stroke_lines(struct pen *pen, const struct style *style, const struct point *points,
			 size_t count, bool closed)
{
	if (style->stroke == STROKE_SOLID)
		pen->lines(pen, points, count, closed);
	else
		for (size_t i = 0; i + !closed < count && !pen->full; i++)
			broken_line(pen, style, points[i], points[(i + 1) % count]);
}

/* Breaks a curve, given as many short lines, evenly along its whole length. */
static void broken_curve(struct pen *pen, const struct style *style, const struct point *points,
			 size_t count)
{
	double dash = style->stroke == STROKE_DASHED ? style->dash : 0;
	double length = 0;
	double passed = 0;
	int done = 0;

	for (size_t i = 1; i < count; i++)
		length += point_distance(points[i - 1], points[i]);
	int gaps = dash_count((length - dash) / (style->dash + dash) + 0.5);

	for (size_t i = 1; i < count; i++) {
		double piece = point_distance(points[i - 1], points[i]);

		for (; done <= gaps; done++) {
			double start = fmax(length - dash, 0) * done / gaps - passed;

			if (start > piece)
				break;
			line(pen, point_towards(points[i - 1], points[i], fmax(start, 0)),
			     point_towards(points[i - 1], points[i], fmin(start + dash, piece)));
			if (start + dash > piece)
				break;
		}
		passed += piece;
	}
}

static void arc_dash(struct pen *pen, struct point centre, double radius, double first,
		     double sweep)
{
	struct point dot = point_on_circle(centre, radius, first);

	if (sweep > 0)
		pen->arc(pen, centre, radius, first, sweep);
	else
		line(pen, dot, dot);
}

static void stroke_arc(struct pen *pen, const struct style *style, struct point centre,
		       double radius, double first, double sweep)
{
	double step = style->dash / radius;
	double dash = style->stroke == STROKE_DASHED ? step : 0;

	if (style->stroke == STROKE_SOLID || !(sweep > 2 * dash)) {
		arc_dash(pen, centre, radius, first, sweep);
		return;
	}
	int gaps = dash_count((sweep - dash) / (step + dash) + 0.5);

	for (int i = 0; i <= gaps; i++)
		arc_dash(pen, centre, radius, first + (sweep - dash) * i / gaps, dash);
}

/* A broken circle has a dash or a dot at each of its four compass points. */
static void broken_circle(struct pen *pen, const struct shape *circle)
{
	double radius = fabs(circle->radius);
	double step = fmin(circle->style.dash / radius, M_PI_2);
	double dash = circle->style.stroke == STROKE_DASHED ? fmin(step, M_PI_4) : 0;
	int count = 4 * dash_count(dash > 0 ? ceil(M_PI_4 / dash) : M_PI_2 / step);

	for (int i = 0; i < count; i++)
		arc_dash(pen, circle->centre, radius, 2 * M_PI * i / count - dash / 2, dash);
}

void trace_corners(const struct shape *box, struct point corners[4])
{
	struct point half = {fabs(box->size.x) / 2, fabs(box->size.y) / 2};
	struct point low = point_less(box->centre, half);
	struct point high = point_add(box->centre, half);

	corners[0] = point_add(high, box->slant);
	corners[1] = (struct point){low.x + box->slant.x, high.y};
	corners[2] = low;
	corners[3] = (struct point){high.x, low.y + box->slant.y};
}

/* The centre of the quarter circle at one of a rounded box's corners. */
static struct point corner_centre(const struct shape *box, int quarter)
{
	double x = fabs(box->size.x) / 2 - box->radius;
	double y = fabs(box->size.y) / 2 - box->radius;

	quarter %= 4;
	return point_add(box->centre, (struct point){quarter % 3 ? -x : x, quarter < 2 ? y : -y});
}

/* The edge of an ellipse or a rounded box as short lines. The last point repeats the first. */
static void flatten_round(const struct shape *shape, struct point points[ROUND_STEPS + 1])
{
	for (int i = 0; i < ROUND_STEPS; i++) {
		int quarter = i / (QUARTER_STEPS + 1);
		double angle = (i - quarter) * M_PI_2 / QUARTER_STEPS;
		struct point spoke = {cos(angle) * shape->size.x / 2,
				      sin(angle) * shape->size.y / 2};

		points[i] = shape->kind == SHAPE_BOX
				    ? point_on_circle(corner_centre(shape, quarter), shape->radius,
						      angle)
				    : point_add(shape->centre, spoke);
	}
	points[ROUND_STEPS] = points[0];
}

static void stroke_rounded_box(struct pen *pen, const struct shape *box)
{
	for (int quarter = 0; quarter < 4; quarter++) {
		double end = (quarter + 1) * M_PI_2;

		pen->arc(pen, corner_centre(box, quarter), box->radius, end - M_PI_2, M_PI_2);
		line(pen, point_on_circle(corner_centre(box, quarter), box->radius, end),
		     point_on_circle(corner_centre(box, quarter + 1), box->radius, end));
	}
}

static void paint_closed(struct pen *pen, const struct shape *shape, bool filled)
{
	struct style style = shape->style;
	struct point points[ROUND_STEPS + 1];

	if (filled)
		style.stroke = STROKE_SOLID;
	pen->choose(pen, &style, filled);
	if (shape->kind == SHAPE_POLYGON) {
		stroke_lines(pen, &style, shape->points, shape->point_count, true);
	} else if (shape->kind == SHAPE_BOX && shape->radius == 0) {
		trace_corners(shape, points);
		stroke_lines(pen, &style, points, 4, true);
	} else if (shape->kind != SHAPE_BOX && style.stroke == STROKE_SOLID) {
		pen->ellipse(pen, shape->centre,
			     (struct point){fabs(shape->size.x), fabs(shape->size.y)});
	} else if (shape->kind == SHAPE_CIRCLE) {
		broken_circle(pen, shape);
	} else if (!filled && style.stroke == STROKE_SOLID) {
		stroke_rounded_box(pen, shape);
	} else {
		flatten_round(shape, points);
		if (filled)
			pen->lines(pen, points, ROUND_STEPS, true);
		else
			broken_curve(pen, &style, points, ROUND_STEPS + 1);
	}
}

static bool has_solid_heads(const struct pen *pen, const struct style *style)
{
	return style->solid_heads && !pen->cannot_fill;
}

/* Draws an arrowhead that points at `tip` from the direction of `from`. */
static void arrowhead(struct pen *pen, const struct style *style, struct point tip,
		      struct point from)
{
	if (point_distance(tip, from) == 0)
		return;
	struct point base = point_towards(tip, from, style->head.y);
	double across = point_angle(tip, from) + M_PI_2;
	struct point points[] = {point_on_circle(base, style->head.x / 2, across), tip,
				 point_on_circle(base, -style->head.x / 2, across)};
	bool solid = has_solid_heads(pen, style);
	struct style ink = {.grey = 1,
			    .shade = style->outline,
			    .outline = style->outline,
			    .thickness = solid ? 0.1 : style->thickness};

	if (solid) {
		pen->choose(pen, &ink, true);
		pen->lines(pen, points, 3, true);
	}
	pen->choose(pen, &ink, false);
	pen->lines(pen, points, 3, solid);
}

static void trace_arc(struct pen *pen, const struct shape *arc)
{
	const struct style *style = &arc->style;
	double first;
	double sweep;

	if (arc->radius == 0)
		return;
	shape_arc_angles(arc, &first, &sweep);
	/* An arrowhead lies along a chord as long as itself. */
	double head = fmin(2 * asin(fmin(fabs(style->head.y) / (2 * arc->radius), 1)), sweep);
	double cut = has_solid_heads(pen, style) ? head : 0;
	double last = first + sweep;

	if (style->heads[arc->clockwise]) {
		arrowhead(pen, style, arc->points[arc->clockwise],
			  point_on_circle(arc->centre, arc->radius, first + head));
		first += cut;
	}
	if (style->heads[!arc->clockwise]) {
		arrowhead(pen, style, arc->points[!arc->clockwise],
			  point_on_circle(arc->centre, arc->radius, last - head));
		last -= cut;
	}
	pen->choose(pen, style, false);
	if (last > first)
		stroke_arc(pen, style, arc->centre, arc->radius, first, last - first);
}

/* A spline is straight to the middle of its first and last sides, and a parabola at each corner. */
static void broken_spline(struct pen *pen, const struct style *style, const struct point *points,
			  size_t count)
{
	struct point *curve = memory_new(count * (QUARTER_STEPS + 1), sizeof *curve);
	size_t used = 0;

	curve[used++] = points[0];
	for (size_t i = 1; i + 1 < count; i++) {
		for (int step = 0; step <= QUARTER_STEPS; step++) {
			double t = (double)step / QUARTER_STEPS;

			curve[used++] =
				point_between(point_between(points[i - 1], points[i], (1 + t) / 2),
					      point_between(points[i], points[i + 1], t / 2), t);
		}
	}
	curve[used++] = points[count - 1];
	broken_curve(pen, style, curve, used);
	free(curve);
}

static void trace_line(struct pen *pen, const struct shape *shape)
{
	const struct style *style = &shape->style;
	size_t count = shape->point_count;
	struct point *points = memory_copy(shape->points, count * sizeof *points);
	bool curved = shape->kind == SHAPE_SPLINE && count > 2;

	for (size_t end = 0; end < 2; end++) {
		size_t tip = end ? count - 1 : 0;
		struct point from = shape->points[end ? count - 2 : 1];
		double room = point_distance(points[tip], from);

		if (!style->heads[end])
			continue;
		arrowhead(pen, style, points[tip], from);
		/* The line stops short, so as not to blunt the tip; a spline little, to keep its
		 * course. */
		if (has_solid_heads(pen, style))
			points[tip] = point_towards(points[tip], from,
						    fmin(style->head.y / (curved ? 10 : 1), room));
	}
	pen->choose(pen, style, false);
	if (!curved)
		stroke_lines(pen, style, points, count, false);
	else if (style->stroke == STROKE_SOLID)
		pen->spline(pen, points, count);
	else
		broken_spline(pen, style, points, count);
	free(points);
}

void trace_shape(struct pen *pen, const struct shape *original)
{
	struct shape shape = *original;
	bool closed = shape.kind <= SHAPE_ELLIPSE || shape.kind == SHAPE_POLYGON;

	if (shape.style.dash <= 0 && shape.style.stroke != STROKE_NONE)
		shape.style.stroke = STROKE_SOLID;
	if (closed && !pen->cannot_fill && (shape.style.grey >= 0 || shape.style.shade))
		paint_closed(pen, &shape, true);
	if (shape.style.stroke == STROKE_NONE)
		return;
	if (closed)
		paint_closed(pen, &shape, false);
	else if (shape.kind == SHAPE_ARC)
		trace_arc(pen, &shape);
	else if (shape.kind >= SHAPE_LINE && shape.kind <= SHAPE_SPLINE)
		trace_line(pen, &shape);
}

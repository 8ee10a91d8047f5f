#include "drivers/dpost/bounds.h"

#include <math.h>

enum { CURVE_STEPS = 16 };

/* PostScript's default: a sharper corner is bevelled. */
#define MITRE_LIMIT 10.0

/* Follows a path with a round pen. */
struct tracer {
	struct bounds *bounds;
	struct matrix matrix;
	double reach; /* on the sheet */
	struct point at;
};

static void trace_point(struct tracer *tracer, struct point point)
{
	struct bounds *bounds = tracer->bounds;
	struct point ink = matrix_apply(&tracer->matrix, point);

	if (!bounds->inked)
		bounds->least = bounds->most = ink;
	bounds->inked = true;
	bounds->least.x = fmin(bounds->least.x, ink.x - tracer->reach);
	bounds->least.y = fmin(bounds->least.y, ink.y - tracer->reach);
	bounds->most.x = fmax(bounds->most.x, ink.x + tracer->reach);
	bounds->most.y = fmax(bounds->most.y, ink.y + tracer->reach);
	tracer->at = point;
}

static void trace_curve(struct tracer *tracer, struct point leaving, struct point arriving,
			struct point end)
{
	struct point start = tracer->at;

	for (int step = 1; step <= CURVE_STEPS; step++) {
		double t = (double)step / CURVE_STEPS;
		double s = 1 - t;
		double weights[] = {s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t};

		trace_point(tracer,
			    (struct point){weights[0] * start.x + weights[1] * leaving.x +
						   weights[2] * arriving.x + weights[3] * end.x,
					   weights[0] * start.y + weights[1] * leaving.y +
						   weights[2] * arriving.y + weights[3] * end.y});
	}
}

void bounds_add_box(struct bounds *bounds, const struct matrix *matrix, struct box box)
{
	struct tracer tracer = {bounds, *matrix, 0, {0, 0}};

	trace_point(&tracer, (struct point){box.left, box.top});
	trace_point(&tracer, (struct point){box.right, box.top});
	trace_point(&tracer, (struct point){box.left, box.bottom});
	trace_point(&tracer, (struct point){box.right, box.bottom});
}

static struct point direction(struct point from, struct point to)
{
	double length = fmax(hypot(to.x - from.x, to.y - from.y), 1e-9);

	return (struct point){(to.x - from.x) / length, (to.y - from.y) / length};
}

/* The tips of a polygon's mitred corners, which stand out beyond a round pen. */
static void trace_mitres(struct tracer *tracer, const struct path *path, double half_thickness)
{
	size_t corners = path->count + 1;

	for (size_t i = 0; i < corners; i++) {
		struct point three[3];

		for (size_t k = 0; k < COUNT_OF(three); k++) {
			size_t index = (i + k) % corners;

			three[k] = index ? path->segments[index - 1].to : path->start;
		}
		struct point in = direction(three[0], three[1]);
		struct point out = direction(three[1], three[2]);
		double sine = sqrt(fmax(0, 1 + in.x * out.x + in.y * out.y) / 2);
		struct point outwards = direction(out, in);

		if (sine * MITRE_LIMIT >= 1)
			trace_point(
				tracer,
				(struct point){three[1].x + outwards.x * half_thickness / sine,
					       three[1].y + outwards.y * half_thickness / sine});
	}
}

void bounds_add_shape(struct bounds *bounds, const struct matrix *matrix,
		      const struct page_shape *shape)
{
	const struct path *path = shape->path;
	double half_thickness = shape->filled ? 0 : shape->thickness / 2;
	struct tracer tracer = {bounds, *matrix, 0, {0, 0}};

	if (path->closed && !path->is_ellipse && shape->join == JOIN_MITRE)
		trace_mitres(&tracer, path, half_thickness);
	tracer.reach = half_thickness * hypot(matrix->xx, matrix->yx) *
		       (shape->cap == CAP_SQUARE && !path->closed ? M_SQRT2 : 1);
	trace_point(&tracer, path->start);
	for (size_t i = 0; i < path->count; i++) {
		const struct path_segment *segment = &path->segments[i];

		if (segment->curved)
			trace_curve(&tracer, segment->controls[0], segment->controls[1],
				    segment->to);
		else
			trace_point(&tracer, segment->to);
	}
}

static struct point as_point(struct outline_point point)
{
	return (struct point){point.x, point.y};
}

static void trace_outline(struct tracer *tracer, const struct outline *outline)
{
	for (size_t i = 0; i < outline->count; i++) {
		const struct outline_point *points = outline->steps[i].points;

		if (outline->steps[i].kind == OUTLINE_CURVE)
			trace_curve(tracer, as_point(points[0]), as_point(points[1]),
				    as_point(points[2]));
		else if (outline->steps[i].kind != OUTLINE_CLOSE)
			trace_point(tracer, as_point(points[0]));
	}
}

void bounds_add_text(struct bounds *bounds, const struct matrix *matrix,
		     const struct page_text *text)
{
	for (size_t i = 0; i < text->run->count; i++) {
		const struct face_glyph *shape = page_glyph_shape(text->run->glyphs[i].glyph);
		struct face_transform transform = shape->transform;
		double x = text->run->glyphs[i].h * text->unit;
		double width = text->mirrored ? -text->width : text->width;
		struct matrix glyph = {
			.xx = transform.wide * width,
			.xy = transform.slant * width +
			      transform.tall * text->height * tan(text->slant * M_PI / 180),
			.yy = -transform.tall * text->height,
			.y0 = text->y,
		};

		glyph.x0 = glyph.xx < 0 ? x - glyph.xx * shape->advance : x;
		face_glyph_outline(shape, &bounds->outline);
		trace_outline(&(struct tracer){bounds, matrix_multiply(&glyph, matrix), 0, {0, 0}},
			      &bounds->outline);
	}
}

void bounds_free(struct bounds *bounds)
{
	outline_free(&bounds->outline);
}

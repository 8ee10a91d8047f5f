#include "drivers/page/path.h"

#include "common/base/memory.h"

#include <math.h>
#include <stdlib.h>

static void add(struct path *path, struct path_segment segment)
{
	RESERVE(path->segments, path->capacity, path->count + 1);
	path->segments[path->count++] = segment;
}

static void add_line(struct path *path, struct point to)
{
	add(path, (struct path_segment){.to = to});
}

/* The point `share` of the way from one point to another. */
static struct point between(struct point from, struct point to, double share)
{
	return (struct point){from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share};
}

static struct point moved(struct point from, const int32_t *distances, double unit)
{
	return (struct point){from.x + distances[0] * unit, from.y + distances[1] * unit};
}

/* Part of an ellipse, anticlockwise on the page from `angle`, a curve for each quarter or less. */
static void add_sweep(struct path *path, struct point centre, struct point radii, double angle,
		      double sweep)
{
	int count = (int)fmax(1, ceil(sweep / M_PI_2 - 1e-9));
	double step = sweep / count;
	double reach = 4 * tan(step / 4) / 3;

	for (int i = 0; i < count; i++) {
		double from = angle + i * step;
		double to = from + step;
		struct point start = {centre.x + radii.x * cos(from),
				      centre.y - radii.y * sin(from)};
		struct point end = {centre.x + radii.x * cos(to), centre.y - radii.y * sin(to)};
		struct point leaving = {start.x - reach * radii.x * sin(from),
					start.y - reach * radii.y * cos(from)};
		struct point arriving = {end.x + reach * radii.x * sin(to),
					 end.y + reach * radii.y * cos(to)};

		add(path, (struct path_segment){true, {leaving, arriving}, end});
	}
}

static void add_ellipse(struct path *path, double width, double height)
{
	struct point centre = {path->start.x + width / 2, path->start.y};

	add_sweep(path, centre, (struct point){width / 2, height / 2}, M_PI, 2 * M_PI);
	path->closed = path->is_ellipse = true;
}

/* The centre that is given need not be equally far from both ends; the nearest that is, is used. */
static void add_arc(struct path *path, struct point centre, struct point end)
{
	struct point start = path->start;
	struct point chord = {end.x - start.x, end.y - start.y};
	double square = chord.x * chord.x + chord.y * chord.y;

	if (square < 1e-12) {
		add_line(path, end);
		return;
	}
	double shift =
		0.5 - ((centre.x - start.x) * chord.x + (centre.y - start.y) * chord.y) / square;

	centre = (struct point){centre.x + shift * chord.x, centre.y + shift * chord.y};
	double radius = hypot(start.x - centre.x, start.y - centre.y);
	double from = atan2(centre.y - start.y, start.x - centre.x);
	double sweep = atan2(centre.y - end.y, end.x - centre.x) - from;

	add_sweep(path, centre, (struct point){radius, radius}, from,
		  sweep < 0 ? sweep + 2 * M_PI : sweep);
}

/* A quadratic B-spline: it touches the middle of each leg, and runs straight to both ends. */
static void add_spline(struct path *path, const struct drawing *drawing, double unit)
{
	struct point corner = moved(path->start, drawing->arguments, unit);
	struct point middle = between(path->start, corner, 0.5);

	if (drawing->count > 2)
		add_line(path, middle);
	for (size_t i = 2; i < drawing->count; i += 2) {
		struct point next = moved(corner, drawing->arguments + i, unit);
		struct point end = between(corner, next, 0.5);

		add(path, (struct path_segment){
				  true,
				  {between(middle, corner, 2.0 / 3), between(end, corner, 2.0 / 3)},
				  end});
		corner = next;
		middle = end;
	}
	add_line(path, corner);
}

static void add_lines(struct path *path, const struct drawing *drawing, double unit)
{
	struct point point = path->start;

	for (size_t i = 0; i < drawing->count; i += 2) {
		point = moved(point, drawing->arguments + i, unit);
		add_line(path, point);
	}
}

static void restart(struct path *path, struct point start)
{
	path->start = start;
	path->count = 0;
	path->closed = path->is_ellipse = false;
}

void path_of_drawing(struct path *path, const struct drawing *drawing, struct point start,
		     double unit)
{
	const int32_t *arguments = drawing->arguments;

	restart(path, start);
	switch (drawing->kind) {
	case 'a':
		add_arc(path, moved(start, arguments, unit),
			moved(moved(start, arguments, unit), arguments + 2, unit));
		break;
	case 'c':
	case 'C':
	case 'e':
	case 'E':
		add_ellipse(path, arguments[0] * unit, arguments[drawing->count - 1] * unit);
		break;
	case '~':
		add_spline(path, drawing, unit);
		break;
	default:
		add_lines(path, drawing, unit);
		path->closed = drawing->kind != 'l';
	}
}

void path_of_box(struct path *path, struct box box)
{
	restart(path, (struct point){box.left, box.top});
	add_line(path, (struct point){box.right, box.top});
	add_line(path, (struct point){box.right, box.bottom});
	add_line(path, (struct point){box.left, box.bottom});
	path->closed = true;
}

void path_free(struct path *path)
{
	free(path->segments);
	*path = (struct path){0};
}

#include "formatter/troff/items/edges.h"

#include "formatter/troff/core/limits.h"
#include "formatter/troff/core/units.h"

struct point {
	double h, v;
};

/* Points are measured from the edge's start, so that rounding errors do not add up. */
struct pen {
	struct buffer *sides;
	units h, v;
};

static units nearest(double distance)
{
	return (units)(distance + (distance < 0 ? -0.5 : 0.5));
}

static void side_to(struct pen *pen, struct point to)
{
	int32_t side[] = {units_clamp(nearest(to.h) - pen->h), units_clamp(nearest(to.v) - pen->v)};

	buffer_add(pen->sides, side, sizeof side);
	pen->h += side[0];
	pen->v += side[1];
}

/* Turns anticlockwise in fixed steps of five degrees, which needs no library of mathematics. */
static void add_arc(struct pen *pen, const int32_t numbers[4])
{
	enum { STEPS_IN_A_TURN = 72 };
	const double cosine = 0.9961946980917455;
	const double sine = 0.08715574274765817;
	struct point centre = {(double)pen->h + numbers[0], (double)pen->v + numbers[1]};
	struct point end = {numbers[2], numbers[3]};
	struct point radius = {-(double)numbers[0], -(double)numbers[1]};

	for (int step = 0; step < STEPS_IN_A_TURN; step++) {
		struct point next = {radius.h * cosine + radius.v * sine,
				     radius.v * cosine - radius.h * sine};
		bool passes_end =
			radius.v * end.h > radius.h * end.v && next.v * end.h <= next.h * end.v;

		if (passes_end)
			break;
		radius = next;
		side_to(pen, (struct point){centre.h + radius.h, centre.v + radius.v});
	}
	side_to(pen, (struct point){centre.h + end.h, centre.v + end.v});
}

/* A quadratic curve joins the middles of each two neighbouring legs. */
static void add_spline(struct pen *pen, const int32_t *numbers, size_t count)
{
	enum { STEPS = 12 };
	struct point corner = {numbers[0], numbers[1]};

	for (size_t i = 2; i + 1 < count; i += 2) {
		for (int step = 0; step <= STEPS; step++) {
			double onward = (double)step / STEPS;
			double in = (1 - onward) * (1 - onward) / 2;
			double out = onward * onward / 2;

			side_to(pen,
				(struct point){corner.h - in * numbers[i - 2] + out * numbers[i],
					       corner.v - in * numbers[i - 1] +
						       out * numbers[i + 1]});
		}
		corner = (struct point){corner.h + numbers[i], corner.v + numbers[i + 1]};
	}
	side_to(pen, corner);
}

void edges_flatten(int kind, const int32_t *numbers, size_t count, struct buffer *sides)
{
	struct pen pen = {.sides = sides};

	if (kind == 'l')
		buffer_add(sides, numbers, count / 2 * 2 * sizeof *numbers);
	if (kind == '~' && count >= 2)
		add_spline(&pen, numbers, count);
	for (size_t i = 0; kind == 'a' && i + 4 <= count; i += 4)
		add_arc(&pen, numbers + i);
}

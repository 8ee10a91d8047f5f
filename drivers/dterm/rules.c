#include "drivers/dterm/rules.h"

#include <stdlib.h>

struct point {
	int64_t h, v;
};

static bool is_near(struct point point)
{
	return llabs(point.h) <= PARSER_DISTANCE_MAX && llabs(point.v) <= PARSER_DISTANCE_MAX;
}

static void put_cell(const struct pen *pen, struct point at, unsigned arms)
{
	int32_t cell = pen->grid.cell;
	int64_t h = (int64_t)grid_steps(at.h, cell) * cell;

	if (is_near((struct point){h, at.v}))
		*line_add(pen->line, (int32_t)at.v, 1, true) =
			(struct imprint){pen->terminal->rules[arms], (int32_t)h, cell, pen->style};
}

/* A rule covers the cells of both its ends. */
static void put_rule(const struct pen *pen, struct point start, int64_t end, bool across)
{
	int32_t step = across ? pen->grid.cell : pen->grid.line;
	int64_t *position = across ? &start.h : &start.v;
	int64_t steps = (int64_t)grid_steps(end, step) - grid_steps(*position, step);
	unsigned back = across ? ARM_LEFT : ARM_UP;
	unsigned on = across ? ARM_RIGHT : ARM_DOWN;

	if (steps > STRETCH_MAX)
		steps = STRETCH_MAX;
	for (int64_t i = 0; i <= steps; i++, *position += step)
		put_cell(pen, start, (i > 0 || !steps ? back : 0) | (i < steps || !steps ? on : 0));
}

static void put_side(const struct pen *pen, struct point from, struct point to)
{
	if (pen->line->imprint_count > pen->imprints_max || !is_near(from) || !is_near(to))
		return;
	if (from.v == to.v)
		put_rule(pen, from.h < to.h ? from : to, from.h < to.h ? to.h : from.h, true);
	if (from.h == to.h)
		put_rule(pen, from.v < to.v ? from : to, from.v < to.v ? to.v : from.v, false);
}

static bool is_rectilinear(const struct drawing *polygon)
{
	struct point end = {0, 0};

	for (size_t i = 0; i < polygon->count; i += 2) {
		if (polygon->arguments[i] && polygon->arguments[i + 1])
			return false;
		end.h += polygon->arguments[i];
		end.v += polygon->arguments[i + 1];
	}
	return !end.h || !end.v;
}

void rules_draw(const struct pen *pen, const struct parser_state *state,
		const struct drawing *drawing)
{
	struct point start = {state->h, state->v};
	struct point from = start;

	if (drawing->kind != 'l' && (drawing->kind != 'p' || !is_rectilinear(drawing)))
		return;
	for (size_t i = 0; i < drawing->count; i += 2) {
		struct point to = {from.h + drawing->arguments[i],
				   from.v + drawing->arguments[i + 1]};

		put_side(pen, from, to);
		from = to;
	}
	if (drawing->kind == 'p' && (from.h != start.h || from.v != start.v))
		put_side(pen, from, start);
}

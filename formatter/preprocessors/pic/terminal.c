/*
 * Line drawing for terminals. Every point is rounded to a cell here, and not each distance by
 * troff, so that lines which meet in the picture meet on the screen.
 */
#include "formatter/preprocessors/pic/trace.h"
#include "formatter/preprocessors/pic/write.h"

#include <stdlib.h>

enum { COLUMNS_PER_INCH = 10, ROWS_PER_INCH = 6 };

/* A half rounds up even if arithmetic has left it a little short. */
static long to_cell(double inches, int per_inch)
{
	return lround(floor(within_reach(inches) * per_inch + 0.501));
}

long terminal_column(const struct drawing *drawing, struct point point)
{
	return to_cell(drawing_locate(drawing, point).x, COLUMNS_PER_INCH);
}

long terminal_row(const struct drawing *drawing, struct point point)
{
	return to_cell(drawing_locate(drawing, point).y, ROWS_PER_INCH);
}

long terminal_label_row(const struct drawing *drawing, const struct shape *shape, size_t label)
{
	long count = (long)shape->label_count;
	long offset = (long)label - count / 2;
	int rise = shape->labels[label].rise;

	/* An even number of labels leave the middle row to the line that they are on. */
	if (shape->kind >= SHAPE_LINE && shape->kind <= SHAPE_SPLINE && count % 2 == 0)
		offset += offset >= 0;
	else if (count == 1)
		offset -= rise;
	return terminal_row(drawing, shape->centre) + offset;
}

struct cell {
	long column, row;
};

static struct cell cell_of(const struct drawing *drawing, struct point point)
{
	return (struct cell){terminal_column(drawing, point), terminal_row(drawing, point)};
}

/*
 * Draws an arrowhead in the cell before `tip`, which is on the edge of what it points at.
 * Returns where the line must stop so as to leave the head's cell free.
 */
static struct cell draw_head(struct buffer *out, struct cell tip, struct cell from)
{
	long across = tip.column - from.column;
	long down = tip.row - from.row;
	bool level = labs(across) > labs(down);
	long length = labs(level ? across : down);
	long step = (level ? across : down) > 0 ? 1 : -1;
	long *along = level ? &tip.column : &tip.row;
	static const char *const heads[2][2] = {{"\\(ha", "v"}, {"<", ">"}};

	if (length < 2)
		return tip;
	*along -= step;
	buffer_printf(out, "\\h'%ldn'\\v'%ldv'%s\n.sp -1\n", tip.column, tip.row,
		      heads[level][step > 0]);
	*along -= step;
	return tip;
}

static void draw_line(struct buffer *out, struct cell from, struct cell to)
{
	if (from.column != to.column || from.row != to.row)
		buffer_printf(out, "\\h'%ldn'\\v'%ldv'\\D'l %ldn %ldv'\n.sp -1\n", from.column,
			      from.row, to.column - from.column, to.row - from.row);
}

void terminal_draw(struct buffer *out, const struct drawing *drawing, const struct shape *shape)
{
	bool closed = shape->kind <= SHAPE_ELLIPSE || shape->kind == SHAPE_POLYGON;
	const struct point *points = shape->points;
	size_t count = shape->point_count;
	struct point corners[4];

	if (shape->style.stroke == STROKE_NONE)
		return;
	/* A terminal has no curves: a round shape gets a frame, and a curve its straight sides. */
	if (shape->kind <= SHAPE_ELLIPSE) {
		trace_corners(shape, corners);
		points = corners;
		count = 4;
	}
	for (size_t i = 0; i + !closed < count; i++) {
		struct cell from = cell_of(drawing, points[i]);
		struct cell to = cell_of(drawing, points[(i + 1) % count]);

		if (!closed && shape->style.heads[1] && i + 2 == count)
			to = draw_head(out, to, from);
		if (!closed && shape->style.heads[0] && i == 0)
			from = draw_head(out, from, to);
		draw_line(out, from, to);
	}
}

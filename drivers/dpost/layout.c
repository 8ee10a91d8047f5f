#include "drivers/dpost/layout.h"

#include <math.h>

struct grid {
	long columns, rows;
	bool sideways;
	double scale;
};

struct point matrix_apply(const struct matrix *matrix, struct point point)
{
	return (struct point){matrix->xx * point.x + matrix->xy * point.y + matrix->x0,
			      matrix->yx * point.x + matrix->yy * point.y + matrix->y0};
}

struct matrix matrix_multiply(const struct matrix *first, const struct matrix *second)
{
	struct point origin = matrix_apply(second, (struct point){first->x0, first->y0});

	return (struct matrix){
		.xx = first->xx * second->xx + first->yx * second->xy,
		.yx = first->xx * second->yx + first->yx * second->yy,
		.xy = first->xy * second->xx + first->yy * second->xy,
		.yy = first->xy * second->yx + first->yy * second->yy,
		.x0 = origin.x,
		.y0 = origin.y,
	};
}

struct matrix matrix_rotation(struct point centre, double degrees)
{
	double cosine = cos(degrees * M_PI / 180);
	struct matrix to_origin = {1, 0, 0, 1, -centre.x, -centre.y};
	double sine = sin(degrees * M_PI / 180);

	return matrix_multiply(&to_origin,
			       &(struct matrix){cosine, sine, -sine, cosine, centre.x, centre.y});
}

static struct paper as_held(struct paper sheet, bool sideways)
{
	return sideways ? (struct paper){sheet.length, sheet.width} : sheet;
}

/* The rows and columns, and the way to hold the sheet, that show its pages largest. */
static struct grid best_grid(long forms, struct paper sheet)
{
	struct grid best = {0};

	for (int sideways = 0; sideways < 2; sideways++) {
		struct paper held = as_held(sheet, sideways);

		for (long columns = 1; columns <= forms; columns++) {
			long rows = (forms + columns - 1) / columns;
			double scale = fmin(held.width / (double)columns / sheet.width,
					    held.length / (double)rows / sheet.length);

			if (scale > best.scale + 1e-9)
				best = (struct grid){columns, rows, sideways, scale};
		}
	}
	return best;
}

struct matrix layout_place(const struct layout *layout, struct paper sheet, struct paper page,
			   long form)
{
	struct grid grid = best_grid(layout->forms, sheet);
	struct paper held = as_held(sheet, grid.sideways);
	struct paper cell = {held.width / (double)grid.columns, held.length / (double)grid.rows};
	double scale = fmin(cell.width / page.width, cell.length / page.length);
	long row = form / grid.columns;
	double left =
		(double)(form % grid.columns) * cell.width + (cell.width - page.width * scale) / 2;
	double top = (double)row * cell.length + (cell.length - page.length * scale) / 2;

	if (grid.sideways)
		return (struct matrix){0, scale, scale, 0, top, left};
	return (struct matrix){scale, 0, 0, -scale, left, sheet.length - top};
}

struct matrix layout_adjustment(const struct layout *layout)
{
	return (struct matrix){.xx = layout->magnification,
			       .yy = layout->magnification,
			       .x0 = layout->offset.x,
			       .y0 = layout->offset.y};
}

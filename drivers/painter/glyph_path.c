#include "drivers/painter/glyph_path.h"

#include "drivers/painter/reach.h"

static struct point placed(struct outline_point point, const cairo_matrix_t *matrix)
{
	struct point at = {point.x, -point.y};

	cairo_matrix_transform_point(matrix, &at.x, &at.y);
	return point_within_reach(at);
}

static void add_step(cairo_t *cairo, const struct outline_step *step, const cairo_matrix_t *matrix)
{
	if (step->kind == OUTLINE_CLOSE) {
		cairo_close_path(cairo);
		return;
	}

	struct point first = placed(step->points[0], matrix);

	if (step->kind == OUTLINE_MOVE) {
		cairo_move_to(cairo, first.x, first.y);
	} else if (step->kind == OUTLINE_LINE) {
		cairo_line_to(cairo, first.x, first.y);
	} else {
		struct point second = placed(step->points[1], matrix);
		struct point to = placed(step->points[2], matrix);

		cairo_curve_to(cairo, first.x, first.y, second.x, second.y, to.x, to.y);
	}
}

void glyph_path_add(cairo_t *cairo, const struct face_glyph *glyph, const cairo_matrix_t *matrix)
{
	struct outline outline = {0};

	face_glyph_outline(glyph, &outline);
	for (size_t i = 0; i < outline.count; i++)
		add_step(cairo, &outline.steps[i], matrix);
	outline_free(&outline);
}

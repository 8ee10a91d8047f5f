#include "drivers/face/outline.h"

#include "common/base/memory.h"

#include FT_OUTLINE_H
#include <math.h>
#include <stdbool.h>
#include <stdlib.h>

/* FreeType's walk along one glyph. */
struct tracing {
	struct outline *outline;
	struct outline_placing placing; /* from the face's units */
	struct outline_point pen;
	bool open;
};

static size_t points_in(const struct outline_step *step)
{
	if (step->kind == OUTLINE_CURVE)
		return 3;
	return step->kind != OUTLINE_CLOSE;
}

static struct outline_point place(struct outline_placing placing, double x, double y)
{
	return (struct outline_point){x * placing.wide + placing.right,
				      y * placing.tall + placing.up};
}

void outline_add(struct outline *outline, struct outline_step step)
{
	RESERVE(outline->steps, outline->capacity, outline->count + 1);
	outline->steps[outline->count++] = step;
}

void outline_add_outline(struct outline *outline, const struct outline *part,
			 struct outline_placing placing)
{
	for (size_t i = 0; i < part->count; i++) {
		struct outline_step step = part->steps[i];

		for (size_t j = 0; j < points_in(&step); j++)
			step.points[j] = place(placing, step.points[j].x, step.points[j].y);
		outline_add(outline, step);
	}
}

static struct outline_point traced(const struct tracing *tracing, const FT_Vector *point)
{
	return place(tracing->placing, (double)point->x, (double)point->y);
}

static int trace(struct tracing *tracing, struct outline_step step)
{
	outline_add(tracing->outline, step);
	tracing->pen = step.points[points_in(&step) - 1];
	tracing->open = true;
	return 0;
}

static void close_contour(struct tracing *tracing)
{
	if (tracing->open)
		outline_add(tracing->outline, (struct outline_step){.kind = OUTLINE_CLOSE});
}

static int trace_move(const FT_Vector *to, void *tracing)
{
	close_contour(tracing);
	return trace(tracing, (struct outline_step){OUTLINE_MOVE, {traced(tracing, to)}});
}

static int trace_line(const FT_Vector *to, void *tracing)
{
	return trace(tracing, (struct outline_step){OUTLINE_LINE, {traced(tracing, to)}});
}

static struct outline_point two_thirds(struct outline_point from, struct outline_point to)
{
	return (struct outline_point){(from.x + 2 * to.x) / 3, (from.y + 2 * to.y) / 3};
}

static int trace_conic(const FT_Vector *control, const FT_Vector *to, void *state)
{
	struct tracing *tracing = state;
	struct outline_point middle = traced(tracing, control);
	struct outline_point end = traced(tracing, to);

	return trace(tracing, (struct outline_step){OUTLINE_CURVE,
						    {two_thirds(tracing->pen, middle),
						     two_thirds(end, middle), end}});
}

static int trace_cubic(const FT_Vector *first, const FT_Vector *second, const FT_Vector *to,
		       void *tracing)
{
	return trace(tracing,
		     (struct outline_step){OUTLINE_CURVE,
					   {traced(tracing, first), traced(tracing, second),
					    traced(tracing, to)}});
}

double outline_add_glyph(struct outline *outline, FT_Face face, unsigned index,
			 struct outline_placing placing)
{
	const FT_Outline_Funcs steps = {trace_move, trace_line, trace_conic, trace_cubic, 0, 0};
	struct tracing tracing = {.outline = outline, .placing = placing};

	if (FT_Load_Glyph(face, index, FT_LOAD_NO_SCALE | FT_LOAD_IGNORE_TRANSFORM) ||
	    face->glyph->format != FT_GLYPH_FORMAT_OUTLINE)
		return 0;
	tracing.placing.wide /= face->units_per_EM;
	tracing.placing.tall /= face->units_per_EM;
	FT_Outline_Decompose(&face->glyph->outline, &steps, &tracing);
	close_contour(&tracing);
	return (double)face->glyph->metrics.horiAdvance / face->units_per_EM;
}

void outline_bounds(const struct outline *outline, struct outline_point *least,
		    struct outline_point *most)
{
	*least = *most =
		outline->count ? outline->steps[0].points[0] : (struct outline_point){0, 0};
	for (size_t i = 0; i < outline->count; i++) {
		for (size_t j = 0; j < points_in(&outline->steps[i]); j++) {
			struct outline_point point = outline->steps[i].points[j];

			*least = (struct outline_point){fmin(least->x, point.x),
							fmin(least->y, point.y)};
			*most = (struct outline_point){fmax(most->x, point.x),
						       fmax(most->y, point.y)};
		}
	}
}

void outline_free(struct outline *outline)
{
	free(outline->steps);
	*outline = (struct outline){0};
}

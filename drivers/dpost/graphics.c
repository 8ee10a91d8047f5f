#include "drivers/dpost/graphics.h"

#include <math.h>

#define RADIUS_MIN 0.01

void graphics_begin_page(struct graphics *graphics)
{
	*graphics = (struct graphics){graphics->writer, true, true, {0}, -1, CAP_ROUND, JOIN_ROUND};
}

void graphics_forget(struct graphics *graphics)
{
	graphics->knows_colour = graphics->knows_line_style = false;
	graphics->thickness = -1;
}

void graphics_set_colour(struct graphics *graphics, const struct colour *colour)
{
	static const char *const operators[] = {[COLOUR_DEFAULT] = "0 g",
						[COLOUR_GREY] = "g",
						[COLOUR_RGB] = "r",
						[COLOUR_CMY] = "0 k",
						[COLOUR_CMYK] = "k"};

	if (graphics->knows_colour && colour_equal(colour, &graphics->colour))
		return;
	for (int i = 0; i < colour_component_count(colour->scheme); i++)
		writer_number(graphics->writer, (double)colour->components[i] / COLOUR_FULL, 3);
	writer_word(graphics->writer, operators[colour->scheme]);
	graphics->colour = *colour;
	graphics->knows_colour = true;
}

static void set_line_style(struct graphics *graphics, const struct page_shape *shape)
{
	struct writer *writer = graphics->writer;

	if (shape->thickness != graphics->thickness) {
		writer_number(writer, shape->thickness, 3);
		writer_word(writer, "w");
	}
	if (!graphics->knows_line_style || shape->cap != graphics->cap) {
		writer_number(writer, shape->cap, 0);
		writer_word(writer, "J");
	}
	if (!graphics->knows_line_style || shape->join != graphics->join) {
		writer_number(writer, shape->join, 0);
		writer_word(writer, "j");
	}
	graphics->thickness = shape->thickness;
	graphics->cap = shape->cap;
	graphics->join = shape->join;
	graphics->knows_line_style = true;
}

/* False for one that is flat, which PostScript could not scale. */
static bool write_ellipse(struct writer *writer, const struct path *path)
{
	struct point centre = {path->segments[0].to.x, path->start.y};
	struct point radii = {fabs(centre.x - path->start.x),
			      fabs(centre.y - path->segments[0].to.y)};

	if (radii.x < RADIUS_MIN || radii.y < RADIUS_MIN)
		return false;
	writer_point(writer, radii);
	writer_point(writer, centre);
	writer_word(writer, "e");
	return true;
}

static void write_segments(struct writer *writer, const struct path *path)
{
	writer_point(writer, path->start);
	writer_word(writer, "m");
	for (size_t i = 0; i < path->count; i++) {
		const struct path_segment *segment = &path->segments[i];

		if (segment->curved) {
			writer_point(writer, segment->controls[0]);
			writer_point(writer, segment->controls[1]);
		}
		writer_point(writer, segment->to);
		writer_word(writer, segment->curved ? "c" : "l");
	}
}

void graphics_paint(struct graphics *graphics, const struct page_shape *shape)
{
	struct writer *writer = graphics->writer;
	const struct path *path = shape->path;

	graphics_set_colour(graphics, &shape->colour);
	if (!shape->filled)
		set_line_style(graphics, shape);
	if (path->count == 1 && !path->closed && !path->segments[0].curved) {
		writer_point(writer, path->segments[0].to);
		writer_point(writer, path->start);
		writer_word(writer, "d");
		return;
	}
	if (!path->is_ellipse || !write_ellipse(writer, path))
		write_segments(writer, path);
	writer_word(writer, shape->filled ? "f" : path->closed ? "o" : "s");
}

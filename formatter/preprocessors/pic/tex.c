/* Writes a drawing as a TeX box of tpic specials, whose lengths are thousandths of an inch. */
#include "formatter/preprocessors/pic/trace.h"
#include "formatter/preprocessors/pic/write.h"

#include <stdlib.h>

enum { DEFAULT_PEN = 8 };

struct tex_pen {
	struct pen pen;
	const struct writing *writing;
	double grey; /* negative while stroking */
	long default_pen;
};

static long to_mils(double inches)
{
	return lround(within_reach(inches) * 1000);
}

static void choose(struct pen *pen, const struct style *style, bool filled)
{
	struct tex_pen *t = (struct tex_pen *)pen;

	t->grey = -1;
	if (filled)
		t->grey = style->grey < 0 ? 0.5 : fmin(style->grey, 1);
	else
		buffer_printf(t->writing->out, "\\special{pn %ld}%%\n",
			      style->thickness < 0 ? t->default_pen
						   : to_mils(style->thickness / 72));
}

/* Starts a figure. False if too much has been written already. */
static bool begin(struct tex_pen *t)
{
	t->pen.full = t->writing->out->length > t->writing->limit;
	if (t->pen.full)
		return false;
	if (t->grey >= 0)
		buffer_printf(t->writing->out, "\\special{sh %.3f}%%\n", t->grey);
	return true;
}

static void add_path(struct tex_pen *t, const struct point *points, size_t count, bool closed,
		     const char *command)
{
	bool is_dot = count == 2 && point_distance(points[0], points[1]) == 0;

	if (!begin(t))
		return;
	for (size_t i = 0; i < count + closed; i++) {
		struct point at = drawing_locate(t->pen.drawing, points[i % count]);

		buffer_printf(t->writing->out, "\\special{pa %ld %ld}%%\n",
			      to_mils(at.x) + (i && is_dot && !t->writing->zero_length_dots),
			      to_mils(at.y));
	}
	buffer_printf(t->writing->out, "\\special{%s}%%\n", command);
}

static void draw_lines(struct pen *pen, const struct point *points, size_t count, bool closed)
{
	struct tex_pen *t = (struct tex_pen *)pen;

	add_path(t, points, count, closed, t->grey < 0 ? "fp" : "ip");
}

static void draw_spline(struct pen *pen, const struct point *points, size_t count)
{
	add_path((struct tex_pen *)pen, points, count, false, "sp");
}

static void add_round(struct tex_pen *t, struct point centre, struct point radii, double first,
		      double last)
{
	struct point at = drawing_locate(t->pen.drawing, centre);

	radii = point_times(radii, t->pen.drawing->scale);
	if (begin(t))
		buffer_printf(t->writing->out, "\\special{%s %ld %ld %ld %ld %.5f %.5f}%%\n",
			      t->grey < 0 ? "ar" : "ia", to_mils(at.x), to_mils(at.y),
			      to_mils(radii.x), to_mils(radii.y), first, last);
}

static void draw_ellipse(struct pen *pen, struct point centre, struct point size)
{
	add_round((struct tex_pen *)pen, centre, point_times(size, 0.5), 0, 2 * M_PI);
}

/* tpic's angles run clockwise. */
static void draw_arc(struct pen *pen, struct point centre, double radius, double first,
		     double sweep)
{
	add_round((struct tex_pen *)pen, centre, (struct point){radius, radius}, -first - sweep,
		  -first);
}

static void write_label(const struct tex_pen *t, const struct shape *shape, size_t index)
{
	const struct label *label = &shape->labels[index];
	struct point at = drawing_locate(t->pen.drawing, shape->centre);
	double lines = (double)index - ((double)shape->label_count - 1 + label->rise) / 2;

	buffer_printf(t->writing->out,
		      "\\rlap{\\kern %.3fin\\lower %.3fin\\hbox{\\lower %.1f\\baselineskip\\hbox{"
		      "\\lower 0.5ex\\hbox to 0pt{%s%s%s}}}}%%\n",
		      at.x, at.y, lines, label->side > 0 ? "" : "\\hss ", label->text,
		      label->side < 0 ? "" : "\\hss");
}

static void write_command(struct tex_pen *t, const char *text)
{
	if (!t->writing->tpic || *text != '.') {
		buffer_printf(t->writing->out, "%s%%\n", text);
	} else if (strncmp(text, ".ps", strlen(".ps")) == 0) {
		long size = strtol(text + strlen(".ps"), NULL, 10);

		t->default_pen = size > 0 ? size : DEFAULT_PEN;
	} else {
		buffer_printf(t->writing->out, "\\%s%%\n", text + 1);
	}
}

void write_tex(const struct drawing *drawing, const struct writing *writing)
{
	struct tex_pen t = {
		.pen = {drawing, false, choose, draw_lines, draw_spline, draw_ellipse, draw_arc,
			false},
		.writing = writing,
		.default_pen = DEFAULT_PEN,
	};
	struct point size = drawing_size(drawing);
	const char *name = writing->name;

	buffer_printf(writing->out,
		      "\\expandafter\\ifx\\csname %s\\endcsname\\relax\n"
		      "\\csname newbox\\expandafter\\endcsname\\csname %s\\endcsname\\fi\n"
		      "\\expandafter\\setbox\\csname %s\\endcsname=\\vtop{\\kern 0pt\\hbox{%%\n",
		      name, name, name);
	for (size_t i = 0; i < drawing->count && writing->out->length <= writing->limit; i++) {
		const struct shape *shape = drawing->shapes[i];

		if (shape->kind == SHAPE_COMMAND) {
			write_command(&t, shape->labels->text);
			continue;
		}
		trace_shape(&t.pen, shape);
		for (size_t label = 0; label < shape->label_count; label++)
			write_label(&t, shape, label);
	}
	buffer_printf(writing->out, "\\vrule depth %.3fin width 0pt height 0pt\\kern %.3fin}}%%\n",
		      size.y, size.x);
}

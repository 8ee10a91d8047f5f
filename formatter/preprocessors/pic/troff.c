/*
 * Writes a drawing as troff code. Each mark is an output line of its own that starts at the top
 * left corner, and troff goes back up after it. The code uses these registers:
 *
 *   0f  whether the document was filling
 *   0x  1 within a picture, which tells eqn to add no space round a label's line
 *   0h, 0v  where the next label goes
 *
 * Where lines run from the right, troff would mirror each mark. So each is put between the strings
 * 0< and 0>, which there make it a left-to-right isolate as wide as the picture. Likewise 0l and 0r
 * let a label run the way of its own letters. Elsewhere all four are empty.
 */
#include "formatter/preprocessors/pic/trace.h"
#include "formatter/preprocessors/pic/write.h"

/* Starts a statement about structure, which any other troff skips. */
#define IF_MARKED ".if \\n(.g .do if r .structure .do structure "

enum { TICKS_PER_INCH = 10000 };

struct troff_pen {
	struct pen pen;
	const struct writing *writing;
	struct buffer *out;
	bool filled;
	bool has_outline, has_shade; /* a colour is in force, and must be undone */
	double thickness;            /* that troff has now; NAN if unknown */
	long x, y;                   /* how far the mark being written has got, in ticks */
};

static long to_ticks(double inches)
{
	return lround(within_reach(inches) * TICKS_PER_INCH);
}

static void add_ticks(struct buffer *out, long ticks)
{
	if (ticks < 0) {
		buffer_add_byte(out, '-');
		ticks = -ticks;
	}
	buffer_add_number(out, ticks / TICKS_PER_INCH);
	ticks %= TICKS_PER_INCH;
	if (ticks)
		buffer_add_byte(out, '.');
	for (long unit = TICKS_PER_INCH / 10; ticks; ticks %= unit, unit /= 10)
		buffer_add_byte(out, '0' + (int)(ticks / unit));
	buffer_add_byte(out, 'i');
}

/* Starts a mark at a point. False if too much has been written already. */
static bool begin(struct troff_pen *t, struct point point, const char *command)
{
	struct point at = drawing_locate(t->pen.drawing, point);

	t->pen.full = t->out->length > t->writing->limit;
	if (t->pen.full)
		return false;
	buffer_add_string(t->out, "\\*(0<\\h'");
	add_ticks(t->out, t->x = to_ticks(at.x));
	buffer_add_string(t->out, "'\\v'");
	add_ticks(t->out, t->y = to_ticks(at.y));
	buffer_add_byte(t->out, '\'');
	buffer_add_string(t->out, command);
	return true;
}

static void add_step(struct troff_pen *t, struct point point)
{
	struct point at = drawing_locate(t->pen.drawing, point);
	long x = to_ticks(at.x);
	long y = to_ticks(at.y);

	buffer_add_byte(t->out, ' ');
	add_ticks(t->out, x - t->x);
	buffer_add_byte(t->out, ' ');
	add_ticks(t->out, y - t->y);
	t->x = x;
	t->y = y;
}

static void end(struct troff_pen *t)
{
	buffer_add_string(t->out, "'\\*(0>\n.sp -1\n");
}

static void undo_colours(struct troff_pen *t)
{
	if (t->has_outline)
		buffer_add_string(t->out, ".do gcolor\n");
	if (t->has_shade)
		buffer_add_string(t->out, ".do fcolor\n");
	t->has_outline = t->has_shade = false;
}

static void set_outline(struct troff_pen *t, const char *colour)
{
	t->has_outline = colour && !t->writing->plain;
	if (t->has_outline)
		buffer_printf(t->out, ".do gcolor %s\n", colour);
}

static void set_thickness(struct troff_pen *t, double points)
{
	if (points == t->thickness || t->writing->plain)
		return;
	t->thickness = points;
	if (points < 0)
		buffer_add_string(t->out, "\\*(0<\\D't -1u");
	else
		buffer_printf(t->out, "\\*(0<\\D't %.3fp", points);
	end(t);
}

static void choose(struct pen *pen, const struct style *style, bool filled)
{
	struct troff_pen *t = (struct troff_pen *)pen;

	undo_colours(t);
	t->filled = t->has_shade = filled;
	if (!filled) {
		set_thickness(t, style->thickness);
		set_outline(t, style->outline);
	} else if (style->shade) {
		buffer_printf(t->out, ".do fcolor %s\n", style->shade);
	} else if (style->grey > 1) {
		buffer_add_string(
			t->out,
			".do if !'\\n[.m]'' .fcolor \\n[.m]\n.do if '\\n[.m]'' .fcolor default\n");
	} else {
		long level = lround((1 - style->grey) * UINT16_MAX);

		buffer_printf(t->out, ".do defcolor 0grey%ld gray ##%04lx\n.do fcolor 0grey%ld\n",
			      level, level, level);
	}
}

static void draw_path(struct troff_pen *t, const char *command, const struct point *points,
		      size_t count)
{
	if (!begin(t, points[0], command))
		return;
	for (size_t i = 1; i < count; i++)
		add_step(t, points[i]);
	end(t);
}

static void draw_lines(struct pen *pen, const struct point *points, size_t count, bool closed)
{
	struct troff_pen *t = (struct troff_pen *)pen;

	if (closed && !t->writing->plain) {
		draw_path(t, t->filled ? "\\D'P" : "\\D'p", points, count);
		return;
	}
	for (size_t i = 0; i + !closed < count; i++) {
		struct point ends[] = {points[i], points[(i + 1) % count]};

		/* A classic driver draws nothing for a line of no length. */
		if (t->writing->plain && point_distance(ends[0], ends[1]) == 0)
			ends[1].x += 0.005 / pen->drawing->scale;
		draw_path(t, "\\D'l", ends, 2);
	}
}

static void draw_spline(struct pen *pen, const struct point *points, size_t count)
{
	draw_path((struct troff_pen *)pen, "\\D'~", points, count);
}

static void draw_ellipse(struct pen *pen, struct point centre, struct point size)
{
	static const char *const commands[2][2] = {{"\\D'e ", "\\D'E "}, {"\\D'c ", "\\D'C "}};
	struct troff_pen *t = (struct troff_pen *)pen;
	bool round = size.x == size.y;

	if (!begin(t, (struct point){centre.x - size.x / 2, centre.y}, commands[round][t->filled]))
		return;
	add_ticks(t->out, to_ticks(size.x * pen->drawing->scale));
	if (!round) {
		buffer_add_byte(t->out, ' ');
		add_ticks(t->out, to_ticks(size.y * pen->drawing->scale));
	}
	end(t);
}

static void draw_arc(struct pen *pen, struct point centre, double radius, double first,
		     double sweep)
{
	struct point points[] = {point_on_circle(centre, radius, first), centre,
				 point_on_circle(centre, radius, first + sweep)};

	/* Once rounded, the ends of a tiny arc might change places and make it a whole circle. */
	if (sweep * radius * pen->drawing->scale < 0.003)
		draw_lines(pen, (struct point[]){points[0], points[2]}, 2, false);
	else
		draw_path((struct troff_pen *)pen, "\\D'a", points, 3);
}

static void add_place(struct buffer *out, struct place place)
{
	buffer_printf(out, ".lf %ld %s\n", place.line, place.file);
}

static void write_label(struct troff_pen *t, const struct shape *shape, size_t index)
{
	const struct drawing *drawing = t->pen.drawing;
	const struct label *label = &shape->labels[index];
	struct point at = drawing_locate(drawing, shape->centre);
	long half_lines = 2 * (long)index + 1 - (long)shape->label_count - label->rise;
	/* The label may hold any ordinary character, so a special one delimits it. */
	const char *quote = strstr(label->text, "\\(dd") ? "\\(rh" : "\\(dd";

	buffer_printf(t->out, ".nr 0h 0+(%ldn)\n.nr 0v 0+(%ldv)\n.if t .nr 0h 0+(",
		      terminal_column(drawing, shape->centre),
		      terminal_label_row(drawing, shape, index));
	add_ticks(t->out, to_ticks(at.x));
	buffer_add_string(t->out, ")\n.if t .nr 0v 0+(");
	add_ticks(t->out, to_ticks(at.y));
	/* The middle of a small letter is about 0.22m above the baseline. */
	buffer_printf(t->out, ")+(%ldv/2u)+.22m\n", half_lines);
	add_place(t->out, label->place);
	buffer_add_string(t->out, "\\*(0<\\h'\\n(0hu'\\v'\\n(0vu'");
	if (label->side <= 0)
		buffer_printf(t->out, "\\h%s-\\w%s%s%su%s%s", "\\(dg", quote, label->text, quote,
			      label->side ? "" : "/2u", "\\(dg");
	buffer_printf(t->out, "\\*(0l%s\\*(0r\\*(0>\n.sp -1\n", label->text);
}

static void write_labels(struct troff_pen *t, const struct shape *shape)
{
	double angle = shape->style.aligned ? point_angle(shape_start(shape), shape_end(shape)) : 0;

	if (angle != 0) {
		buffer_add_string(t->out, ".if t \\{\\\n");
		if (begin(t, shape->centre, "\\X'ps: exec gsave currentpoint 2 copy translate "))
			buffer_printf(t->out, "%.4f rotate neg exch neg exch translate",
				      -angle * 180 / M_PI);
		end(t);
		buffer_add_string(t->out, ".\\}\n");
	}
	set_outline(t, shape->style.outline);
	for (size_t i = 0; i < shape->label_count && t->out->length <= t->writing->limit; i++)
		if (*shape->labels[i].text)
			write_label(t, shape, i);
	undo_colours(t);
	if (angle != 0)
		buffer_add_string(t->out, ".if t \\{\\\n\\X'ps: exec grestore'\n.sp -1\n.\\}\n");
}

static bool has_outline(const struct shape *shape)
{
	return shape->kind != SHAPE_TEXT && shape->kind != SHAPE_BLOCK && shape->kind < SHAPE_MOVE;
}

static void write_shape(struct troff_pen *t, const struct shape *shape)
{
	if (shape->kind == SHAPE_COMMAND) {
		add_place(t->out, shape->labels->place);
		buffer_printf(t->out, "%s\n", shape->labels->text);
		return;
	}
	if (has_outline(shape)) {
		buffer_add_string(t->out, ".ie t \\{\\\n");
		trace_shape(&t->pen, shape);
		undo_colours(t);
		buffer_add_string(t->out, ".\\}\n.el \\{\\\n");
		terminal_draw(t->out, t->pen.drawing, shape);
		buffer_add_string(t->out, ".\\}\n");
	}
	if (shape->label_count)
		write_labels(t, shape);
}

/* The mark before the isolate's end keeps the motion inside it; Unicode moves trailing space out.
 */
static void define_isolates(struct buffer *out, double width)
{
	buffer_printf(out,
		      ".ds 0<\n.ds 0>\n.ds 0l\n.ds 0r\n"
		      ".if t .if \\n(.g .do if r .extended .do if \\n[.td] \\{\\\n"
		      ".do ds1 0< \\[u2066]\n.do ds1 0> \\h'|%.4fi'\\[u200E]\\[u2069]\n"
		      ".do ds1 0l \\[u2068]\n.do ds1 0r \\[u2069]\n.\\}\n",
		      width);
}

void write_troff(const struct drawing *drawing, const struct writing *writing)
{
	struct troff_pen t = {
		.pen = {drawing, writing->plain, choose, draw_lines, draw_spline, draw_ellipse,
			draw_arc, false},
		.writing = writing,
		.out = writing->out,
		.thickness = NAN,
	};
	struct point size = drawing_size(drawing);

	define_isolates(t.out, size.x);
	buffer_add_string(t.out, IF_MARKED "begin picture\n");
	/* The first line gives a diversion the picture's width. */
	buffer_printf(t.out, ".nr 0f \\n(.u\n.nf\n.nr 0x 1\n\\h'%.4fi'\n.sp -1\n", size.x);
	for (size_t i = 0; i < drawing->count && t.out->length <= writing->limit; i++)
		write_shape(&t, drawing->shapes[i]);
	if (t.thickness >= 0)
		set_thickness(&t, -1);
	if (!writing->flies_back)
		buffer_printf(t.out, ".ie t .sp %.4fi+1v\n.el .sp %ldv+1v\n", size.y,
			      terminal_row(drawing, drawing->bounds.low));
	buffer_add_string(t.out, ".nr 0x 0\n.if \\n(0f .fi\n" IF_MARKED "end picture\n");
}

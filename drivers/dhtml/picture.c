/* A picture: the images in it, and its lines and labels as SVG. The unit there is the point. */
#include "drivers/dhtml/page.h"

#include <math.h>
#include <stdlib.h>

#define USUAL_THICKNESS 0.4
#define MARGIN 2.0
/* A browser shows text at about this many pixels to our point. */
#define MAGNIFICATION 1.6

struct canvas {
	struct page *page;
	double unit;
	bool has_ink;
	double left, top, right, bottom;
};

typedef void piece_painter(struct canvas *canvas, const struct piece *piece);

static void each_piece(struct canvas *canvas, const struct element *element, piece_painter *paint)
{
	const struct document *document = canvas->page->document;

	for (uint32_t at = element->first_content; at; at = document->pieces[at].next)
		paint(canvas, &document->pieces[at]);
	for (element_index at = element->first; at; at = document_element(document, at)->next)
		each_piece(canvas, document_element(document, at), paint);
}

static void include(struct canvas *canvas, double x, double y)
{
	canvas->left = canvas->has_ink ? fmin(canvas->left, x) : x;
	canvas->right = canvas->has_ink ? fmax(canvas->right, x) : x;
	canvas->top = canvas->has_ink ? fmin(canvas->top, y) : y;
	canvas->bottom = canvas->has_ink ? fmax(canvas->bottom, y) : y;
	canvas->has_ink = true;
}

/* 0 past the last. */
static double number_of(const struct canvas *canvas, const struct piece *shape, size_t index)
{
	int32_t number = 0;

	if ((index + 1) * sizeof number <= shape->length)
		memcpy(&number, piece_text(canvas->page->document, shape) + index * sizeof number,
		       sizeof number);
	return number * canvas->unit;
}

static void add_ellipse(struct canvas *canvas, double x, double y, double width, double height)
{
	buffer_printf(&canvas->page->out, "a%.2f %.2f 0 1 0 %.2f 0a%.2f %.2f 0 1 0 %.2f 0z",
		      fabs(width / 2), fabs(height / 2), width, fabs(width / 2), fabs(height / 2),
		      -width);
	include(canvas, x, y - height / 2);
	include(canvas, x + width, y + height / 2);
}

/* It runs anticlockwise, about the centre that its first two numbers lead to. */
static void add_arc(struct canvas *canvas, const struct piece *arc, double x, double y)
{
	enum { STEPS = 8 };
	double to_centre[] = {number_of(canvas, arc, 0), number_of(canvas, arc, 1)};
	double to_end[] = {number_of(canvas, arc, 2), number_of(canvas, arc, 3)};
	double radius = hypot(to_centre[0], to_centre[1]);
	double start = atan2(to_centre[1], -to_centre[0]);
	double turn = fmod(atan2(-to_end[1], to_end[0]) - start + 4 * M_PI, 2 * M_PI);

	buffer_printf(&canvas->page->out, "a%.2f %.2f 0 %d 0 %.2f %.2f", radius, radius,
		      turn > M_PI, to_centre[0] + to_end[0], to_centre[1] + to_end[1]);
	for (int i = 0; i <= STEPS; i++)
		include(canvas, x + to_centre[0] + radius * cos(start + turn * i / STEPS),
			y + to_centre[1] - radius * sin(start + turn * i / STEPS));
}

/* A spline passes through the middles of the lines between its points. */
static void add_points(struct canvas *canvas, const struct piece *shape, double x, double y)
{
	size_t count = shape->length / sizeof(int32_t);
	struct buffer *out = &canvas->page->out;

	include(canvas, x, y);
	for (size_t i = 0; i + 1 < count; i += 2) {
		double across = number_of(canvas, shape, i);
		double down = number_of(canvas, shape, i + 1);

		if (shape->style == '~' && i)
			buffer_printf(out, "Q%.2f %.2f %.2f %.2f", x, y, x + across / 2,
				      y + down / 2);
		else if (shape->style == '~')
			buffer_printf(out, "L%.2f %.2f", x + across / 2, y + down / 2);
		include(canvas, x += across, y += down);
		if (shape->style != '~' || i + 2 >= count)
			buffer_printf(out, "L%.2f %.2f", x, y);
	}
	if (shape->style == 'p' || shape->style == 'P')
		buffer_add_byte(out, 'z');
}

static void add_paint(struct page *page, const char *attribute, int32_t colour)
{
	if (colour == NO_COLOUR)
		buffer_printf(&page->out, " %s=\"currentColor\"", attribute);
	else
		buffer_printf(&page->out, " %s=\"#%06x\"", attribute, (unsigned)colour);
}

static void paint_shape(struct canvas *canvas, const struct piece *shape)
{
	struct page *page = canvas->page;
	double x = shape->h * canvas->unit;
	double y = shape->v * canvas->unit;
	bool is_filled = strchr("CEP", shape->style) != NULL;

	buffer_printf(&page->out, "<path d=\"M%.2f %.2f", x, y);
	if (strchr("cCeE", shape->style))
		add_ellipse(canvas, x, y, number_of(canvas, shape, 0),
			    number_of(canvas, shape, strchr("eE", shape->style) != NULL));
	else if (shape->style == 'a')
		add_arc(canvas, shape, x, y);
	else
		add_points(canvas, shape, x, y);
	page_add_markup(page, "\"");
	add_paint(page, is_filled ? "fill" : "stroke", shape->colour);
	if (!is_filled && shape->width > 0)
		buffer_printf(&page->out, " stroke-width=\"%.2f\"", shape->width * canvas->unit);
	page_add_markup(page, "/>\n");
}

/* The browser's letters are not as wide as our cells, so a label is placed by its middle. */
static void paint_label(struct canvas *canvas, const struct piece *label)
{
	struct page *page = canvas->page;
	double x = label->h * canvas->unit;
	double y = label->v * canvas->unit;
	double width = label->width * canvas->unit;

	buffer_printf(&page->out, "<text x=\"%.2f\" y=\"%.2f\" font-size=\"%d\"%s%s%s",
		      x + width / 2, y, label->height,
		      label->style & STYLE_BOLD ? " font-weight=\"bold\"" : "",
		      label->style & STYLE_ITALIC ? " font-style=\"italic\"" : "",
		      label->style & STYLE_CODE ? " font-family=\"monospace\"" : "");
	add_paint(page, "fill", label->colour);
	page_add_markup(page, ">");
	page_add_text(page, piece_text(page->document, label), label->length);
	page_add_markup(page, "</text>\n");
	include(canvas, x - width / 10, y - label->height);
	include(canvas, x + width * 1.1, y + label->height / 3.0);
}

static void paint_ink(struct canvas *canvas, const struct piece *piece)
{
	if (piece->kind == PIECE_SHAPE)
		paint_shape(canvas, piece);
	if (piece->kind == PIECE_TEXT)
		paint_label(canvas, piece);
}

static void write_drawing(struct canvas *canvas, const struct element *picture)
{
	struct page *page = canvas->page;
	struct buffer before = page->out;

	/* The start tag needs the bounds, which are known only once all has been painted. */
	page->out = (struct buffer){0};
	each_piece(canvas, picture, paint_ink);
	struct buffer ink = page->out;
	double width = canvas->right - canvas->left + 2 * MARGIN;

	page->out = before;
	if (canvas->has_ink) {
		buffer_printf(&page->out,
			      "<svg width=\"%.0f\" viewBox=\"%.2f %.2f %.2f %.2f\" fill=\"none\" "
			      "stroke-width=\"%.1f\" "
			      "stroke-linecap=\"round\" stroke-linejoin=\"round\" "
			      "text-anchor=\"middle\">\n",
			      width * MAGNIFICATION, canvas->left - MARGIN, canvas->top - MARGIN,
			      width, canvas->bottom - canvas->top + 2 * MARGIN, USUAL_THICKNESS);
		if (picture->description) {
			page_add_markup(page, "<title>");
			page_add_string(page, picture->description);
			page_add_markup(page, "</title>\n");
		}
		buffer_printf(&page->out, "%s</svg>", buffer_string(&ink));
	}
	buffer_free(&ink);
}

void picture_write(struct page *page, const struct element *picture)
{
	const struct document *document = page->document;
	struct canvas canvas = {page, 72.0 / document->resolution, .has_ink = false};

	page_add_markup(page, "<figure>");
	for (element_index span = picture->first; span;
	     span = document_element(document, span)->next) {
		for (uint32_t at = document_element(document, span)->first_content; at;
		     at = document->pieces[at].next) {
			if (document->pieces[at].kind == PIECE_IMAGE)
				image_write(page, &document->pieces[at], picture->description);
		}
	}
	write_drawing(&canvas, picture);
	page_add_markup(page, "</figure>\n");
}

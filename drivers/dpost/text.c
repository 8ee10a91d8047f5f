#include "drivers/dpost/text.h"

#include <math.h>

/* An array's elements wait on the operand stack, which old printers keep small. */
enum { ARRAY_GLYPHS_MAX = 160, BYTES_PER_GLYPH_MAX = 2 * WRITER_NUMBER_MAX };

enum { SPACES_SAMPLED = 3 };

/* In hundredths of a point: how far a glyph may be from its place. */
#define TOLERANCE_MIN 5.0
#define TOLERANCE_MAX 15.0

#define HUNDREDTHS 100.0

/* The glyphs that are yet to be set. Distances are in hundredths of a point. */
struct stretch {
	const struct placed_glyph *next, *end;
	double unit;
	double em; /* below 0 if mirrored */
	double tolerance;
};

static double whole(double number)
{
	return (double)(long long)(number + copysign(0.5, number));
}

static const struct coded_glyph *coded(struct text *text, const struct placed_glyph *placed)
{
	return fonts_glyph(text->fonts, page_glyph_shape(placed->glyph));
}

/* A mirrored glyph is drawn from its right edge. */
static double origin(const struct stretch *stretch, const struct placed_glyph *placed,
		     double advance)
{
	double x = placed->h * stretch->unit;

	return advance < 0 ? x - advance : x;
}

static void set_size(struct text *text, const struct page_text *line)
{
	struct text_state *state = &text->state;
	struct writer *writer = text->writer;
	double width = line->mirrored ? -line->width : line->width;

	if (width == state->width && line->height == state->height && line->slant == state->slant)
		return;
	state->width = width;
	state->height = line->height;
	state->slant = line->slant;
	state->font = NULL;
	writer_number(writer, width, 4);
	if (width == line->height && line->slant == 0) {
		writer_word(writer, "S");
		return;
	}
	writer_number(writer, line->height * tan(line->slant * M_PI / 180), 4);
	writer_number(writer, line->height, 4);
	writer_word(writer, "X");
}

/* The narrowest of the next few word spaces, as others may end a sentence or a tag; or 0. */
static double usual_space(struct text *text, const struct stretch *stretch, bool follows_on)
{
	double narrowest = 0;
	int seen = 0;

	for (const struct placed_glyph *after = stretch->next + !follows_on;
	     after < stretch->end && seen < SPACES_SAMPLED; after++) {
		if (!after->after_space)
			continue;
		double from = after == stretch->next
				      ? text->state.pen
				      : after[-1].h * stretch->unit +
						coded(text, after - 1)->advance * stretch->em;
		double space = whole(after->h * stretch->unit - from);

		if (!seen++ || space < narrowest)
			narrowest = space;
	}
	return narrowest;
}

static void set_space(struct text *text, double space)
{
	if (space <= 0 || (text->state.space > 0 && fabs(space - text->state.space) <= 1))
		return;
	text->state.space = space;
	writer_number(text->writer, space / HUNDREDTHS, 2);
	writer_word(text->writer, "W");
}

/* Ends the string, which is dropped if empty, moves, and starts another. */
static char *add_motion(char *out, const char *string_start, double distance)
{
	if (out == string_start)
		out--;
	else
		*out++ = ')';
	out = number_write(out, (long long)distance);
	*out++ = '(';
	return out;
}

/* Writes the array of as many glyphs as are in the current font. This is dpost's inner loop. */
static void write_array(struct text *text, struct stretch *stretch, bool follows_on)
{
	struct writer *writer = text->writer;
	struct fonts *fonts = text->fonts;
	const struct stretch rest = *stretch;
	const struct coded_font *font = text->state.font;
	const struct placed_glyph *placed = rest.next;
	double space = text->state.space;
	double pen = text->state.pen;

	writer_word(writer, "[(");
	char *out = buffer_room(&writer->code, ARRAY_GLYPHS_MAX * BYTES_PER_GLYPH_MAX);
	const char *string_start = out;
	const char *line_start = writer->code.bytes + writer->line_start;

	for (; placed < rest.end; placed++) {
		const struct coded_glyph *glyph =
			fonts_glyph(fonts, page_glyph_shape(placed->glyph));
		double advance = glyph->advance * rest.em;
		double x = origin(&rest, placed, advance);
		double tolerance = rest.tolerance;

		if (glyph->font != font)
			break;
		if (placed->after_space && space > 0 && (follows_on || placed > rest.next)) {
			*out++ = ' ';
			pen += space;
			tolerance = TOLERANCE_MIN; /* a correction shows least between words */
		}
		if (fabs(x - pen) > tolerance) {
			string_start = out = add_motion(out, string_start, whole(x - pen));
			pen += whole(x - pen);
		}
		if (out - line_start > WRITER_LINE) {
			*out++ = '\\';
			*out++ = '\n';
			line_start = out;
		}
		memcpy(out, glyph->bytes, sizeof glyph->bytes);
		out += glyph->length;
		pen += advance;
	}
	*out++ = ')';
	*out++ = ']';
	writer->code.length = (size_t)(out - writer->code.bytes);
	writer->line_start = (size_t)(line_start - writer->code.bytes);
	text->state.pen = pen;
	stretch->next = placed;
}

static void paint_some(struct text *text, struct stretch *stretch, double y)
{
	struct text_state *state = &text->state;
	const struct coded_glyph first = *coded(text, stretch->next);
	double x = origin(stretch, stretch->next, first.advance * stretch->em);
	bool follows_on = state->placed && y == state->y;

	if (first.font != state->font)
		writer_word(text->writer, first.font->selector);
	state->font = first.font;
	if (!follows_on)
		state->pen = whole(x);
	set_space(text, usual_space(text, stretch, follows_on));
	write_array(text, stretch, follows_on);
	if (!follows_on)
		writer_point(text->writer, (struct point){whole(x) / HUNDREDTHS, y});
	writer_word(text->writer, follows_on ? "T" : "L");
	state->placed = true;
	state->y = y;
}

void text_paint(struct text *text, const struct page_text *line)
{
	const struct placed_glyph *end = line->run->glyphs + line->run->count;
	struct stretch stretch = {.next = line->run->glyphs, .unit = line->unit * HUNDREDTHS};

	set_size(text, line);
	stretch.em = text->state.width * HUNDREDTHS;

	/* The formatter has rounded each width to a device unit. */
	stretch.tolerance = fmax(TOLERANCE_MIN, fmin(1.5 * stretch.unit, TOLERANCE_MAX));
	while (stretch.next < end) {
		stretch.end = end - stretch.next > ARRAY_GLYPHS_MAX
				      ? stretch.next + ARRAY_GLYPHS_MAX
				      : end;
		paint_some(text, &stretch, line->y);
	}
}

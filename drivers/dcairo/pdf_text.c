#include "drivers/dcairo/pdf_text.h"

#include <math.h>
#include <string.h>

/* A passage's notes are its `struct setting`, and then steps, each a kind and a number. */
enum step_kind {
	STEP_GLYPH, /* the index of its code */
	STEP_GAP,   /* thousandths of an em to the right */
	STEP_LINE, /* LINE_UNITS to the right of the last line's start; a second one says how far up
		    */
	STEP_END,
	STEP_KINDS
};

enum {
	LINE_UNITS = 10000,   /* to the em */
	WIDEST_GAP = 10000,   /* some readers misplace text after a wider one */
	FINE_UNITS = 1000000, /* to 1, in a colour or a matrix */
	STEP_BYTES_MAX = 10,
};

struct setting {
	double rgb[3];
	double matrix[6]; /* the operands of Tm */
};

/* The sign goes to the lowest bit, and the whole into as few groups of 7 bits as hold it. */
static inline char *put_step(char *out, enum step_kind kind, int64_t number)
{
	uint64_t rest = number < 0 ? (uint64_t)-number * 2 - 1 : (uint64_t)number * 2;

	for (rest = rest * STEP_KINDS + kind; rest >= 0x80; rest >>= 7)
		*out++ = (char)(rest | 0x80);
	*out++ = (char)rest;
	return out;
}

static inline enum step_kind take_step(const char **notes, int64_t *number)
{
	uint64_t whole = 0;

	for (unsigned shift = 0, byte = 0x80; byte >= 0x80; shift += 7) {
		byte = (unsigned char)*(*notes)++;
		whole |= (uint64_t)(byte & 0x7F) << shift;
	}
	uint64_t rest = whole / STEP_KINDS;

	*number = rest % 2 ? -(int64_t)(rest / 2) - 1 : (int64_t)(rest / 2);
	return whole % STEP_KINDS;
}

static inline int64_t nearest(double number)
{
	return (int64_t)(number < 0 ? number - 0.5 : number + 0.5);
}

static bool are_equal(const cairo_matrix_t *a, const cairo_matrix_t *b)
{
	return a->xx == b->xx && a->xy == b->xy && a->yx == b->yx && a->yy == b->yy &&
	       a->x0 == b->x0 && a->y0 == b->y0;
}

bool pdf_passage_suits(const struct pdf_passage *passage, const struct plain_run *run,
		       const cairo_matrix_t *turn)
{
	return passage->is_open && are_equal(&passage->matrix, &run->matrix) &&
	       are_equal(&passage->turn, turn) && passage->rgb[0] == run->rgb[0] &&
	       passage->rgb[1] == run->rgb[1] && passage->rgb[2] == run->rgb[2];
}

void pdf_passage_begin(struct pdf_passage *passage, struct buffer *notes,
		       const struct plain_run *run, const cairo_matrix_t *turn)
{
	struct point origin = {run->places[0].x, run->places[0].y};
	cairo_matrix_t whole = run->matrix;

	*passage = (struct pdf_passage){true, run->matrix, *turn, .origin = origin,
					.last_y = origin.y};
	whole.x0 = origin.x;
	whole.y0 = origin.y;
	cairo_matrix_multiply(&whole, &whole, turn);

	/* The page's y grows downwards, and a font's upwards. */
	struct setting setting = {
		.matrix = {whole.xx, whole.yx, -whole.xy, -whole.yy, whole.x0, whole.y0}};

	memcpy(setting.rgb, run->rgb, sizeof setting.rgb);
	memcpy(passage->rgb, run->rgb, sizeof passage->rgb);
	buffer_add(notes, &setting, sizeof setting);
	buffer_add_byte(notes, STEP_END);
}

static char *put_line(struct pdf_passage *passage, char *out, double x, double ems_down)
{
	int64_t right = nearest(x * LINE_UNITS / 1000) - passage->line_x;
	int64_t up = nearest(-ems_down * LINE_UNITS) - passage->line_y;

	passage->line_x += right;
	passage->line_y += up;
	passage->pen = (double)passage->line_x * 1000 / LINE_UNITS;
	return put_step(put_step(out, STEP_LINE, right), STEP_LINE, up);
}

void pdf_passage_add(struct pdf_passage *passage, struct buffer *notes, struct pdf_codes *codes,
		     const struct plain_run *run)
{
	const double thousandths_per_point = 1000 / run->matrix.xx;
	const double ems_per_point = 1 / run->matrix.yy;

	/* The new steps take the place of the old STEP_END. */
	char *out = buffer_room(notes, run->count * 3 * STEP_BYTES_MAX) - 1;

	for (size_t i = 0; i < run->count; i++) {
		const cairo_glyph_t *place = &run->places[i];
		size_t code = run->glyphs[i] ? pdf_code_of_glyph(codes, run->font, run->glyphs[i])
					     : pdf_code_of_space(codes, run->font, run->face,
								 (unsigned)place->index);
		double ems_down = (place->y - passage->origin.y) * ems_per_point;
		double x = (place->x - passage->origin.x - run->matrix.xy * ems_down) *
			   thousandths_per_point;
		int64_t gap = nearest(x - passage->pen);

		if (place->y != passage->last_y || gap > WIDEST_GAP || gap < -WIDEST_GAP) {
			out = put_line(passage, out, x, ems_down);
			passage->last_y = place->y;
		} else if (gap) {
			out = put_step(out, STEP_GAP, gap);
			passage->pen += (double)gap;
		}
		out = put_step(out, STEP_GLYPH, (int64_t)code);
		passage->pen += codes->codes[code].advance;
	}
	notes->length = (size_t)(put_step(out, STEP_END, 0) - notes->bytes);
}

/* Thousandths of an em. A smaller gap waits until it has grown, since mostly it is rounding. */
static const double least_gap = 1.25;

struct writing {
	struct buffer *ink;
	const struct pdf_subset *subset;
	enum { OUTSIDE, IN_ARRAY, IN_STRING } place; /* with regard to a TJ's operand */
	double gap;        /* owed before the next glyph, in thousandths of an em */
	double word_space; /* what Tw adds to each space, in the same units */
};

/* Adds number / units, where units is a power of ten, and a space. */
static void add_decimal(struct buffer *ink, int64_t number, int64_t units)
{
	if (number < 0) {
		buffer_add_byte(ink, '-');
		number = -number;
	}
	buffer_add_number(ink, number / units);
	if (number % units)
		buffer_add_byte(ink, '.');
	while ((number %= units)) {
		units /= 10;
		buffer_add_byte(ink, (int)('0' + number / units));
	}
	buffer_add_byte(ink, ' ');
}

static void add_operation(struct buffer *ink, const double *operands, size_t count,
			  const char *name)
{
	for (size_t i = 0; i < count; i++)
		add_decimal(ink, nearest(operands[i] * FINE_UNITS), FINE_UNITS);
	buffer_add_string(ink, name);
}

static void end_array(struct writing *writing)
{
	if (writing->place != OUTSIDE)
		buffer_add_string(writing->ink, writing->place == IN_STRING ? ")]TJ\n" : "]TJ\n");
	writing->place = OUTSIDE;
}

static void write_gap(struct writing *writing)
{
	int64_t gap = nearest(writing->gap);

	if (writing->place != IN_ARRAY)
		buffer_add_byte(writing->ink, writing->place == IN_STRING ? ')' : '[');
	buffer_add_number(writing->ink, -gap);
	writing->place = IN_ARRAY;
	writing->gap -= (double)gap;
}

static inline bool is_space(const struct pdf_code *code)
{
	return code->spelling_length == 1 && *code->spelling == ' ';
}

static void set_word_space(struct writing *writing, int64_t line_units)
{
	double word_space = (double)line_units * 1000 / LINE_UNITS;

	if (word_space == writing->word_space)
		return;
	add_decimal(writing->ink, line_units, LINE_UNITS);
	buffer_add_string(writing->ink, "Tw\n");
	writing->word_space = word_space;
}

/* States once the gap that most spaces of the coming line have after them, found by a vote. */
static void choose_word_space(struct writing *writing, const struct pdf_codes *codes,
			      const char *notes)
{
	const struct pdf_code *space = NULL;
	double mean = 0;
	int lead = 0;
	int agreeing = 0;
	int64_t number;

	for (enum step_kind kind; (kind = take_step(&notes, &number)) < STEP_LINE;) {
		if (space) {
			double gap = (kind == STEP_GAP ? (double)number : 0) - space->excess;

			if (lead == 0)
				agreeing = 0;
			if (lead == 0 || fabs(gap - mean) <= least_gap) {
				lead++;
				mean += (gap - mean) / ++agreeing;
			} else {
				lead--;
			}
		}
		space = kind == STEP_GLYPH && is_space(&codes->codes[number])
				? &codes->codes[number]
				: NULL;
	}
	if (agreeing > 1)
		set_word_space(writing, nearest(mean * LINE_UNITS / 1000));
}

static void begin_special(struct writing *writing, const struct pdf_code *code)
{
	end_array(writing);
	if (code->actual_text.length) {
		buffer_add_string(writing->ink, "/Span<</ActualText");
		buffer_add(writing->ink, code->actual_text.start, code->actual_text.length);
		buffer_add_string(writing->ink, ">>BDC\n");
	}
	if (code->subset != writing->subset) {
		buffer_add_string(writing->ink, code->subset->name);
		buffer_add_string(writing->ink, " 1 Tf\n");
		writing->subset = code->subset;
	}
}

static inline void write_glyph(struct writing *writing, const struct pdf_code *code)
{
	struct buffer *ink = writing->ink;

	if (code->subset != writing->subset || code->actual_text.length)
		begin_special(writing, code);
	if (fabs(writing->gap) > least_gap)
		write_gap(writing);
	if (writing->place == OUTSIDE)
		buffer_add_byte(ink, '[');
	if (writing->place != IN_STRING)
		buffer_add_byte(ink, '(');
	writing->place = IN_STRING;
	memcpy(buffer_room(ink, sizeof code->spelling), code->spelling, sizeof code->spelling);
	ink->length += code->spelling_length;
	writing->gap -= code->excess + (is_space(code) ? writing->word_space : 0);
	if (code->actual_text.length) {
		end_array(writing);
		buffer_add_string(ink, "EMC\n");
	}
}

const char *pdf_text_write(struct buffer *ink, const struct pdf_codes *codes, const char *notes)
{
	struct writing writing = {.ink = ink};
	struct setting setting;
	int64_t number;

	memcpy(&setting, notes, sizeof setting);
	notes += sizeof setting;
	bool is_black = setting.rgb[0] + setting.rgb[1] + setting.rgb[2] <= 0;

	if (!is_black)
		add_operation(ink, setting.rgb, COUNT_OF(setting.rgb), "rg\n");
	buffer_add_string(ink, "BT\n");
	add_operation(ink, setting.matrix, COUNT_OF(setting.matrix), "Tm\n");
	choose_word_space(&writing, codes, notes);
	for (enum step_kind kind; (kind = take_step(&notes, &number)) != STEP_END;) {
		if (kind == STEP_GLYPH) {
			write_glyph(&writing, &codes->codes[number]);
		} else if (kind == STEP_GAP) {
			writing.gap += (double)number;
		} else {
			end_array(&writing);
			add_decimal(ink, number, LINE_UNITS);
			take_step(&notes, &number);
			add_decimal(ink, number, LINE_UNITS);
			buffer_add_string(ink, "Td\n");
			writing.gap = 0;
			choose_word_space(&writing, codes, notes);
		}
	}
	end_array(&writing);
	set_word_space(&writing, 0);
	buffer_add_string(ink, is_black ? "ET\n" : "ET\n0 0 0 rg\n");
	return notes;
}

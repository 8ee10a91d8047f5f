#include "drivers/dterm/carriage.h"

enum { TAB_CELLS = 8, FLUSH_SIZE = 1 << 15 };

void carriage_flush(struct carriage *carriage)
{
	output_file_write(&carriage->file, carriage->out.bytes, carriage->out.length);
	carriage->sent += carriage->out.length;
	carriage->out.length = 0;
}

static void flush_if_full(struct carriage *carriage)
{
	if (carriage->out.length >= FLUSH_SIZE)
		carriage_flush(carriage);
}

void carriage_put_code(struct carriage *carriage, enum code code)
{
	terminal_add_code(carriage->terminal, code, &carriage->out);
}

static int64_t at_least(int64_t least, int64_t value)
{
	return value < least ? least : value;
}

static int64_t column_of(const struct carriage *carriage, const struct imprint *imprint)
{
	const struct grid *grid = &carriage->grid;
	const struct imprint *last = &carriage->last;

	if (!last->sequence)
		return at_least(0, grid_steps(imprint->h, grid->cell));
	int64_t gap = (int64_t)imprint->h - last->h - last->width;
	bool in_text = !imprint->sequence->arms && !last->sequence->arms;

	if (gap < -last->width / 2 || (gap < 0 && !grid->proportional)) {
		int64_t start = carriage->column - last->sequence->cells;

		return at_least(0, start + ((int64_t)imprint->h - last->h) / grid->cell);
	}
	if (in_text && gap <= grid->cell / 4)
		return carriage->column;
	if (in_text && gap <= (int64_t)grid->cell * (grid->proportional ? 2 : 1))
		return carriage->column + 1;
	return at_least(carriage->column + in_text, grid_steps(imprint->h, grid->cell));
}

static void move_across(struct carriage *carriage, const struct imprint *imprint)
{
	int64_t from = carriage->column;
	int64_t to = column_of(carriage, imprint);
	int64_t tabs = 0;

	if (to > from + STRETCH_MAX)
		to = from + STRETCH_MAX;
	if (to < from - STRETCH_MAX)
		to = from - STRETCH_MAX;
	if (carriage->tabs && to > from && !imprint->style.underlines_spaces)
		tabs = to / TAB_CELLS - from / TAB_CELLS;
	if (to > from)
		emphasis_put_gap(&carriage->emphasis, carriage->last.style, imprint->style,
				 (size_t)tabs, (size_t)(tabs ? to % TAB_CELLS : to - from));
	for (; from > to; from--)
		buffer_add_byte(&carriage->out, '\b');
	carriage->column = to;
}

/*
 * The fast path of carriage_put: simple sequences in the style of the last, each straight after it
 * or, where that needs no more than a space, one cell on. Returns how many it took.
 */
static size_t put_simple(struct carriage *carriage, const struct imprint *imprints, size_t count)
{
	const struct style style = carriage->last.style;
	const int32_t cell = carriage->grid.cell;
	int64_t end = (int64_t)carriage->last.h + carriage->last.width;
	size_t taken = 0;

	if (carriage->grid.proportional || end != carriage->column * cell ||
	    !emphasis_lasts(&carriage->emphasis, style))
		return 0;
	bool spaces =
		!carriage->tabs && !style.underlines_spaces && !(style.emphasis & EMPHASIS_ITALIC);
	const int64_t space = spaces ? cell : 0;
	char *start = buffer_room(&carriage->out, 2 * count);
	char *to = start;

	for (; taken < count; taken++) {
		const struct imprint *imprint = &imprints[taken];
		const struct sequence *sequence = imprint->sequence;
		int64_t gap = imprint->h - end;

		if (!sequence->simple || imprint->width != cell || (gap && gap != space) ||
		    memcmp(&imprint->style, &style, sizeof style) != 0)
			break;
		char byte = sequence->bytes[0];

		*to = ' ';
		to += gap != 0;
		*to++ = byte;
		end += gap + cell;
	}
	carriage->out.length += (size_t)(to - start);
	carriage->column += to - start;
	if (taken)
		carriage->last = imprints[taken - 1];
	return taken;
}

void carriage_put(struct carriage *carriage, const struct imprint *imprints, size_t count)
{
	for (size_t i = 0; i < count;) {
		const struct imprint *imprint = &imprints[i++];

		move_across(carriage, imprint);
		emphasis_put(&carriage->emphasis, imprint->sequence, imprint->style);
		carriage->column += imprint->sequence->cells;
		carriage->last = *imprint;
		i += put_simple(carriage, imprints + i, count - i);
		flush_if_full(carriage);
	}
}

void carriage_end_line(struct carriage *carriage)
{
	emphasis_end_line(&carriage->emphasis);
	buffer_add_byte(&carriage->out, '\n');
	carriage->half_lines += 2;
	carriage->column = 0;
	carriage->last = (struct imprint){0};
}

static void feed_up(struct carriage *carriage, int64_t half_lines)
{
	bool whole_lines = carriage->terminal->codes[CODE_LINE_UP].length;

	for (; whole_lines && half_lines >= 2; half_lines -= 2)
		carriage_put_code(carriage, CODE_LINE_UP);
	for (; half_lines; half_lines--)
		carriage_put_code(carriage, CODE_HALF_UP);
}

static void feed_down(struct carriage *carriage, int64_t half_lines)
{
	/* Between a superscript and a subscript, the carriage stays in its column. */
	int64_t halves = half_lines == 2 && carriage->last.sequence ? 2 : half_lines % 2;

	for (half_lines -= halves; half_lines; half_lines -= 2)
		carriage_end_line(carriage);
	for (; halves; halves--)
		carriage_put_code(carriage, CODE_HALF_DOWN);
}

void carriage_feed(struct carriage *carriage, int64_t half_lines)
{
	const int64_t most = (int64_t)2 * STRETCH_MAX;
	int64_t target = carriage->half_lines + half_lines;

	if (half_lines < 0)
		feed_up(carriage, -half_lines < most ? -half_lines : most);
	else
		feed_down(carriage, half_lines < most ? half_lines : most);
	carriage->half_lines = target;
	flush_if_full(carriage);
}

void carriage_end_page(struct carriage *carriage, int64_t lines)
{
	int64_t left = 2 * lines - carriage->half_lines;

	if (left > 0 && carriage->form_feeds)
		buffer_add_byte(&carriage->out, '\f');
	else if (left > 0)
		carriage_feed(carriage, left);
	carriage->half_lines = 0;
	carriage_flush(carriage);
}

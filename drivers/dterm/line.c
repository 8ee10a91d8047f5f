#include "drivers/dterm/line.h"

#include <stdlib.h>

struct imprint *line_add(struct line *line, int32_t v, size_t count, bool is_rule)
{
	struct stretch *last =
		line->stretch_count ? &line->stretches[line->stretch_count - 1] : NULL;

	if (last && last->v == v && last->is_rule == is_rule) {
		last->count += count;
	} else {
		RESERVE(line->stretches, line->stretch_capacity, line->stretch_count + 1);
		line->stretches[line->stretch_count++] = (struct stretch){v, is_rule, count};
	}
	line->imprint_count += count;
	RESERVE(line->imprints, line->imprint_capacity, line->imprint_count);
	return line->imprints + line->imprint_count - count;
}

/* The baseline is that of the longest text, of those in step with the line before if any are. */
static void find_baseline(struct line *line, const struct grid *grid)
{
	const struct stretch *best = NULL;
	bool best_in_step = false;

	for (size_t i = 0; i < line->stretch_count; i++) {
		const struct stretch *stretch = &line->stretches[i];
		bool in_step = ((int64_t)stretch->v - line->baseline) % grid->line == 0;

		if (!stretch->is_rule &&
		    (!best || in_step > best_in_step ||
		     (in_step == best_in_step && stretch->count > best->count))) {
			best = stretch;
			best_in_step = in_step;
		}
	}
	if (best)
		line->baseline = best->v;
}

static int64_t half_lines_to(const struct carriage *carriage, int32_t v)
{
	int32_t half = (carriage->grid.line + 1) / 2;

	return (int64_t)grid_steps(v, half) - 2 - carriage->half_lines;
}

void line_print(struct line *line, struct carriage *carriage)
{
	const struct imprint *imprints = line->imprints;

	if (!line->stretch_count)
		return;
	find_baseline(line, &carriage->grid);
	for (size_t i = 0; i < line->stretch_count; i++) {
		const struct stretch *stretch = &line->stretches[i];

		carriage_feed(carriage, half_lines_to(carriage, stretch->v));
		carriage_put(carriage, imprints, stretch->count);
		imprints += stretch->count;
	}
	int64_t back = half_lines_to(carriage, line->baseline);

	if (back == 1 || back == -1)
		carriage_feed(carriage, back);
	carriage_end_line(carriage);
	line->imprint_count = line->stretch_count = 0;
}

void line_lay(struct line *line, struct sheet *sheet, struct place place)
{
	const struct grid *grid = &sheet->carriage->grid;
	const struct imprint *imprints = line->imprints;

	find_baseline(line, grid);
	int64_t base = grid_steps(line->baseline, grid->line);

	for (size_t i = 0; i < line->stretch_count; i++) {
		const struct stretch *stretch = &line->stretches[i];
		int64_t below = ((int64_t)stretch->v - line->baseline) / grid->line;

		if (stretch->is_rule)
			sheet_add_rule(sheet, grid_steps(stretch->v, grid->line), imprints,
				       stretch->count);
		else
			sheet_add_text(sheet, (struct level){base + below, stretch->v}, imprints,
				       stretch->count, place);
		imprints += stretch->count;
		sheet_print_settled(sheet);
	}
	line->imprint_count = line->stretch_count = 0;
}

void line_free(struct line *line)
{
	free(line->imprints);
	free(line->stretches);
}

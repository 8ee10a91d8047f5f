#include "drivers/page/background.h"

#include "drivers/control/words.h"
#include "drivers/page/run.h"

#include <math.h>
#include <stdlib.h>

static void add_part(struct open_backgrounds *open, size_t level, struct page_backgrounds *page)
{
	RESERVE(page->boxes, page->capacity, page->count + 1);
	open->parts[level] = page->count;
	page->boxes[page->count++] = open->boxes[level];
}

void backgrounds_begin_page(struct open_backgrounds *open, struct page_backgrounds *page)
{
	page->sheet = open->sheet;
	for (size_t level = 0; level < open->depth; level++)
		add_part(open, level, page);
}

/* In points, which is also the unit of a number with no scale indicator. */
static bool read_length(const struct parser_state *state, const char **cursor, double *length)
{
	return control_read_length(state, cursor, 1, length) && fabs(*length) <= PAPER_SIDE_MAX;
}

static double vertical_place(const struct parser_state *state)
{
	return state->v * 72.0 / state->res;
}

static bool read_measures(const struct parser_state *state, const char *text,
			  struct background *background)
{
	struct box *box = &background->box;

	return read_length(state, &text, &box->left) && read_length(state, &text, &box->top) &&
	       read_length(state, &text, &box->right) && read_length(state, &text, &box->bottom) &&
	       (words_at_end(&text) || read_length(state, &text, &background->weight));
}

static bool take_opening(struct open_backgrounds *open, struct page_backgrounds *page,
			 const struct parser_state *state, const char *arguments)
{
	char *command = words_next(&arguments);
	bool covers_sheet = strstr(command, "page");
	struct background background = {.filled = strstr(command, "fill"),
					.bordered = strstr(command, "box"),
					.fill = state->fill,
					.stroke = state->stroke};
	bool measured = read_measures(state, arguments, &background);

	free(command);
	if (covers_sheet) {
		page->sheet = open->sheet = background;
	} else if (!measured) {
		return false;
	} else if (open->depth == BACKGROUND_DEPTH_MAX ||
		   page->count >= BACKGROUNDS_ON_A_PAGE_MAX) {
		diag_error(state->place, "past the limit of %d open backgrounds, or %d on a page",
			   BACKGROUND_DEPTH_MAX, BACKGROUNDS_ON_A_PAGE_MAX);
	} else {
		open->boxes[open->depth] = background;
		add_part(open, open->depth++, page);
		page->boxes[page->count - 1].box.top = vertical_place(state);
	}
	return true;
}

bool backgrounds_take(struct open_backgrounds *open, struct page_backgrounds *page,
		      const struct parser_state *state, const char *arguments)
{
	double bottom;

	if (words_take(&arguments, "off")) {
		if (open->depth)
			page->boxes[open->parts[--open->depth]].box.bottom =
				fmax(0, vertical_place(state));
		else
			open->sheet = (struct background){0};
		return true;
	}
	if (!words_take(&arguments, "footnote"))
		return take_opening(open, page, state, arguments);
	if (!read_length(state, &arguments, &bottom))
		return false;
	for (size_t level = 0; level < open->depth; level++)
		page->boxes[open->parts[level]].box.bottom = bottom;
	return true;
}

static void paint(struct run *run, const struct background *background, struct box box)
{
	struct page_shape border = {&run->path,         false,
				    background->stroke, fmax(0, background->weight),
				    CAP_BUTT,           JOIN_MITRE};

	if (box.bottom < 0)
		box.bottom += run->page.paper.length;
	if (box.bottom <= box.top)
		return;
	if (background->filled)
		run_paint_box(run, box, background->fill, true);
	if (background->bordered) {
		path_of_box(&run->path, box);
		run->painter->shape(run->context, &border);
	}
}

void backgrounds_paint(const struct page_backgrounds *page, struct run *run)
{
	paint(run, &page->sheet, (struct box){0, 0, run->page.paper.width, run->page.paper.length});
	for (size_t i = 0; i < page->count; i++)
		paint(run, &page->boxes[i], page->boxes[i].box);
}

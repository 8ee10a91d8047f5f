#include "drivers/dpng/sheet.h"

#include "common/base/diag.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_PIXELS = 16 * 1000 * 1000, GAPS_IN_A_CELL = 24 };

static const double ground_grey = 0.75;

struct layout {
	int columns, gap;
	int width, height;
};

static struct layout layout_of(const struct sheet *sheet)
{
	int count = (int)sheet->count;
	int columns = sheet->columns;
	int gap = 1 + sheet->cell_width / GAPS_IN_A_CELL;

	if (!columns)
		columns = (int)ceil(sqrt((double)count * sheet->cell_height / sheet->cell_width));
	if (columns > count)
		columns = count;

	int rows = (count + columns - 1) / columns;

	if (!sheet->columns)
		columns = (count + rows - 1) / rows;
	return (struct layout){columns, gap, gap + columns * (sheet->cell_width + gap),
			       gap + rows * (sheet->cell_height + gap)};
}

static bool fits(const struct sheet *sheet)
{
	struct layout layout = layout_of(sheet);

	return layout.width <= PIXELS_MOST_ON_A_SIDE && layout.height <= PIXELS_MOST_ON_A_SIDE &&
	       layout.width * layout.height <= MOST_PIXELS;
}

static int halved(int length, int times)
{
	return ((length - 1) >> times) + 1;
}

static cairo_surface_t *reduced(cairo_surface_t *canvas, struct area area, int halvings)
{
	int width = halved(area.width, halvings), height = halved(area.height, halvings);
	cairo_surface_t *copy = canvas_blank(NULL, width, height, true);
	cairo_t *cairo = cairo_create(copy);

	cairo_scale(cairo, (double)width / area.width, (double)height / area.height);
	cairo_set_source_surface(cairo, canvas, -area.left, -area.top);
	cairo_pattern_set_extend(cairo_get_source(cairo), CAIRO_EXTEND_PAD);
	cairo_paint(cairo);
	cairo_destroy(cairo);
	return copy;
}

static void halve(struct sheet *sheet, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		cairo_surface_t *page = sheet->pages[i];

		sheet->pages[i] = reduced(page, canvas_whole(page), 1);
		cairo_surface_destroy(page);
	}
	sheet->cell_width = halved(sheet->cell_width, 1);
	sheet->cell_height = halved(sheet->cell_height, 1);
	sheet->halvings++;
}

bool sheet_add(struct sheet *sheet, cairo_surface_t *canvas, struct area area)
{
	size_t index = sheet->count;

	if (index == SHEET_MOST_PAGES) {
		diag_error(NOWHERE, "the sheet is at its limit of %d pages", SHEET_MOST_PAGES);
		return false;
	}
	RESERVE(sheet->pages, sheet->capacity, index + 1);
	sheet->count++;
	if (halved(area.width, sheet->halvings) > sheet->cell_width)
		sheet->cell_width = halved(area.width, sheet->halvings);
	if (halved(area.height, sheet->halvings) > sheet->cell_height)
		sheet->cell_height = halved(area.height, sheet->halvings);
	while (!fits(sheet))
		halve(sheet, index);
	sheet->pages[index] = reduced(canvas, area, sheet->halvings);
	return true;
}

struct area sheet_area(const struct sheet *sheet)
{
	struct layout layout = layout_of(sheet);

	return (struct area){0, 0, layout.width, layout.height};
}

void sheet_paint(const struct sheet *sheet, cairo_surface_t *canvas, bool transparent)
{
	struct layout layout = layout_of(sheet);
	cairo_t *cairo = cairo_create(canvas);

	if (!transparent) {
		cairo_set_source_rgb(cairo, ground_grey, ground_grey, ground_grey);
		cairo_paint(cairo);
	}
	for (int i = 0; i < (int)sheet->count; i++) {
		int left = layout.gap + i % layout.columns * (sheet->cell_width + layout.gap);
		int top = layout.gap + i / layout.columns * (sheet->cell_height + layout.gap);

		cairo_set_source_surface(cairo, sheet->pages[i], left, top);
		cairo_paint(cairo);
	}
	cairo_destroy(cairo);
}

void sheet_free(struct sheet *sheet)
{
	for (size_t i = 0; i < sheet->count; i++)
		cairo_surface_destroy(sheet->pages[i]);
	free(sheet->pages);
}

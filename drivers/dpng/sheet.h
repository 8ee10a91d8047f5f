/* --sheet: all pages side by side in one image. They shrink as they multiply, to bound its size. */
#ifndef DRIVERS_DPNG_SHEET_H
#define DRIVERS_DPNG_SHEET_H

#include "drivers/dpng/canvas.h"

enum { SHEET_MOST_PAGES = 10000 };

/* Starts zeroed but for `columns`. */
struct sheet {
	int columns; /* or 0 for a sheet that is about square */
	cairo_surface_t **pages;
	size_t count;
	size_t capacity;
	int halvings;                /* of each page's width and height, so far */
	int cell_width, cell_height; /* the most that a page now takes */
};

/* Copies an area of a canvas. False after an error. */
bool sheet_add(struct sheet *sheet, cairo_surface_t *canvas, struct area area);

/* Once there is a page: the size of the sheet, and the painting of it on a blank canvas. */
struct area sheet_area(const struct sheet *sheet);
void sheet_paint(const struct sheet *sheet, cairo_surface_t *canvas, bool transparent);

void sheet_free(struct sheet *sheet);

#endif

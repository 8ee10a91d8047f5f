/*
 * Turns painted canvases into files, or checks them against baselines, several at a time. The
 * threads only compute: files are written and messages given by the caller's, in page order.
 */
#ifndef DRIVERS_DPNG_PRESS_H
#define DRIVERS_DPNG_PRESS_H

#include "drivers/dpng/canvas.h"
#include "drivers/painter/page_files.h"

struct press_settings {
	struct page_files files;
	const char *baselines; /* the directory of --check, or NULL */
	bool some_pages;       /* -o is given, so the last page written need not end the document */
	bool crop;
	bool transparent;
};

struct press;

struct press *press_new(const struct press_settings *settings);

/* A blank canvas for the next page, which stays the press's. NULL if it cannot go on. */
cairo_surface_t *press_canvas(struct press *press, int width, int height);

/* Starts work on the canvas last given out. */
void press_start(struct press *press, double dpi);

/* Waits for all pages, sees to baselines and old files beyond the last, and frees the press. */
void press_finish(struct press *press);

#endif

/*
 * Sets text as arrays of strings and, between them, motions in hundredths of a point. A glyph
 * follows on from the one before for as long as that puts it within a hair of its place, and a
 * word space is a space character of a width that is set for the line.
 */
#ifndef DRIVERS_DPOST_TEXT_H
#define DRIVERS_DPOST_TEXT_H

#include "drivers/dpost/fonts.h"
#include "drivers/page/page.h"

/* What the interpreter has been told. */
struct text_state {
	const struct coded_font *font;
	double width, height, slant; /* 0 wide if unknown; below 0 if mirrored */
	double space;                /* in hundredths of a point; 0 if unknown */
	bool placed;                 /* there is a current point */
	double pen;                  /* its x, in hundredths */
	double y;
};

struct text {
	struct writer *writer;
	struct fonts *fonts;
	struct text_state state; /* zeroed when nothing is known */
};

void text_paint(struct text *text, const struct page_text *line);

#endif

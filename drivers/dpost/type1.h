/*
 * Writes a subset as a Type 1 font made from its glyphs' outlines, which serves for a face of any
 * format. Its glyphs are named for their text, so that a PDF made of it can be searched.
 */
#ifndef DRIVERS_DPOST_TYPE1_H
#define DRIVERS_DPOST_TYPE1_H

#include "drivers/dpost/fonts.h"

/* A distance in ems as the font will have it, in FONT_EM to the em. */
int type1_units(double ems);

void type1_write(const struct coded_font *font, struct writer *writer);

#endif

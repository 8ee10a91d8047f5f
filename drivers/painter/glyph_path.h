/* A glyph's outline as a cairo path. */
#ifndef DRIVERS_PAINTER_GLYPH_PATH_H
#define DRIVERS_PAINTER_GLYPH_PATH_H

#include "drivers/face/face.h"

#include <cairo.h>

/*
 * Adds to the current path. `matrix` takes ems, with y downwards as in cairo's fonts, to its own.
 */
void glyph_path_add(cairo_t *cairo, const struct face_glyph *glyph, const cairo_matrix_t *matrix);

#endif

/* A glyph's shape: closed contours, in ems with y upwards, filled by the non-zero winding rule. */
#ifndef DRIVERS_FACE_OUTLINE_H
#define DRIVERS_FACE_OUTLINE_H

#include <ft2build.h>
#include FT_FREETYPE_H
#include <stddef.h>

struct outline_point {
	double x, y;
};

struct outline_step {
	enum { OUTLINE_MOVE, OUTLINE_LINE, OUTLINE_CURVE, OUTLINE_CLOSE } kind;
	struct outline_point points[3]; /* a cubic curve uses all three, a move or line the first */
};

/* A zeroed struct is an empty outline. */
struct outline {
	struct outline_step *steps;
	size_t count;
	size_t capacity;
};

/* Scales a shape and then moves it. */
struct outline_placing {
	double wide, tall, right, up;
};

#define OUTLINE_IN_PLACE ((struct outline_placing){1, 1, 0, 0})

void outline_add(struct outline *outline, struct outline_step step);
void outline_add_outline(struct outline *outline, const struct outline *part,
			 struct outline_placing placing);

/* Adds a glyph of a face, and returns its width in ems. A damaged glyph adds nothing. */
double outline_add_glyph(struct outline *outline, FT_Face face, unsigned index,
			 struct outline_placing placing);

/* The corners of a box around all the points; both are the origin if there are none. */
void outline_bounds(const struct outline *outline, struct outline_point *least,
		    struct outline_point *most);

void outline_free(struct outline *outline);

#endif

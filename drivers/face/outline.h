/* A glyph's shape: closed contours, in ems with y upwards, filled by the non-zero winding rule. */
#ifndef DRIVERS_FACE_OUTLINE_H
#define DRIVERS_FACE_OUTLINE_H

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

void outline_free(struct outline *outline);

#endif

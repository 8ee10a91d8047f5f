/* An object as its statement describes it, and the working out of where it lies. */
#ifndef FORMATTER_PREPROCESSORS_PIC_LAYOUT_H
#define FORMATTER_PREPROCESSORS_PIC_LAYOUT_H

#include "formatter/preprocessors/pic/parse.h"

/* A number or a point that the statement may have left out. */
struct given_number {
	bool given;
	double value;
};

struct given_point {
	bool given;
	struct point value;
};

/* One stretch of a line. */
struct step {
	bool absolute; /* `to` is a position, and not a distance */
	struct point to;
};

struct description {
	struct object object;
	size_t first_member; /* of a block, in the drawing */
	struct given_number width, height, radius;
	struct given_number chops[2];
	struct given_point at, from;
	bool same;
	enum direction direction;

	/* `with`: the part of the object, or of a member of it, that goes at `at`. */
	bool has_part;
	struct part part;
	const struct object *member;
	struct given_point anchor;

	struct step *steps;
	size_t step_count;
	bool step_open; /* a further direction adds to the last step */
};

/* The stretch that a line or a move covers when no length is given. */
double layout_default_length(const struct pic *pic, enum shape_kind kind, enum direction direction);
struct point layout_stride(enum direction direction, double length);

/* Places the object, adds it to the drawing, and moves on past it. */
struct object *layout_object(struct pic *pic, struct description *description);

/* Sets the drawing's bounds and scale. `wanted` is the size on the .PS line, 0 where it has none.
 */
void layout_finish(struct pic *pic, struct point wanted);

#endif

#include "formatter/preprocessors/pic/layout.h"

static double given_or(struct given_number number, double otherwise)
{
	return number.given ? number.value : otherwise;
}

static struct point pair(const struct pic *pic, enum variable x, enum variable y)
{
	return (struct point){pic_value(pic, x), pic_value(pic, y)};
}

double layout_default_length(const struct pic *pic, enum shape_kind kind, enum direction direction)
{
	struct point lengths = kind == SHAPE_MOVE ? pair(pic, VARIABLE_MOVEWID, VARIABLE_MOVEHT)
						  : pair(pic, VARIABLE_LINEWID, VARIABLE_LINEHT);

	return direction == UP || direction == DOWN ? lengths.y : lengths.x;
}

struct point layout_stride(enum direction direction, double length)
{
	static const struct point ways[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};

	return point_times(ways[direction], length);
}

/* The shape that `same` refers to, or NULL. */
static const struct shape *model_for(const struct pic *pic, const struct description *d)
{
	return d->same && pic->has_last[d->object.shape.kind] ? &pic->last[d->object.shape.kind]
							      : NULL;
}

/* How far an object, laid out anywhere, must move for its `with` to lie at its `at`. */
static struct point shift_to_anchor(struct pic *pic, const struct description *d)
{
	const struct shape *shape = d->member ? &d->member->shape : &d->object.shape;
	struct point anchor =
		d->has_part ? part_position(pic, shape, d->part) : shape_origin(shape);

	return point_less(d->at.value, d->anchor.given ? d->anchor.value : anchor);
}

/* A block's size. Its members stay where they are, and it is centred on them. */
static struct point enclose_members(struct pic *pic, struct description *d)
{
	struct bounds bounds = {0};

	for (size_t i = d->first_member; i < pic->drawing.count; i++) {
		pic_spend(pic, 1 + pic->drawing.shapes[i]->point_count);
		bounds_add_shape(&bounds, pic->drawing.shapes[i]);
	}
	d->object.shape.centre = point_between(bounds.low, bounds.high, 0.5);
	return point_less(bounds.high, bounds.low);
}

static void size_closed(struct pic *pic, struct description *d)
{
	struct shape *shape = &d->object.shape;
	const struct shape *model = model_for(pic, d);
	struct point size = pair(pic, VARIABLE_TEXTWID, VARIABLE_TEXTHT);

	if (shape->kind == SHAPE_CIRCLE) {
		shape->radius = given_or(d->radius, model ? model->radius
							  : pic_value(pic, VARIABLE_CIRCLERAD));
		shape->size = (struct point){2 * shape->radius, 2 * shape->radius};
		return;
	}
	if (shape->kind == SHAPE_TEXT)
		size.y *= (double)shape->label_count;
	else if (shape->kind == SHAPE_BLOCK)
		size = enclose_members(pic, d);
	else if (model)
		size = model->size;
	else if (shape->kind == SHAPE_BOX)
		size = pair(pic, VARIABLE_BOXWID, VARIABLE_BOXHT);
	else
		size = pair(pic, VARIABLE_ELLIPSEWID, VARIABLE_ELLIPSEHT);
	shape->size = (struct point){given_or(d->width, size.x), given_or(d->height, size.y)};
	if (shape->kind == SHAPE_BOX) {
		double radius = given_or(d->radius,
					 model ? model->radius : pic_value(pic, VARIABLE_BOXRAD));

		shape->radius =
			fmin(fabs(radius), fmin(fabs(shape->size.x), fabs(shape->size.y)) / 2);
	}
}

static void place_closed(struct pic *pic, struct description *d)
{
	struct shape *shape = &d->object.shape;

	size_closed(pic, d);
	bool upright = pic->direction == UP || pic->direction == DOWN;
	struct point half =
		layout_stride(pic->direction, (upright ? shape->size.y : shape->size.x) / 2);
	struct point shift = d->at.given ? shift_to_anchor(pic, d)
					 : point_less(point_add(pic->here, half), shape->centre);

	shape_move(shape, shift);
	if (shape->kind == SHAPE_BLOCK)
		for (size_t i = d->first_member; i < pic->drawing.count; i++)
			shape_move(pic->drawing.shapes[i], shift);
	pic->here = point_add(shape->centre, half);
}

static void follow_steps(struct pic *pic, struct description *d)
{
	struct shape *shape = &d->object.shape;
	const struct shape *model = model_for(pic, d);
	struct step only = {
		false,
		layout_stride(d->direction, layout_default_length(pic, shape->kind, d->direction))};
	const struct step *steps = d->step_count ? d->steps : &only;

	if (model)
		only.to = model->size;
	shape->point_count = 1 + (d->step_count ? d->step_count : 1);
	shape->points = pic_allocate(pic, shape->point_count * sizeof *shape->points);
	shape->points[0] = d->from.given ? d->from.value : d->at.given ? d->at.value : pic->here;
	for (size_t i = 0; i + 1 < shape->point_count; i++)
		shape->points[i + 1] =
			steps[i].absolute ? steps[i].to : point_add(shape->points[i], steps[i].to);
}

static void centre_polygon(struct shape *shape)
{
	struct point sum = {0};

	if (point_distance(shape->points[0], shape->points[shape->point_count - 1]) == 0 &&
	    shape->point_count > 2)
		shape->point_count--;
	for (size_t i = 0; i < shape->point_count; i++)
		sum = point_add(sum, shape->points[i]);
	shape->centre = point_times(sum, 1 / (double)shape->point_count);
}

static void place_line(struct pic *pic, struct description *d)
{
	struct shape *shape = &d->object.shape;

	follow_steps(pic, d);
	struct point *first = shape->points;
	struct point *last = first + shape->point_count - 1;

	if (d->chops[0].given) {
		struct point start = point_towards(*first, first[1], d->chops[0].value);

		*last = point_towards(*last, last[-1], d->chops[1].value);
		*first = start;
	}
	/* A move's labels go where it ends. */
	shape->centre = shape->kind == SHAPE_MOVE ? *last : point_between(*first, *last, 0.5);
	if (shape->kind == SHAPE_POLYGON)
		centre_polygon(shape);
	if (d->at.given && (d->has_part || shape->kind == SHAPE_POLYGON))
		shape_move(shape, shift_to_anchor(pic, d));
	pic->here = shape_end(shape);
	pic->direction = d->direction;
}

/* The centre of the arc of about `radius` that joins the shape's ends. */
static struct point arc_centre(const struct shape *arc, double radius)
{
	double half = point_distance(arc->points[0], arc->points[1]) / 2;
	double angle =
		point_angle(arc->points[0], arc->points[1]) + (arc->clockwise ? -M_PI_2 : M_PI_2);

	return point_on_circle(point_between(arc->points[0], arc->points[1], 0.5),
			       radius > half ? sqrt(radius * radius - half * half) : 0, angle);
}

static void place_arc(struct pic *pic, struct description *d)
{
	struct shape *arc = &d->object.shape;
	double radius = given_or(d->radius, pic_value(pic, VARIABLE_ARCRAD));
	const struct step *step = d->step_count ? &d->steps[d->step_count - 1] : NULL;

	arc->point_count = 2;
	arc->points = pic_allocate(pic, 2 * sizeof *arc->points);
	arc->points[0] = d->from.given ? d->from.value : pic->here;
	pic->direction = d->direction;
	if (step && step->absolute) {
		arc->points[1] = step->to;
	} else {
		pic->direction = (enum direction)((d->direction + (arc->clockwise ? 3 : 1)) % 4);
		arc->points[1] =
			point_add(arc->points[0], point_add(layout_stride(d->direction, radius),
							    layout_stride(pic->direction, radius)));
	}
	arc->centre = arc_centre(arc, radius);
	if (d->at.given && (d->has_part || !(d->from.given || (step && step->absolute)))) {
		arc->size = point_times((struct point){2, 2},
					point_distance(arc->centre, arc->points[0]));
		shape_move(arc, shift_to_anchor(pic, d));
	} else if (d->at.given) {
		/* The centre moves along the chord until it is as far from one end as from the
		 * other. */
		struct point chord = point_less(arc->points[1], arc->points[0]);
		struct point off =
			point_less(point_between(arc->points[0], arc->points[1], 0.5), d->at.value);
		double square = chord.x * chord.x + chord.y * chord.y;

		arc->centre = point_add(
			d->at.value,
			point_times(chord,
				    square > 0 ? (off.x * chord.x + off.y * chord.y) / square : 0));
	}
	arc->radius = point_distance(arc->centre, arc->points[0]);
	arc->size = (struct point){2 * arc->radius, 2 * arc->radius};
	pic->here = arc->points[1];
}

/* Keeps what `same` needs. All kinds of line share one length, which is kept as the size. */
static void remember(struct pic *pic, const struct shape *shape)
{
	bool is_line = shape->kind >= SHAPE_LINE && shape->kind <= SHAPE_SPLINE;
	struct shape kept = {.size = shape->size, .radius = shape->radius};

	if (shape->kind >= SHAPE_LINE)
		kept.size = point_less(shape_end(shape), shape_start(shape));
	for (size_t kind = is_line ? SHAPE_LINE : shape->kind;
	     kind <= (is_line ? SHAPE_SPLINE : shape->kind); kind++) {
		pic->last[kind] = kept;
		pic->has_last[kind] = true;
	}
}

struct object *layout_object(struct pic *pic, struct description *d)
{
	struct shape *shape = &d->object.shape;
	struct style *style = &shape->style;

	if (shape->kind < SHAPE_ARC)
		place_closed(pic, d);
	else if (shape->kind == SHAPE_ARC)
		place_arc(pic, d);
	else
		place_line(pic, d);
	if (shape->kind == SHAPE_ARROW && !style->heads[0])
		style->heads[1] = true;
	style->head = (struct point){given_or(d->width, pic_value(pic, VARIABLE_ARROWWID)),
				     given_or(d->height, pic_value(pic, VARIABLE_ARROWHT))};
	if (!isfinite(shape->centre.x + shape->centre.y + shape->size.x + shape->size.y))
		pic_fail(pic, "the object is too large");
	remember(pic, shape);
	return pic_add(pic, &d->object);
}

/* The scale at which `size` just fits in `room`, where a side of 0 sets no bound; 0 if none does.
 */
static double scale_to_fit(struct point size, struct point room)
{
	double reduction = fmax(room.x > 0 ? size.x / room.x : 0, room.y > 0 ? size.y / room.y : 0);

	return reduction > 0 ? 1 / reduction : 0;
}

void layout_finish(struct pic *pic, struct point wanted)
{
	struct drawing *drawing = &pic->drawing;

	for (size_t i = 0; i < drawing->count; i++)
		bounds_add_shape(&drawing->bounds, drawing->shapes[i]);
	struct point size = point_less(drawing->bounds.high, drawing->bounds.low);
	double largest = scale_to_fit(size, pair(pic, VARIABLE_MAXPSWID, VARIABLE_MAXPSHT));

	drawing->scale = scale_to_fit(size, wanted);
	if (drawing->scale == 0)
		drawing->scale =
			fmin(1 / pic_value(pic, VARIABLE_SCALE), largest > 0 ? largest : INFINITY);
	size = drawing_size(drawing);
	if (!(size.x <= INCHES_MAX && size.y <= INCHES_MAX))
		pic_fail(pic, "past the limit of %d inches for a picture's side", INCHES_MAX);
}

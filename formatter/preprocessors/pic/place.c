/* Places: the objects that labels and ordinals name, and their corners. */
#include "formatter/preprocessors/pic/parse.h"

bool starts_place(const struct pic *pic)
{
	int kind = pic->token.kind;

	return kind == TOKEN_LABEL || kind == WORD_HERE || kind == WORD_LAST ||
	       kind == TOKEN_ORDINAL || kind == '`' || kind == TOKEN_CORNER;
}

struct point shape_origin(const struct shape *shape)
{
	if (shape->kind == SHAPE_MOVE)
		return shape_end(shape);
	return shape->kind > SHAPE_ARC && shape->kind != SHAPE_POLYGON ? shape_start(shape)
								       : shape->centre;
}

static struct point compass_point(const struct shape *shape, enum corner corner)
{
	static const struct point ways[] = {{1, 0},  {1, 1},   {0, 1},  {-1, 1},
					    {-1, 0}, {-1, -1}, {0, -1}, {1, -1}};
	struct point way = ways[corner];
	struct point centre = shape->centre;
	struct point half = point_times(shape->size, 0.5);
	bool diagonal = corner % 2;

	if (shape->kind == SHAPE_POLYGON) {
		struct bounds bounds = {0};

		bounds_add_shape(&bounds, shape);
		centre = point_between(bounds.low, bounds.high, 0.5);
		half = point_less(bounds.high, centre);
	} else if (shape->kind > SHAPE_ARC) {
		/* A line's compass point is whichever of its ends lies further that way. */
		struct point run = point_less(shape_end(shape), shape_start(shape));

		if (diagonal)
			return shape_origin(shape);
		return run.x * way.x + run.y * way.y > 0 ? shape_end(shape) : shape_start(shape);
	} else if (diagonal && shape->kind == SHAPE_BOX) {
		double inset = shape->radius * (1 - M_SQRT1_2);

		half = point_less(half, (struct point){inset, inset});
	} else if (diagonal && shape->kind != SHAPE_TEXT && shape->kind != SHAPE_BLOCK) {
		half = point_times(half, M_SQRT1_2);
	}
	return point_add(centre, (struct point){half.x * way.x, half.y * way.y});
}

struct point part_position(struct pic *pic, const struct shape *shape, struct part part)
{
	pic_spend(pic, shape->kind == SHAPE_POLYGON ? shape->point_count : 0);
	/* A move has no parts: each is where it ends. */
	if (shape->kind == SHAPE_MOVE)
		return shape_end(shape);
	if (part.corner < CORNER_CENTRE)
		return compass_point(shape, part.corner);
	if (part.corner == CORNER_CENTRE)
		return shape->centre;
	if (part.corner <= CORNER_END)
		return part.corner == CORNER_START ? shape_start(shape) : shape_end(shape);
	if (part.number < 1 || part.number > (double)shape->point_count)
		pic_fail(pic, "the object has no vertex %g", part.number);
	size_t index = (size_t)part.number - 1;

	return point_between(shape->points[index], shape->points[(index + 1) % shape->point_count],
			     part.corner == CORNER_VERTEX ? 0 : 0.5);
}

struct part parse_part(struct pic *pic)
{
	struct part part = {(enum corner)pic->token.detail, 0};

	token_next(pic);
	if (part.corner >= CORNER_VERTEX) {
		pic_nest(pic);
		part.number = parse_primary(pic).point.x;
		pic->nesting--;
	}
	return part;
}

static enum shape_kind parse_kind(struct pic *pic)
{
	enum shape_kind kind = (enum shape_kind)pic->token.detail;

	if (token_take(pic, TOKEN_STRING))
		return SHAPE_TEXT;
	if (token_take(pic, '[')) {
		token_expect(pic, ']', "']'");
		return SHAPE_BLOCK;
	}
	token_expect(pic, TOKEN_SHAPE, "a kind of object");
	return kind;
}

/* `2nd box`, `last box` or `2nd last box`. */
static struct object *parse_counted(struct pic *pic)
{
	double count = pic->token.kind == TOKEN_ORDINAL ? pic->token.number : 1;

	if (!token_take(pic, TOKEN_ORDINAL) && token_take(pic, '`')) {
		count = parse_number(pic);
		token_expect(pic, TOKEN_TH, "'th");
	}
	bool from_last = token_take(pic, WORD_LAST);
	const char *noun = pic->token.symbol ? pic->token.symbol->name : "such object";
	const struct object_list *list = &pic->scope->kinds[parse_kind(pic)];

	if (count < 1 || count >= (double)list->count + 1)
		pic_fail(pic, "there is no %s number %g%s", noun, count,
			 from_last ? " from the last" : "");
	return list->objects[from_last ? list->count - (size_t)count : (size_t)count - 1];
}

static struct object *parse_label(struct pic *pic)
{
	const char *name = pic->token.symbol->name;
	struct object *object = NULL;

	for (const struct scope *scope = pic->scope; scope && !object; scope = scope->outer) {
		pic_spend(pic, strlen(name));
		object = table_get(&scope->labels, name, strlen(name));
	}
	if (!object && !(object = table_get(&pic->old_labels, name, strlen(name))))
		pic_fail(pic, "there is no place '%s'", name);
	token_next(pic);
	return object;
}

struct object *parse_members(struct pic *pic, struct object *object)
{
	while (token_take(pic, '.')) {
		if (pic->token.kind != TOKEN_LABEL)
			token_unexpected(pic, "a label");
		const char *name = pic->token.symbol->name;

		if (!object->inside ||
		    !(object = table_get(&object->inside->labels, name, strlen(name))))
			pic_fail(pic, "the object has no place '%s' within it", name);
		token_next(pic);
	}
	return object;
}

static struct value parse_measure(struct pic *pic, struct point point, const struct shape *shape)
{
	const double measures[] = {point.x, point.y, shape->size.x, shape->size.y, shape->radius};
	double measure = measures[pic->token.detail];

	token_next(pic);
	return (struct value){false, {measure, measure}, NULL};
}

struct value parse_place(struct pic *pic)
{
	struct object here = {.shape = {.kind = SHAPE_POINT, .centre = pic->here}};
	struct object *object = &here;
	struct part part = {0};
	bool has_part = pic->token.kind == TOKEN_CORNER;

	if (has_part) {
		part = parse_part(pic);
		token_take(pic, WORD_OF);
	}
	if (!token_take(pic, WORD_HERE))
		object = parse_members(pic, pic->token.kind == TOKEN_LABEL ? parse_label(pic)
									   : parse_counted(pic));
	/* In `top of A.sw` the corner is already a point, so that `top` adds nothing. */
	if (pic->token.kind == TOKEN_CORNER) {
		part = parse_part(pic);
		has_part = true;
	}
	struct point point =
		has_part ? part_position(pic, &object->shape, part) : shape_origin(&object->shape);

	if (pic->token.kind == TOKEN_MEASURE)
		return parse_measure(pic, point, &object->shape);
	return (struct value){true, point, has_part || object == &here ? NULL : object};
}

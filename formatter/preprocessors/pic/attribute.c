/* Reads the statement for an object into a description. */
#include "formatter/preprocessors/pic/layout.h"

static struct given_number parse_given(struct pic *pic)
{
	return (struct given_number){true, parse_number(pic)};
}

static double parse_optional(struct pic *pic, double otherwise)
{
	return starts_expression(pic) ? parse_number(pic) : otherwise;
}

static void add_label(struct pic *pic, struct shape *shape, const char *text, struct place place)
{
	shape->labels = pic_extend(pic, shape->labels, shape->label_count, sizeof *shape->labels);
	shape->labels[shape->label_count++] = (struct label){.text = text, .place = place};
}

static void add_step(struct pic *pic, struct description *d, struct step step)
{
	d->steps = pic_extend(pic, d->steps, d->step_count, sizeof *d->steps);
	d->steps[d->step_count++] = step;
	d->step_open = true;
}

static void add_stride(struct pic *pic, struct description *d, double length)
{
	if (!d->step_open)
		add_step(pic, d, (struct step){0});
	struct step *step = &d->steps[d->step_count - 1];

	step->to = point_add(step->to, layout_stride(d->direction, length));
}

static void parse_with(struct pic *pic, struct description *d)
{
	const struct token *token = &pic->token;
	int named = token->symbol && !token->symbol->has_value
			    ? token_corner_named(token->symbol->name)
			    : -1;

	if (token->kind == '.') {
		d->member = parse_members(pic, &d->object);
	} else if (named >= 0) {
		pic->token.kind = TOKEN_CORNER;
		pic->token.detail = named;
	} else if (token->kind != TOKEN_CORNER) {
		d->anchor = (struct given_point){true, parse_position(pic).point};
	}
	d->has_part = token->kind == TOKEN_CORNER;
	if (d->has_part)
		d->part = parse_part(pic);
}

/* Each of the next three takes an attribute whose first token, `word`, has just been passed. */
static bool take_course(struct pic *pic, struct description *d, const struct token *word)
{
	switch (word->kind) {
	case TOKEN_DIRECTION:
		d->direction = (enum direction)word->detail;
		add_stride(pic, d,
			   parse_optional(pic, layout_default_length(pic, d->object.shape.kind,
								     d->direction)));
		return true;
	case WORD_TO:
		add_step(pic, d, (struct step){true, parse_position(pic).point});
		return true;
	case WORD_BY:
		add_stride(pic, d, 0);
		d->steps[d->step_count - 1].to =
			point_add(d->steps[d->step_count - 1].to, parse_position(pic).point);
		return true;
	case WORD_THEN:
		if (!d->step_count)
			add_stride(pic, d,
				   layout_default_length(pic, d->object.shape.kind, d->direction));
		d->step_open = false;
		return true;
	case WORD_FROM:
		d->from = (struct given_point){true, parse_position(pic).point};
		return true;
	case WORD_AT:
		d->at = (struct given_point){true, parse_position(pic).point};
		return true;
	case WORD_WITH:
		parse_with(pic, d);
		return true;
	case WORD_CHOP:
		d->chops[1] = (struct given_number){
			true, parse_optional(pic, pic_value(pic, VARIABLE_CIRCLERAD))};
		if (!d->chops[0].given)
			d->chops[0] = d->chops[1];
		return true;
	case WORD_TURN:
		d->object.shape.clockwise = word->detail;
		return true;
	default:
		return false;
	}
}

static bool take_size(struct pic *pic, struct description *d, const struct token *word)
{
	switch (word->kind) {
	case WORD_WIDTH:
		d->width = parse_given(pic);
		return true;
	case WORD_HEIGHT:
		d->height = parse_given(pic);
		return true;
	case WORD_RADIUS:
		d->radius = parse_given(pic);
		return true;
	case WORD_DIAMETER:
		d->radius = (struct given_number){true, parse_number(pic) / 2};
		return true;
	case WORD_XSLANTED:
		d->object.shape.slant.x = parse_number(pic);
		return true;
	case WORD_YSLANTED:
		d->object.shape.slant.y = parse_number(pic);
		return true;
	case WORD_SAME:
		d->same = true;
		return true;
	default:
		return false;
	}
}

static const char *parse_colour(struct pic *pic)
{
	const struct symbol *bare = starts_string(pic) ? NULL : pic->token.symbol;

	if (bare)
		token_next(pic);
	return bare ? bare->name : parse_string(pic);
}

static bool take_style(struct pic *pic, struct shape *shape, const struct token *word)
{
	struct style *style = &shape->style;
	const char *colour;

	switch (word->kind) {
	case TOKEN_STROKE:
		if (style->stroke != STROKE_NONE)
			style->stroke = (enum stroke)word->detail;
		if (word->detail == STROKE_DASHED || word->detail == STROKE_DOTTED)
			style->dash = parse_optional(pic, style->dash);
		return true;
	case TOKEN_HEADS:
		style->heads[0] |= word->detail & 1;
		style->heads[1] |= word->detail >> 1;
		return true;
	case TOKEN_COLOUR:
		colour = parse_colour(pic);
		style->outline = word->detail & 1 ? colour : style->outline;
		style->shade = word->detail & 2 ? colour : style->shade;
		return true;
	case WORD_FILL:
		style->grey = parse_optional(pic, pic_value(pic, VARIABLE_FILLVAL));
		return true;
	case WORD_THICKNESS:
		style->thickness = fmin(parse_number(pic), INCHES_MAX);
		return true;
	case WORD_ALIGNED:
		style->aligned = true;
		return true;
	case TOKEN_SIDE:
		if (shape->label_count)
			shape->labels[shape->label_count - 1].side = word->detail;
		return true;
	case TOKEN_RISE:
		if (shape->label_count)
			shape->labels[shape->label_count - 1].rise = word->detail;
		return true;
	default:
		/* Bell Labs' pic has a word for what a label is anyway. */
		return word->symbol && token_corner_named(word->symbol->name) == CORNER_CENTRE;
	}
}

static void parse_attributes(struct pic *pic, struct description *d)
{
	for (;;) {
		struct token word = pic->token;

		if (starts_string(pic)) {
			add_label(pic, &d->object.shape, parse_string(pic), word.place);
		} else if (starts_expression(pic)) {
			add_stride(pic, d, parse_number(pic));
		} else if (word.kind == TOKEN_HEADS || (word.symbol && word.kind != TOKEN_SHAPE)) {
			token_next(pic);
			if (take_course(pic, d, &word) || take_size(pic, d, &word) ||
			    take_style(pic, &d->object.shape, &word))
				continue;
			pic->token.place = word.place;
			pic_fail(pic, "'%s' is not an attribute or a variable",
				 word.symbol ? word.symbol->name : "");
		} else {
			return;
		}
	}
}

static void parse_block(struct pic *pic, struct description *d)
{
	struct point here = pic->here;

	d->first_member = pic->drawing.count;
	pic_open_scope(pic);
	d->object.inside = pic->scope;
	pic->here = (struct point){0};
	parse_statements(pic, ']');
	pic_close_scope(pic);
	pic->here = here;
	pic->direction = d->direction;
	token_next(pic);
}

bool starts_object(const struct pic *pic)
{
	int kind = pic->token.kind;

	return kind == TOKEN_SHAPE || kind == '[' || kind == WORD_PLOT || starts_string(pic);
}

struct object *parse_object(struct pic *pic)
{
	struct description d = {.direction = pic->direction};
	struct shape *shape = &d.object.shape;
	struct place place = pic->token.place;

	shape->kind = SHAPE_TEXT;
	shape->style = (struct style){
		.dash = pic_value(pic, VARIABLE_DASHWID),
		.thickness = fmin(pic_value(pic, VARIABLE_LINETHICK), INCHES_MAX),
		.grey = -1,
		.solid_heads = pic_value(pic, VARIABLE_ARROWHEAD) != 0,
	};
	if (pic->token.kind == TOKEN_SHAPE) {
		shape->kind = (enum shape_kind)pic->token.detail;
		token_next(pic);
	} else if (token_take(pic, '[')) {
		shape->kind = SHAPE_BLOCK;
		parse_block(pic, &d);
	} else if (token_take(pic, WORD_PLOT)) {
		double number = parse_number(pic);
		const char *format = starts_string(pic) ? parse_string(pic) : "%g";

		add_label(pic, shape, format_numbers(pic, format, &number, 1), place);
	}
	parse_attributes(pic, &d);
	return layout_object(pic, &d);
}

/* The `D` commands of the intermediate output, and its colours. */
#include "common/parser/private.h"

enum { SHADE_BLACK = 1000 };

void parser_take_colour(struct parser *parser, struct colour *colour)
{
	static const char letters[] = COLOUR_LETTERS;
	struct colour taken = {0};

	parser_skip_blanks(parser);
	const char *letter = memchr(letters, *parser->cursor, sizeof letters - 1);

	if (!letter) {
		parser_fault(parser, "a colour's scheme must be c, d, g, k or r");
		return;
	}
	parser->cursor++;
	taken.scheme = (enum colour_scheme)(letter - letters);
	for (int i = 0; i < colour_component_count(taken.scheme); i++) {
		int32_t component;

		if (!parser_number(parser, colour == &parser->state.fill ? "DF" : "m", &component))
			return;
		if (component < 0 || component > COLOUR_FULL + 1) {
			parser_fault(parser, "a colour's components must be from 0 to 65536");
			return;
		}
		taken.components[i] = (uint16_t)(component > COLOUR_FULL ? COLOUR_FULL : component);
	}
	if (colour == &parser->state.stroke && !colour_equal(colour, &taken))
		parser_flush(parser);
	*colour = taken;
}

/*
 * Reads numbers for as long as there are any: a classic formatter adds the character to draw with.
 */
static bool read_arguments(struct parser *parser, const char *command)
{
	for (parser->argument_count = 0; parser_has_number(parser); parser->argument_count++) {
		if (parser->argument_count == PARSER_ARGUMENTS_MAX) {
			parser_past_limit(parser, "numbers in a drawing", PARSER_ARGUMENTS_MAX);
			return false;
		}
		RESERVE(parser->arguments, parser->argument_capacity, parser->argument_count + 1);
		if (!parser_number(parser, command, &parser->arguments[parser->argument_count]))
			return false;
	}
	return true;
}

static void move_past(struct parser *parser, const struct drawing *drawing)
{
	struct parser_state *state = &parser->state;
	size_t count = drawing->kind == 'e' || drawing->kind == 'E' ? 1 : drawing->count;

	for (size_t i = 0; i < count; i++) {
		int32_t *position = i % 2 ? &state->v : &state->h;

		*position = parser_clamp((int64_t)*position + drawing->arguments[i]);
	}
}

static void set_shade(struct parser *parser, int32_t shade)
{
	struct parser_state *state = &parser->state;

	if (shade < 0 || shade > SHADE_BLACK) {
		state->fill = state->stroke;
		return;
	}
	state->fill = (struct colour){
		COLOUR_GREY, {(uint16_t)((SHADE_BLACK - shade) * COLOUR_FULL / SHADE_BLACK)}};
}

/* How many of the `given` numbers a command takes; more than that if they are too few. */
static size_t arguments_taken(char kind, size_t given)
{
	if (strchr("cCft", kind))
		return 1;
	if (strchr("leE", kind))
		return 2;
	if (kind == 'a')
		return 4;
	return given ? given + given % 2 : 2;
}

static void take_known(struct parser *parser, char kind)
{
	const char command[] = {'D', kind, '\0'};

	if (!read_arguments(parser, command))
		return;
	struct drawing drawing = {kind, parser->arguments,
				  arguments_taken(kind, parser->argument_count)};

	if (drawing.count > parser->argument_count) {
		parser_fault(parser, "'%s' lacks a number", command);
		return;
	}
	if (kind == 'f') {
		set_shade(parser, drawing.arguments[0]);
		return;
	}
	if (kind == 't')
		parser->state.thickness = drawing.arguments[0];
	else if (parser_needs_page(parser) && parser->handlers->draw)
		parser->handlers->draw(parser->context, &parser->state, &drawing);
	move_past(parser, &drawing);
}

/* GNU troff takes it that such a command moves by its numbers, as a spline does. */
static void take_unknown(struct parser *parser)
{
	const char *arguments = parser->cursor + 1;
	const char *text = parser_rest(parser);

	if (parser->stage == STAGE_PAGE && parser->handlers->draw_unknown)
		parser->handlers->draw_unknown(parser->context, &parser->state, text);
	parser->cursor = arguments;
	if (!parser->state.device->classic && read_arguments(parser, "D"))
		move_past(parser,
			  &(struct drawing){'~', parser->arguments, parser->argument_count});
}

void parser_take_drawing(struct parser *parser)
{
	parser_skip_blanks(parser);
	char kind = *parser->cursor;

	parser_flush(parser);
	if (kind == '\n') {
		parser_fault(parser, "'D' lacks a letter");
	} else if (kind == 'F') {
		parser->cursor++;
		parser_take_colour(parser, &parser->state.fill);
	} else if (kind && strchr("acCeEflpPt~", kind)) {
		parser->cursor++;
		take_known(parser, kind);
	} else {
		take_unknown(parser);
	}
	parser_skip_line(parser);
}

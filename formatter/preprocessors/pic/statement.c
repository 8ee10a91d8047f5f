/* Statements, which are run as they are read. */
#include "formatter/preprocessors/pic/parse.h"

#include <stdlib.h>

static void parse_statement(struct pic *pic);

/* After a statement that ends in a body, no token has been read; this stands in for one. */
static void end_statement(struct pic *pic)
{
	pic->token.kind = TOKEN_SEPARATOR;
}

static void require(struct pic *pic, int kind, const char *wanted)
{
	if (pic->token.kind != kind)
		token_unexpected(pic, wanted);
}

static void parse_definition(struct pic *pic)
{
	bool defines = pic->token.kind == WORD_DEFINE;
	struct symbol *symbol = token_read_name(pic);

	if (!symbol)
		pic_fail(pic, "expected the name of a macro");
	const char *body = defines ? input_read_body(pic).text : NULL;

	free(symbol->macro);
	/* A macro may stand for part of a statement, so it does not keep the body's newline. */
	symbol->macro = body ? string_copy_part(body, strlen(body) - 1) : NULL;
	end_statement(pic);
}

static void parse_for(struct pic *pic)
{
	struct loop loop = {.step = 1};

	token_next(pic);
	loop.variable = pic->token.symbol;
	token_expect(pic, TOKEN_VARIABLE, "a variable");
	if (!token_take(pic, WORD_FROM))
		token_expect(pic, '=', "'='");
	double first = parse_number(pic);

	token_expect(pic, WORD_TO, "'to'");
	loop.last = parse_number(pic);
	if (token_take(pic, WORD_BY)) {
		loop.multiplies = token_take(pic, '*');
		if (!loop.multiplies)
			token_take(pic, '+');
		loop.step = parse_number(pic);
	}
	require(pic, WORD_DO, "'do'");
	if (loop.multiplies ? loop.step <= 0 || loop.step == 1 : loop.step == 0)
		pic_fail(pic, "a loop with this step would never end");
	pic_assign(pic, loop.variable, first);
	input_push_loop(pic, input_read_body(pic), loop);
	end_statement(pic);
}

static void parse_if(struct pic *pic)
{
	token_next(pic);
	bool holds = parse_number(pic) != 0;

	require(pic, WORD_THEN, "'then'");
	struct body body = input_read_body(pic);
	struct body otherwise =
		token_word_follows(pic, "else", true) ? input_read_body(pic) : (struct body){0};

	if (!holds)
		body = otherwise;
	if (body.text)
		input_push(pic, FRAME_BODY, body.text, body.place);
	end_statement(pic);
}

/* What follows `thru`: a macro's name, or a body, which a letter too may delimit. */
static struct body parse_thru_body(struct pic *pic)
{
	struct frame *frame = input_frame(pic);
	const char *start = frame->next;
	const struct symbol *symbol = token_read_name(pic);

	if (!symbol || !symbol->macro) {
		frame->next = start;
		return input_read_body(pic);
	}
	size_t length = strlen(symbol->macro);
	char *text = pic_copy(pic, symbol->macro, length + 1);

	text[length] = '\n';
	return (struct body){text, pic->token.place};
}

static void parse_copy(struct pic *pic)
{
	token_next(pic);
	const char *name = pic->token.kind == WORD_THRU ? NULL : parse_string(pic);

	if (pic->token.kind != WORD_THRU) {
		require(pic, TOKEN_SEPARATOR, "'thru' or the end of the statement");
		input_push_file(pic, name);
		return;
	}
	struct body body = parse_thru_body(pic);

	token_next(pic);
	const char *until = token_take(pic, WORD_UNTIL) ? parse_string(pic) : NULL;

	require(pic, TOKEN_SEPARATOR, "'until' or the end of the statement");
	input_push_thru(pic, body, name, until);
}

static void parse_shell(struct pic *pic)
{
	const char *command = input_read_body(pic).text;

	if (!pic->unsafe || pic->filter.untrusted)
		diag_error(pic->token.place,
			   "'sh' runs a command only under -U, and never under --untrusted");
	else if (code_flush(&pic->filter.code), system(command) < 0) /* NOLINT(cert-env33-c) */
		pic_fail(pic, "cannot run a shell");
	end_statement(pic);
}

/* The arguments of `print` or `command`, joined. */
static const char *parse_message(struct pic *pic)
{
	const char **pieces = NULL;
	size_t count = 0;

	token_next(pic);
	do {
		pieces = pic_extend(pic, pieces, count, sizeof *pieces);
		if (starts_string(pic)) {
			pieces[count++] = parse_string(pic);
			continue;
		}
		struct value value = parse_either(pic);

		pieces[count++] = format_numbers(pic, value.is_position ? "%g, %g" : "%g",
						 (double[]){value.point.x, value.point.y}, 2);
	} while (starts_string(pic) || starts_expression(pic) || pic->token.kind == TOKEN_VARIABLE);
	pic->scratch.length = 0;
	for (size_t i = 0; i < count; i++)
		buffer_add_string(&pic->scratch, pieces[i]);
	return pic_copy(pic, buffer_string(&pic->scratch), pic->scratch.length);
}

static void parse_print(struct pic *pic)
{
	const char *text = parse_message(pic);

	diag_print(text, strlen(text));
	diag_print("\n", 1);
}

static void parse_command(struct pic *pic)
{
	struct label *label = pic_allocate(pic, sizeof *label);

	label->place = pic->token.place;
	if (pic->token.kind == WORD_COMMAND) {
		label->text = parse_message(pic);
	} else {
		label->text = pic_copy(pic, pic->token.text.bytes, pic->token.text.length);
		end_statement(pic);
	}
	pic_add(pic, &(struct object){
			     .shape = {.kind = SHAPE_COMMAND, .labels = label, .label_count = 1}});
}

static void parse_reset(struct pic *pic)
{
	token_next(pic);
	if (pic->token.kind != TOKEN_VARIABLE)
		pic_reset(pic, NULL);
	while (pic->token.kind == TOKEN_VARIABLE) {
		pic_reset(pic, pic->token.symbol);
		token_next(pic);
		token_take(pic, ',');
	}
}

static void parse_figure_name(struct pic *pic)
{
	token_next(pic);
	token_expect(pic, '=', "'='");
	if (!pic->token.symbol)
		token_unexpected(pic, "a name");
	pic->figure_name = pic->token.symbol->name;
	token_next(pic);
}

static void parse_assignment(struct pic *pic)
{
	struct symbol *symbol = pic->token.symbol;

	token_next(pic);
	if (token_take(pic, '=')) {
		pic_assign(pic, symbol, parse_number(pic));
		return;
	}
	if (!token_take(pic, TOKEN_ASSIGN_OUTER))
		pic_fail(pic, "'%s' is not an object, a command or a macro", symbol->name);
	if (!symbol->has_value)
		pic_fail(pic, "there is no variable '%s'", symbol->name);
	symbol->value = parse_number(pic);
}

static void parse_group(struct pic *pic)
{
	struct point here = pic->here;
	enum direction direction = pic->direction;

	token_next(pic);
	parse_statements(pic, '}');
	pic->here = here;
	pic->direction = direction;
	end_statement(pic);
}

/* Returns the object that the label names. One label may stand before another. */
static struct object *parse_label(struct pic *pic)
{
	const char *name = pic->token.symbol->name;
	struct value value = {true, pic->here, NULL};

	pic_nest(pic);
	token_next(pic);
	if (!token_take(pic, ':'))
		pic_fail(pic, "'%s' is not a macro, and has no ':' to make it a label", name);
	while (token_take(pic, TOKEN_SEPARATOR))
		continue;
	if (starts_object(pic))
		value.object = parse_object(pic);
	else if (pic->token.kind == TOKEN_LABEL && token_colon_follows(pic))
		value.object = parse_label(pic);
	else if (starts_expression(pic))
		value = parse_position(pic);
	else
		parse_statement(pic);
	if (!value.object)
		value.object = pic_add(pic, &(struct object){.shape = {.kind = SHAPE_POINT,
								       .centre = value.point}});
	table_enter(&pic->scope->labels, name, strlen(name))->value = value.object;
	pic->nesting--;
	return value.object;
}

static void parse_labelled(struct pic *pic)
{
	parse_label(pic);
}

static void parse_direction(struct pic *pic)
{
	pic->direction = (enum direction)pic->token.detail;
	token_next(pic);
}

static void parse_calculation(struct pic *pic)
{
	parse_number(pic);
}

static const struct {
	int kind;
	void (*parse)(struct pic *pic);
} statements[] = {
	{TOKEN_VARIABLE, parse_assignment},
	{TOKEN_LABEL, parse_labelled},
	{TOKEN_DIRECTION, parse_direction},
	{'{', parse_group},
	{TOKEN_COMMAND, parse_command},
	{WORD_COMMAND, parse_command},
	{WORD_IF, parse_if},
	{WORD_FOR, parse_for},
	{WORD_DEFINE, parse_definition},
	{WORD_UNDEF, parse_definition},
	{WORD_COPY, parse_copy},
	{WORD_SH, parse_shell},
	{WORD_PRINT, parse_print},
	{WORD_RESET, parse_reset},
	{WORD_FIGNAME, parse_figure_name},
	{TOKEN_FUNCTION, parse_calculation},
};

static void parse_statement(struct pic *pic)
{
	for (size_t i = 0; i < COUNT_OF(statements); i++) {
		if (pic->token.kind == statements[i].kind) {
			statements[i].parse(pic);
			return;
		}
	}
	if (!starts_object(pic))
		token_unexpected(pic, "an object or a command");
	parse_object(pic);
}

void parse_statements(struct pic *pic, int closer)
{
	struct place start = pic->token.place;

	pic_nest(pic);
	while (pic->token.kind != closer) {
		if (token_take(pic, TOKEN_SEPARATOR))
			continue;
		if (pic->token.kind == TOKEN_END) {
			pic->token.place = start;
			pic_fail(pic, "the bracket that opens here has no '%c'", closer);
		}
		bool is_request = pic->token.kind == TOKEN_COMMAND;

		parse_statement(pic);
		if (pic->token.kind != closer && pic->token.kind != '{' &&
		    pic->token.kind != TOKEN_END)
			require(pic, TOKEN_SEPARATOR, "the end of the statement");
		pic->began |= !is_request;
	}
	pic->nesting--;
}

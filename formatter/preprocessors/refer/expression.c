#include "formatter/preprocessors/refer/expression.h"

#include "common/base/memory.h"
#include "formatter/preprocessors/refer/budget.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

struct parser {
	const char *next;
	const char *expected; /* what was missing at the first fault, or NULL */
	const char *fault;
};

static char peek(struct parser *parser)
{
	parser->next += strspn(parser->next, " \t");
	return (char)(parser->expected ? '\0' : *parser->next);
}

static bool take(struct parser *parser, char c)
{
	bool found = peek(parser) == c;

	parser->next += found;
	return found;
}

static void require(struct parser *parser, bool found, const char *expected)
{
	if (!found && !parser->expected) {
		parser->expected = expected;
		parser->fault = parser->next;
	}
}

/* Takes one of `letters`. */
static char take_letter(struct parser *parser, const char *letters, const char *expected)
{
	char c = peek(parser);

	require(parser, c && strchr(letters, c) && take(parser, c), expected);
	return c;
}

static long take_number(struct parser *parser)
{
	enum { NUMBER_MAX = 99999999 };
	long number = 0;

	require(parser, isdigit((unsigned char)peek(parser)), "a number");
	while (isdigit((unsigned char)*parser->next) && number <= NUMBER_MAX)
		number = number * 10 + (*parser->next++ - '0');
	require(parser, number <= NUMBER_MAX, "a smaller number");
	return number;
}

static struct expression *node(enum operation operation, struct expression *first,
			       struct expression *second)
{
	return memory_copy(&(struct expression){operation, .operands = {first, second}},
			   sizeof(struct expression));
}

static struct expression *parse_choice(struct parser *parser);

static struct expression *parse_serial(struct parser *parser)
{
	struct expression *serial = node(OP_SERIAL, NULL, NULL);

	if (isdigit((unsigned char)peek(parser))) {
		serial->letter = '0';
		serial->width = (int)strspn(parser->next, "0123456789");
		serial->number = take_number(parser);
	} else {
		serial->letter = take_letter(parser, "aAiI", "a number, a, A, i or I");
	}
	return serial;
}

static bool starts_primary(char c)
{
	return isalpha((unsigned char)c) || (c && strchr("@%'(<", c));
}

static struct expression *parse_primary(struct parser *parser)
{
	char c = peek(parser);
	struct expression *result;

	require(parser, starts_primary(c), "a field's name");
	if (!starts_primary(c))
		return NULL;
	parser->next++;
	if (c == '%')
		return parse_serial(parser);
	if (c == '@')
		return node(OP_AUTHORS, NULL, NULL);
	if (c == '(' || c == '<') {
		result = parse_choice(parser);
		require(parser, take(parser, c == '(' ? ')' : '>'), c == '(' ? "')'" : "'>'");
		return c == '(' ? result : node(OP_SEPARATOR, result, NULL);
	}
	result = node(c == '\'' ? OP_LITERAL : OP_FIELD, NULL, NULL);
	if (c == '\'') {
		result->text = string_copy_part(parser->next, strcspn(parser->next, "'"));
		parser->next += strlen(result->text);
		require(parser, take(parser, '\''), "a closing quote");
	} else {
		result->letter = c;
		result->number = isdigit((unsigned char)peek(parser)) ? take_number(parser) : 1;
	}
	return result;
}

static struct expression *parse_modified(struct parser *parser)
{
	struct expression *result = parse_primary(parser);

	for (char c; (c = peek(parser)) && strchr("*+-.", c);) {
		parser->next++;
		result = node(c == '*'   ? OP_IF_SHARED
			      : c == '.' ? OP_MODIFY
					 : OP_LETTERS,
			      result, NULL);
		if (c == '+' || c == '-')
			result->number = c == '+' ? take_number(parser) : -take_number(parser);
		if (c == '.')
			result->letter = take_letter(parser, "lucrayn+-", "l, u, c, r, a, y or n");
		if (result->letter == '+' || result->letter == '-')
			take_letter(parser, "y", "y");
	}
	return result;
}

static struct expression *parse_sequence(struct parser *parser)
{
	struct expression *result = NULL;

	while (starts_primary(peek(parser))) {
		struct expression *next = parse_modified(parser);

		while (take(parser, '~'))
			next = node(OP_REPLACE_HYPHEN, next, parse_modified(parser));
		result = result ? node(OP_JOIN, result, next) : next;
	}
	return result;
}

static struct expression *parse_choice(struct parser *parser)
{
	struct expression *result = parse_sequence(parser);

	for (char c; (c = peek(parser)) == '|' || c == '&';) {
		parser->next++;
		result = node(c == '|' ? OP_OR : OP_AND, result, parse_sequence(parser));
	}
	if (take(parser, '?')) {
		result = node(OP_CHOOSE, result, parse_choice(parser));
		require(parser, take(parser, ':'), "':'");
		result->operands[2] = parse_choice(parser);
	}
	return result;
}

struct expression *expression_parse(const char *text, struct place place)
{
	struct parser parser = {.next = text};

	if (strlen(text) > LABEL_EXPRESSION_MAX) {
		diag_error(place, "a label expression may have at most %d bytes",
			   LABEL_EXPRESSION_MAX);
		return NULL;
	}
	struct expression *result = node(OP_JOIN, parse_choice(&parser), NULL);

	require(&parser, !peek(&parser), "an operator");
	if (!parser.expected)
		return result;
	diag_error(place, "expected %s after '%.*s' in the label expression", parser.expected,
		   (int)(parser.fault - text), text);
	expression_free(result);
	return NULL;
}

bool expression_uses(const struct expression *expression, enum operation operation)
{
	for (size_t i = 0; expression && i < COUNT_OF(expression->operands); i++)
		if (expression_uses(expression->operands[i], operation))
			return true;
	return expression && expression->operation == operation;
}

void expression_free(struct expression *expression)
{
	if (!expression)
		return;
	for (size_t i = 0; i < COUNT_OF(expression->operands); i++)
		expression_free(expression->operands[i]);
	free(expression->text);
	free(expression);
}

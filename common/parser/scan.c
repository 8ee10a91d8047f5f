/* The arguments of the intermediate output's commands, and what happens when one is faulty. */
#include "common/parser/private.h"

void parser_skip_line(struct parser *parser)
{
	while (*parser->cursor != '\n')
		parser->cursor++;
}

void parser_fault(struct parser *parser, const char *format, ...)
{
	struct buffer text = {0};
	va_list arguments;

	va_start(arguments, format);
	buffer_vprintf(&text, format, arguments);
	va_end(arguments);
	if (!parser->stopped)
		diag_error(parser->state.place, "%s", buffer_string(&text));
	buffer_free(&text);
	parser_skip_line(parser);
	if (++parser->faults == PARSER_FAULTS_MAX) {
		diag_note(parser->state.place, "giving up after %d errors", PARSER_FAULTS_MAX);
		parser->stopped = true;
	}
}

void parser_past_limit(struct parser *parser, const char *what, long limit)
{
	if (!parser->stopped)
		diag_error(parser->state.place, "past the limit of %ld %s", limit, what);
	parser->stopped = true;
}

bool parser_number(struct parser *parser, const char *command, int32_t *number)
{
	if (!parser_has_number(parser)) {
		parser_fault(parser, "'%s' lacks a number", command);
		return false;
	}
	const char *cursor = parser->cursor;
	bool negative = *cursor == '-';
	int64_t value = 0;

	for (cursor += !parser_is_digit(*cursor); parser_is_digit(*cursor); cursor++) {
		value = value * 10 + (*cursor - '0');
		if (value > (int64_t)INT32_MAX + negative) {
			parser_fault(parser, "a number of '%s' is too large", command);
			return false;
		}
	}
	parser->cursor = cursor;
	*number = parser_clamp(negative ? -value : value);
	return true;
}

/* What follows the point of a size, in scaled points. */
static int64_t read_fraction(struct parser *parser)
{
	double fraction = 0;
	double digit_value = parser->state.device->sizescale;

	for (parser->cursor++; parser_is_digit(*parser->cursor); parser->cursor++) {
		digit_value /= 10;
		fraction += (*parser->cursor - '0') * digit_value;
	}
	return (int64_t)(fraction + 0.5);
}

bool parser_size(struct parser *parser, const char *command, int32_t *size)
{
	enum { HEIRLOOM_FRACTION_FOLLOWS = -23 };
	int32_t number;

	if (!parser_number(parser, command, &number))
		return false;
	int64_t scaled = (int64_t)number * parser->size_scale;

	if (number == HEIRLOOM_FRACTION_FOLLOWS) {
		if (!parser_number(parser, command, &number))
			return false;
		scaled = (int64_t)number * parser->state.device->sizescale;
		if (*parser->cursor == '.')
			scaled += read_fraction(parser);
	}
	if (scaled < 0) {
		parser_fault(parser, "the size of '%s' is negative", command);
		return false;
	}
	*size = parser_clamp(scaled);
	return true;
}

bool parser_needs_page(struct parser *parser)
{
	if (parser->stage != STAGE_PAGE)
		parser_fault(parser, "a mark comes before the first page ('p')");
	return parser->stage == STAGE_PAGE;
}

static const char *keep_word(struct parser *parser, const char *start, const char *end)
{
	parser->word.length = 0;
	buffer_add(&parser->word, start, (size_t)(end - start));
	return buffer_string(&parser->word);
}

const char *parser_word(struct parser *parser)
{
	parser_skip_blanks(parser);
	const char *start = parser->cursor;

	while (*parser->cursor != '\n' && !parser_is_blank(*parser->cursor))
		parser->cursor++;
	if (parser->cursor - start <= PARSER_NAME_MAX)
		return keep_word(parser, start, parser->cursor);
	parser_past_limit(parser, "bytes in a name", PARSER_NAME_MAX);
	return "";
}

const char *parser_rest(struct parser *parser)
{
	const char *start = parser->cursor;

	parser_skip_line(parser);
	bool has_return = parser->cursor > start && parser->cursor[-1] == '\r';

	return keep_word(parser, start, parser->cursor - has_return);
}

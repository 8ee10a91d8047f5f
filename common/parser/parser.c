/* The simple commands of the intermediate output: motions, glyphs, fonts, sizes and pages. */
#include "common/base/utf8.h"
#include "common/parser/private.h"

void parser_flush(struct parser *parser)
{
	struct glyph_run run = {parser->typeface, parser->run, parser->run_length};

	if (run.count && parser->handlers->glyphs)
		parser->handlers->glyphs(parser->context, &parser->state, &run);
	parser->run_length = 0;
}

void parser_end_page(struct parser *parser)
{
	if (parser->stage != STAGE_PAGE)
		return;
	parser_flush(parser);
	if (parser->handlers->end_page)
		parser->handlers->end_page(parser->context, &parser->state);
	parser->stage = STAGE_BODY;
	parser->typeface = NULL;
}

static void take_page(struct parser *parser)
{
	int32_t number;

	if (!parser_number(parser, "p", &number))
		return;
	parser_end_page(parser);
	if (parser->stopped)
		return;
	parser->stage = STAGE_PAGE;
	parser->state.page = number;
	parser->state.v = 0;
	parser->after_space = false;
	if (parser->handlers->begin_page)
		parser->handlers->begin_page(parser->context, &parser->state);
}

/* Makes parser->typeface ready for a glyph. */
static bool open_typeface(struct parser *parser)
{
	size_t position = (size_t)parser->position;

	if (!parser_needs_page(parser))
		return false;
	if (parser->position < 0) {
		parser_fault(parser, "a glyph comes before any font is selected ('f')");
		return false;
	}
	if (position >= parser->mounted_count || !parser->mounted[position]) {
		parser_fault(parser, "no font is mounted at position %zu", position);
		return false;
	}
	typeface_open(parser->mounted[position], parser->state.place);
	if (!parser->mounted[position]->font) {
		parser_skip_line(parser);
		return false;
	}
	parser->typeface = parser->mounted[position];
	return true;
}

static inline bool has_typeface(struct parser *parser)
{
	return parser->typeface || open_typeface(parser);
}

static inline void place(struct parser *parser, struct glyph *glyph)
{
	if (parser->run_length == PARSER_RUN_MAX)
		parser_flush(parser);
	parser->run[parser->run_length++] =
		(struct placed_glyph){glyph, parser->state.h, parser->after_space};
	parser->after_space = false;
}

static inline void move_right(struct parser *parser, int64_t distance)
{
	parser->state.h = parser_clamp(parser->state.h + distance);
}

/* Counts the glyphs that the typeface has gained since it had `known`. */
static void count_glyphs(struct parser *parser, size_t known)
{
	parser->glyph_count += parser->typeface->glyphs.count - known;
	if (parser->glyph_count > PARSER_GLYPHS_MAX) {
		parser_past_limit(parser, "different glyphs", PARSER_GLYPHS_MAX);
		parser_skip_line(parser);
	}
}

static struct glyph *look_up(struct parser *parser, const char *name, size_t length)
{
	size_t known = parser->typeface->glyphs.count;
	struct glyph *glyph = typeface_glyph_named(parser->typeface, name, length);

	count_glyphs(parser, known);
	return glyph;
}

/* A byte that is not UTF-8 is Latin-1, as GNU troff writes it. */
static struct glyph *read_any_character(struct parser *parser)
{
	size_t available = 1;
	uint32_t character;
	char name[UTF8_MAX];

	while (available < UTF8_MAX && parser->cursor[available] != '\n')
		available++;
	size_t length = utf8_decode(parser->cursor, available, &character);

	if (!length)
		character = (unsigned char)*parser->cursor;
	parser->cursor += length ? length : 1;
	return look_up(parser, name,
		       utf8_encode(character ? character : UNICODE_REPLACEMENT, name));
}

/* The glyph of an ASCII character that the typeface has met before; never that of white space. */
static inline struct glyph *known_glyph(const struct typeface *typeface, char character)
{
	unsigned char byte = (unsigned char)character;

	return byte < TYPEFACE_DIRECT ? typeface->direct[byte] : NULL;
}

/*
 * GNU's language allows blanks before the character of `c` and `ddc`, while a classic formatter
 * writes an unpaddable space as that very character. Its next command tells them apart.
 */
static bool character_is_space(struct parser *parser)
{
	if (!parser_is_blank(*parser->cursor))
		return false;
	parser_skip_blanks(parser);
	return *parser->cursor == '\n' || (parser->state.device->classic &&
					   strchr("0123456789cCDfhHnNpsvVwx", *parser->cursor));
}

static void take_character(struct parser *parser)
{
	if (character_is_space(parser))
		parser->after_space = true;
	else if (*parser->cursor == '\n')
		parser_fault(parser, "a character is missing at the end of the line");
	else if (has_typeface(parser))
		place(parser, read_any_character(parser));
}

/* The `ddc` form, whose first digit has been read. */
static void take_move_and_character(struct parser *parser, char tens)
{
	parser_skip_blanks(parser);
	if (!parser_is_digit(*parser->cursor)) {
		parser_fault(parser, "a motion before a character needs two digits");
		return;
	}
	move_right(parser, (tens - '0') * 10 + (*parser->cursor++ - '0'));
	take_character(parser);
}

/* The fast path of classic text: `ddc`, `c` and `w`, for as long as the glyphs are known. */
static void take_classic_text(struct parser *parser)
{
	const struct typeface *typeface = parser->typeface;
	const char *cursor = parser->cursor;
	size_t length = parser->run_length;
	int32_t h = parser->state.h;
	bool after_space = parser->after_space;
	struct glyph *glyph;

	if (!typeface || h > PARSER_DISTANCE_MAX - PARSER_RUN_MAX * 100)
		return;
	while (length < PARSER_RUN_MAX) {
		if (parser_is_digit(cursor[0]) && parser_is_digit(cursor[1]) &&
		    (glyph = known_glyph(typeface, cursor[2]))) {
			h += (cursor[0] - '0') * 10 + (cursor[1] - '0');
			cursor += 3;
		} else if (cursor[0] == 'w') {
			after_space = true;
			cursor++;
			continue;
		} else if (cursor[0] == 'c' && (glyph = known_glyph(typeface, cursor[1]))) {
			cursor += 2;
		} else {
			break;
		}
		parser->run[length++] = (struct placed_glyph){glyph, h, after_space};
		after_space = false;
	}
	parser->cursor = cursor;
	parser->run_length = length;
	parser->state.h = h;
	parser->after_space = after_space;
}

/* The number that may follow the word of `t` is alone on the rest of the line, unlike a `ddc`. */
static void skip_dummy_argument(struct parser *parser)
{
	const char *start = parser->cursor;

	if (*start == '\n' || !parser_has_number(parser))
		return;
	for (parser->cursor++; parser_is_digit(*parser->cursor);)
		parser->cursor++;
	if (*parser->cursor != '\n' && !parser_is_blank(*parser->cursor))
		parser->cursor = start;
}

static void take_word(struct parser *parser, int32_t tracking)
{
	parser_skip_blanks(parser);
	if (*parser->cursor == '\n') {
		parser_fault(parser, "a word is missing at the end of the line");
		return;
	}
	if (!has_typeface(parser))
		return;
	while (*parser->cursor != '\n' && !parser_is_blank(*parser->cursor)) {
		struct glyph *glyph = known_glyph(parser->typeface, *parser->cursor);

		if (glyph)
			parser->cursor++;
		else
			glyph = read_any_character(parser);
		place(parser, glyph);
		move_right(parser, (int64_t)glyph_width(glyph, parser->state.size) + tracking);
	}
	skip_dummy_argument(parser);
}

static void take_named_glyph(struct parser *parser)
{
	const char *name = parser_word(parser);

	if (!*name)
		parser_fault(parser, "'C' lacks a name");
	else if (has_typeface(parser))
		place(parser, look_up(parser, name, strlen(name)));
}

/* A negative number is a space for an HTML device, and shows nothing. */
static void take_numbered_glyph(struct parser *parser)
{
	int32_t index;

	if (!parser_number(parser, "N", &index) || index < 0 || !has_typeface(parser))
		return;
	size_t known = parser->typeface->glyphs.count;

	place(parser, typeface_glyph_numbered(parser->typeface, index));
	count_glyphs(parser, known);
}

static void take_font(struct parser *parser)
{
	int32_t position;

	if (!parser_number(parser, "f", &position) || position == parser->position)
		return;
	if (position < 0) {
		parser_fault(parser, "the position of 'f' is negative");
		return;
	}
	parser_flush(parser);
	parser->position = position;
	parser->typeface = NULL;
}

static void take_size(struct parser *parser)
{
	int32_t size;

	if (!parser_size(parser, "s", &size) || size == parser->state.size)
		return;
	parser_flush(parser);
	parser->state.size = size;
}

static void take_vertical_motion(struct parser *parser, const char *command, int64_t origin)
{
	int32_t distance;

	if (!parser_number(parser, command, &distance) || origin + distance == parser->state.v)
		return;
	parser_flush(parser);
	parser->state.v = parser_clamp(origin + distance);
}

static void take_line_end(struct parser *parser)
{
	int32_t ignored;

	for (int i = 0; i < 2; i++) {
		if (!parser_number(parser, "n", &ignored))
			return;
	}
	parser_flush(parser);
	if (parser->handlers->end_line && parser->stage == STAGE_PAGE)
		parser->handlers->end_line(parser->context, &parser->state);
}

/* A request that a macro has let out through `\!` costs no ink, and mom does it, so it is passed
 * over. */
static void take_unknown(struct parser *parser, char command)
{
	if (command == '.' || command == '\'') {
		parser_rest(parser);
	} else if (command > ' ' && command < 0x7F) {
		parser_fault(parser, "unknown command '%c'", command);
	} else {
		parser_fault(parser, "unknown command, byte 0x%02X", (unsigned char)command);
	}
}

static inline void take_body_command(struct parser *parser, char command)
{
	int32_t number;

	switch (command) {
	case 'c':
		take_character(parser);
		take_classic_text(parser);
		break;
	case 'C':
		take_named_glyph(parser);
		break;
	case 'D':
		parser_take_drawing(parser);
		break;
	case 'f':
		take_font(parser);
		break;
	case 'H':
		parser_number(parser, "H", &parser->state.h);
		break;
	case 'h':
		if (parser_number(parser, "h", &number))
			move_right(parser, number);
		break;
	case 'm':
		parser_take_colour(parser, &parser->state.stroke);
		break;
	case 'N':
		take_numbered_glyph(parser);
		break;
	case 'n':
		take_line_end(parser);
		break;
	case 'p':
		take_page(parser);
		break;
	case 's':
		take_size(parser);
		break;
	case 't':
		take_word(parser, 0);
		break;
	case 'u':
		if (parser_number(parser, "u", &number))
			take_word(parser, number);
		break;
	case 'V':
		take_vertical_motion(parser, "V", 0);
		break;
	case 'v':
		take_vertical_motion(parser, "v", parser->state.v);
		break;
	case 'w':
		parser->after_space = true;
		break;
	default:
		if (!parser_is_digit(command)) {
			take_unknown(parser, command);
			break;
		}
		take_move_and_character(parser, command);
		take_classic_text(parser);
	}
}

static void take_line(struct parser *parser)
{
	for (char command; (command = *parser->cursor++) != '\n';) {
		if (command == 'x')
			parser_take_control(parser);
		else if (command == '#' || parser->stopped)
			parser_skip_line(parser);
		else if (!parser_is_blank(command) &&
			 (parser->stage >= STAGE_BODY || parser_begin_body(parser)))
			take_body_command(parser, command);
	}
}

/* The digits at `*cursor`, which moves past them; or a number out of range if there are none. */
static inline int64_t read_distance(const char **cursor)
{
	const char *start = *cursor;
	int64_t distance = 0;

	while (parser_is_digit(**cursor) && distance <= PARSER_DISTANCE_MAX)
		distance = distance * 10 + (*(*cursor)++ - '0');
	return *cursor > start ? distance : INT32_MAX;
}

/*
 * The fast path of GNU's text: whole lines of one `t`, `h` or `H`, perhaps after a `w`, for as long
 * as the glyphs are known and measured and the position is on the right of the page's edge.
 */
static void take_word_lines(struct parser *parser, const char *end)
{
	const struct typeface *typeface = parser->typeface;
	const int32_t size = parser->state.size;
	struct placed_glyph *placed = parser->run + parser->run_length;
	bool after_space = parser->after_space;
	int64_t h = parser->state.h;
	struct glyph *glyph;

	for (const char *cursor = parser->cursor; cursor < end && h >= 0;) {
		after_space |= *cursor == 'w';
		cursor += *cursor == 'w';
		char command = *cursor++;

		if (command == 'h' || command == 'H')
			h = read_distance(&cursor) + (command == 'h' ? h : 0);
		else if (command != 't' || *cursor == '\n')
			return;
		for (; command == 't' && (glyph = known_glyph(typeface, *cursor)); cursor++) {
			if (glyph->width_size != size || placed == parser->run + PARSER_RUN_MAX ||
			    (uint64_t)h > PARSER_DISTANCE_MAX)
				return;
			*placed++ = (struct placed_glyph){glyph, (int32_t)h, after_space};
			after_space = false;
			h += glyph->width;
		}
		if (*cursor++ != '\n' || (uint64_t)h > PARSER_DISTANCE_MAX)
			return;
		parser->cursor = cursor;
		parser->run_length = (size_t)(placed - parser->run);
		parser->after_space = after_space;
		parser->state.h = (int32_t)h;
		parser->state.place.line += !parser->follows_document;
	}
}

void parser_take_lines(struct parser *parser, const char *lines, const char *end)
{
	for (parser->cursor = lines; parser->cursor < end && !parser->stopped;) {
		if (parser->control_waits)
			parser_continue_control(parser);
		take_line(parser);
		parser->state.place.line += !parser->follows_document;
		if (parser->typeface && !parser->control_waits && !parser->stopped)
			take_word_lines(parser, end);
	}
}

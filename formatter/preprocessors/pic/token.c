#include "formatter/preprocessors/library/syntax.h"
#include "formatter/preprocessors/pic/pic.h"

#include <ctype.h>
#include <stdlib.h>

struct word {
	const char *spellings; /* separated by single spaces */
	int kind, detail;
};

static const struct word words[] = {
	{"box", TOKEN_SHAPE, SHAPE_BOX},
	{"circle", TOKEN_SHAPE, SHAPE_CIRCLE},
	{"ellipse", TOKEN_SHAPE, SHAPE_ELLIPSE},
	{"arc", TOKEN_SHAPE, SHAPE_ARC},
	{"line", TOKEN_SHAPE, SHAPE_LINE},
	{"arrow", TOKEN_SHAPE, SHAPE_ARROW},
	{"spline", TOKEN_SHAPE, SHAPE_SPLINE},
	{"polygon", TOKEN_SHAPE, SHAPE_POLYGON},
	{"move", TOKEN_SHAPE, SHAPE_MOVE},
	{"right", TOKEN_DIRECTION, RIGHT},
	{"up", TOKEN_DIRECTION, UP},
	{"left", TOKEN_DIRECTION, LEFT},
	{"down", TOKEN_DIRECTION, DOWN},
	{"sin", TOKEN_FUNCTION, FUNCTION_SIN},
	{"cos", TOKEN_FUNCTION, FUNCTION_COS},
	{"log", TOKEN_FUNCTION, FUNCTION_LOG},
	{"exp", TOKEN_FUNCTION, FUNCTION_EXP},
	{"sqrt", TOKEN_FUNCTION, FUNCTION_SQRT},
	{"int", TOKEN_FUNCTION, FUNCTION_INT},
	{"rand", TOKEN_FUNCTION, FUNCTION_RAND},
	{"srand", TOKEN_FUNCTION, FUNCTION_SRAND},
	{"atan2", TOKEN_FUNCTION, FUNCTION_ATAN2},
	{"max", TOKEN_FUNCTION, FUNCTION_MAX},
	{"min", TOKEN_FUNCTION, FUNCTION_MIN},
	{"solid", TOKEN_STROKE, STROKE_SOLID},
	{"dashed dash", TOKEN_STROKE, STROKE_DASHED},
	{"dotted dot", TOKEN_STROKE, STROKE_DOTTED},
	{"invis invisible", TOKEN_STROKE, STROKE_NONE},
	{"ljust", TOKEN_SIDE, 1},
	{"rjust", TOKEN_SIDE, -1},
	{"above", TOKEN_RISE, 1},
	{"below", TOKEN_RISE, -1},
	{"outline outlined", TOKEN_COLOUR, 1},
	{"shaded", TOKEN_COLOUR, 2},
	{"color colored colour coloured", TOKEN_COLOUR, 3},
	{"cw", WORD_TURN, true},
	{"ccw", WORD_TURN, false},
	{"aligned", WORD_ALIGNED, 0},
	{"and", WORD_AND, 0},
	{"at", WORD_AT, 0},
	{"between", WORD_BETWEEN, 0},
	{"by", WORD_BY, 0},
	{"chop", WORD_CHOP, 0},
	{"command", WORD_COMMAND, 0},
	{"copy", WORD_COPY, 0},
	{"define", WORD_DEFINE, 0},
	{"diam diameter", WORD_DIAMETER, 0},
	{"do", WORD_DO, 0},
	{"figname", WORD_FIGNAME, 0},
	{"fill filled", WORD_FILL, 0},
	{"for", WORD_FOR, 0},
	{"from", WORD_FROM, 0},
	{"ht height", WORD_HEIGHT, 0},
	{"Here", WORD_HERE, 0},
	{"if", WORD_IF, 0},
	{"last", WORD_LAST, 0},
	{"of", WORD_OF, 0},
	{"plot", WORD_PLOT, 0},
	{"print", WORD_PRINT, 0},
	{"rad radius", WORD_RADIUS, 0},
	{"reset", WORD_RESET, 0},
	{"same", WORD_SAME, 0},
	{"sh", WORD_SH, 0},
	{"sprintf", WORD_SPRINTF, 0},
	{"the", WORD_THE, 0},
	{"then", WORD_THEN, 0},
	{"thick thickness", WORD_THICKNESS, 0},
	{"thru through", WORD_THRU, 0},
	{"to", WORD_TO, 0},
	{"undef", WORD_UNDEF, 0},
	{"until", WORD_UNTIL, 0},
	{"way", WORD_WAY, 0},
	{"wid width", WORD_WIDTH, 0},
	{"with", WORD_WITH, 0},
	{"xslanted", WORD_XSLANTED, 0},
	{"yslanted", WORD_YSLANTED, 0},
	{".e .east .r .right", TOKEN_CORNER, CORNER_E},
	{".w .west .l .left", TOKEN_CORNER, CORNER_W},
	{".n .north .t .top", TOKEN_CORNER, CORNER_N},
	{".s .south .b .bot .bottom", TOKEN_CORNER, CORNER_S},
	{".ne", TOKEN_CORNER, CORNER_NE},
	{".nw", TOKEN_CORNER, CORNER_NW},
	{".se", TOKEN_CORNER, CORNER_SE},
	{".sw", TOKEN_CORNER, CORNER_SW},
	{".c .center .centre", TOKEN_CORNER, CORNER_CENTRE},
	{".start", TOKEN_CORNER, CORNER_START},
	{".end", TOKEN_CORNER, CORNER_END},
	{".v .ver .vertex", TOKEN_CORNER, CORNER_VERTEX},
	{".mid .midpoint", TOKEN_CORNER, CORNER_MIDPOINT},
	{".x", TOKEN_MEASURE, MEASURE_X},
	{".y", TOKEN_MEASURE, MEASURE_Y},
	{".wid .width", TOKEN_MEASURE, MEASURE_WIDTH},
	{".ht .height", TOKEN_MEASURE, MEASURE_HEIGHT},
	{".rad .radius", TOKEN_MEASURE, MEASURE_RADIUS},
};

/* The longer of two that start alike comes first. */
static const struct word operators[] = {
	{"<->", TOKEN_HEADS, 3},       {"<-", TOKEN_HEADS, 1},   {"->", TOKEN_HEADS, 2},
	{":=", TOKEN_ASSIGN_OUTER, 0}, {"||", TOKEN_OR, 0},      {"&&", TOKEN_AND, 0},
	{"==", TOKEN_EQUAL, 0},        {"!=", TOKEN_UNEQUAL, 0}, {"<=", TOKEN_AT_MOST, 0},
	{">=", TOKEN_AT_LEAST, 0},     {"'th", TOKEN_TH, 0},
};

void token_enter_words(struct pic *pic)
{
	for (size_t i = 0; i < COUNT_OF(words); i++) {
		for (const char *name = words[i].spellings; *name; name += *name == ' ') {
			size_t length = strcspn(name, " ");
			struct symbol *symbol = pic_symbol(pic, name, length);

			symbol->kind = words[i].kind;
			symbol->detail = words[i].detail;
			name += length;
		}
	}
}

int token_corner_named(const char *word)
{
	static const struct {
		const char *name;
		enum corner corner;
	} corners[] = {
		{"top", CORNER_N},         {"north", CORNER_N},       {"bottom", CORNER_S},
		{"bot", CORNER_S},         {"south", CORNER_S},       {"left", CORNER_W},
		{"west", CORNER_W},        {"right", CORNER_E},       {"east", CORNER_E},
		{"center", CORNER_CENTRE}, {"centre", CORNER_CENTRE}, {"start", CORNER_START},
		{"end", CORNER_END},
	};

	for (size_t i = 0; i < COUNT_OF(corners); i++)
		if (strcmp(word, corners[i].name) == 0)
			return (int)corners[i].corner;
	return -1;
}

static bool starts_name(char byte)
{
	return isalpha((unsigned char)byte) || byte == '_' || (unsigned char)byte >= 0x80;
}

static bool continues_name(char byte)
{
	return starts_name(byte) || isdigit((unsigned char)byte);
}

static void skip_blanks(struct frame *frame)
{
	for (;; frame->next++) {
		if (frame->next[0] == '\\' && frame->next[1] == '\n') {
			frame->next++;
			frame->place.line += frame->kind != FRAME_MACRO;
		} else if (*frame->next != ' ' && *frame->next != '\t' && *frame->next != '\r') {
			return;
		}
	}
}

bool token_word_follows(struct pic *pic, const char *word, bool take)
{
	struct frame *frame = &pic->frames[pic->frame_count - 1];
	size_t length = strlen(word);

	skip_blanks(frame);
	if (strncmp(frame->next, word, length) != 0 || continues_name(frame->next[length]))
		return false;
	if (take)
		frame->next += length;
	return true;
}

bool token_colon_follows(struct pic *pic)
{
	struct frame *frame = &pic->frames[pic->frame_count - 1];

	skip_blanks(frame);
	return *frame->next == ':';
}

struct symbol *token_read_name(struct pic *pic)
{
	struct frame *frame = input_frame(pic);

	skip_blanks(frame);
	const char *start = frame->next;

	if (!starts_name(*start))
		return NULL;
	while (continues_name(*frame->next))
		frame->next++;
	return pic_symbol(pic, start, (size_t)(frame->next - start));
}

/* Words for corners are ordinary names except in `top of`, `upper left` and their like. */
static int read_corner_phrase(struct pic *pic, const char *word)
{
	bool upper = strcmp(word, "upper") == 0;

	if (upper || strcmp(word, "lower") == 0) {
		if (token_word_follows(pic, "left", true))
			return upper ? CORNER_NW : CORNER_SW;
		if (token_word_follows(pic, "right", true))
			return upper ? CORNER_NE : CORNER_SE;
	}
	return token_word_follows(pic, "of", false) ? token_corner_named(word) : -1;
}

static void set_word(struct pic *pic, struct symbol *symbol)
{
	struct token *token = &pic->token;
	bool may_be_corner = symbol->kind == TOKEN_VARIABLE || symbol->kind == TOKEN_DIRECTION;
	int corner =
		may_be_corner && !symbol->has_value ? read_corner_phrase(pic, symbol->name) : -1;

	token->symbol = symbol;
	token->kind = corner < 0 ? symbol->kind : TOKEN_CORNER;
	token->detail = corner < 0 ? symbol->detail : corner;
}

static void read_number(struct pic *pic, struct frame *frame)
{
	static const char *const suffixes[] = {"st", "nd", "rd", "th"};
	char *end;

	pic->token.kind = TOKEN_NUMBER;
	pic->token.number = strtod(frame->next, &end);
	if (!isfinite(pic->token.number))
		pic_fail(pic, "a number is too large");
	frame->next = end;
	if ((*end == 'i' || *end == 'I') && !continues_name(end[1]))
		frame->next++;
	for (size_t i = 0; i < COUNT_OF(suffixes); i++) {
		if (end[0] == suffixes[i][0] && end[1] == suffixes[i][1] &&
		    !continues_name(end[2])) {
			pic->token.kind = TOKEN_ORDINAL;
			frame->next += 2;
		}
	}
}

static void read_string(struct pic *pic, struct frame *frame)
{
	const char *at = frame->next + 1;

	for (; *at != '"'; at++) {
		if (!*at || *at == '\n')
			pic_fail(pic, "a string has no closing quote");
		if (*at == '\\' && at[1] == '\n') {
			at++;
			frame->place.line += frame->kind != FRAME_MACRO;
			continue;
		}
		if (*at == '\\' && at[1] == '"')
			at++;
		else if (*at == '\\' && at[1] == '\\')
			buffer_add_byte(&pic->token.text, *at++);
		buffer_add_byte(&pic->token.text, *at);
	}
	frame->next = at + 1;
	pic->token.kind = TOKEN_STRING;
}

static void read_punctuation(struct pic *pic, struct frame *frame)
{
	const char *at = frame->next;
	size_t length = 1;

	while (*at == '.' && islower((unsigned char)at[length]))
		length++;
	if (length > 1) {
		struct symbol *symbol = table_get(&pic->symbols, at, length);

		if (!symbol)
			pic_fail(pic, "'%.*s' is not a part of an object", (int)length, at);
		frame->next += length;
		set_word(pic, symbol);
		return;
	}
	for (size_t i = 0; i < COUNT_OF(operators); i++) {
		const char *spelling = operators[i].spellings;

		if (*at == *spelling && strncmp(at, spelling, strlen(spelling)) == 0) {
			pic->token.kind = operators[i].kind;
			pic->token.detail = operators[i].detail;
			buffer_add_string(&pic->token.text, spelling);
			frame->next += strlen(spelling);
			return;
		}
	}
	frame->next++;
	frame->place.line += *at == '\n' && frame->kind != FRAME_MACRO && frame->kind != FRAME_THRU;
	pic->token.kind = *at == '\n' ? TOKEN_SEPARATOR : (unsigned char)*at;
	buffer_add_byte(&pic->token.text, *at);
}

static bool at_request(const struct pic *pic, const struct frame *frame)
{
	const char *at = frame->next;
	const char *start = frame->text.bytes;

	if (*at != '.' && !(*at == '\\' && pic->tex && !pic->tpic))
		return false;
	if (at == start)
		return frame->kind == FRAME_FILE;
	return at[-1] == '\n' && (at - 1 == start || at[-2] != '\\');
}

/* A copied file may have a .PS and .PE of its own, which are passed over. */
static bool read_request(struct pic *pic, struct frame *frame)
{
	static const char *const passed[] = {"lf", "PS", "PE", "PF", "PY"};
	struct span line = input_read_request(pic, frame);

	for (size_t i = 0; i < COUNT_OF(passed); i++)
		if (line_calls(line.start, passed[i], false))
			return false;
	buffer_add(&pic->token.text, line.start, line.length);
	pic->token.kind = TOKEN_COMMAND;
	return true;
}

/* False if what was read makes no token: blanks, a comment or a macro's call. */
static bool read_token(struct pic *pic, struct frame *frame)
{
	const char *at = frame->next;

	if (at_request(pic, frame))
		return read_request(pic, frame);
	skip_blanks(frame);
	if (*frame->next == '#')
		frame->next += strcspn(frame->next, "\n");
	if (frame->next != at)
		return false;
	if (!*at) {
		pic->token.kind = TOKEN_END;
	} else if (starts_name(*at)) {
		struct symbol *symbol = token_read_name(pic);

		if (symbol->macro) {
			input_call(pic, symbol->macro);
			return false;
		}
		set_word(pic, symbol);
	} else if (isdigit((unsigned char)at[*at == '.'])) {
		read_number(pic, frame);
	} else if (*at == '"') {
		read_string(pic, frame);
	} else {
		read_punctuation(pic, frame);
	}
	return true;
}

void token_next(struct pic *pic)
{
	struct frame *frame;

	pic->token.symbol = NULL;
	pic->token.text.length = 0;
	do {
		frame = input_frame(pic);
		pic->token.place = frame->place;
	} while (!read_token(pic, frame));
}

bool token_take(struct pic *pic, int kind)
{
	if (pic->token.kind != kind)
		return false;
	token_next(pic);
	return true;
}

void token_expect(struct pic *pic, int kind, const char *wanted)
{
	if (!token_take(pic, kind))
		token_unexpected(pic, wanted);
}

void token_unexpected(struct pic *pic, const char *wanted)
{
	struct token *token = &pic->token;
	const char *text = token->symbol ? token->symbol->name : buffer_string(&token->text);

	if (token->kind == TOKEN_END || *text == '\n')
		pic_fail(pic, "expected %s, not the end of the %s", wanted,
			 *text ? "line" : "picture");
	if (token->kind == TOKEN_NUMBER || token->kind == TOKEN_ORDINAL)
		pic_fail(pic, "expected %s, not %g", wanted, token->number);
	pic_fail(pic, "expected %s, not '%s'", wanted, text);
}

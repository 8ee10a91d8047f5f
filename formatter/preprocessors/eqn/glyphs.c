#include "formatter/preprocessors/eqn/glyphs.h"

#include "formatter/preprocessors/eqn/alphabet.h"
#include "formatter/preprocessors/eqn/math_font.h"
#include "formatter/preprocessors/eqn/symbol.h"

/* A bracket of the text fonts: its one glyph, and the pieces of a taller one. */
static const struct bracket {
	uint32_t code;
	const char *glyph, *extender, *top, *middle, *bottom;
} brackets[] = {
	{'(', "(", "\\[parenleftex]", "\\[parenlefttp]", "", "\\[parenleftbt]"},
	{')', ")", "\\[parenrightex]", "\\[parenrighttp]", "", "\\[parenrightbt]"},
	{'[', "[", "\\[bracketleftex]", "\\[bracketlefttp]", "", "\\[bracketleftbt]"},
	{']', "]", "\\[bracketrightex]", "\\[bracketrighttp]", "", "\\[bracketrightbt]"},
	{'{', "{", "\\[braceleftex]", "\\[bracelefttp]", "\\[braceleftmid]", "\\[braceleftbt]"},
	{'}', "}", "\\[bracerightex]", "\\[bracerighttp]", "\\[bracerightmid]", "\\[bracerightbt]"},
	{'|', "|", "\\[barex]", "", "", ""},
	{CODE_DOUBLE_BAR, "||", "\\[barex]\\h'-30M'\\[barex]", "", "", ""},
	{0x230A, "\\[lf]", "\\[bracketleftex]", "", "", "\\[bracketleftbt]"},
	{0x230B, "\\[rf]", "\\[bracketrightex]", "", "", "\\[bracketrightbt]"},
	{0x2308, "\\[lc]", "\\[bracketleftex]", "\\[bracketlefttp]", "", ""},
	{0x2309, "\\[rc]", "\\[bracketrightex]", "\\[bracketrighttp]", "", ""},
	{0x2191, "\\[ua]", "\\[arrowvertex]", "\\[arrowverttp]", "", ""},
	{0x2193, "\\[da]", "\\[arrowvertex]", "", "", "\\[arrowvertbt]"},
	{0x2195, "\\[va]", "\\[arrowvertex]", "\\[arrowverttp]", "", "\\[arrowvertbt]"},
};

static void add_distance(struct buffer *out, double hundredths)
{
	long long tenths = (long long)(hundredths * 10 + (hundredths < 0 ? -0.5 : 0.5));

	if (tenths < 0)
		buffer_add_byte(out, '-');
	tenths = tenths < 0 ? -tenths : tenths;
	buffer_add_number(out, tenths / 10);
	if (tenths % 10) {
		buffer_add_byte(out, '.');
		buffer_add_number(out, tenths % 10);
	}
	buffer_add_byte(out, 'M');
}

static void start_request(struct writer *writer)
{
	buffer_add_string(writer->out, writer->target->classic ? ".do " : ".");
}

void call(struct writer *writer, const char *format, ...)
{
	va_list arguments;

	start_request(writer);
	buffer_add_string(writer->out, "0e-");
	va_start(arguments, format);
	for (; *format; format++) {
		if (*format != '%')
			buffer_add_byte(writer->out, *format);
		else if (*++format == 'd')
			buffer_add_number(writer->out, va_arg(arguments, int));
		else if (*format == 'f')
			add_distance(writer->out, va_arg(arguments, double));
		else
			buffer_add_string(writer->out, va_arg(arguments, const char *));
	}
	va_end(arguments);
	buffer_add_byte(writer->out, '\n');
}

void size_scale(struct writer *writer, double percent, int points, int least)
{
	call(writer, "scale %d %d %d %d", writer->sizes++, (int)(percent + 0.5), points, least);
}

void size_restore(struct writer *writer)
{
	call(writer, "restore %d", --writer->sizes);
}

double gap_width(const struct writer *writer, enum gap gap)
{
	const struct settings *set = writer->settings;
	const int widths[] = {0, set->thin_space, set->medium_space, set->thick_space};

	return widths[gap];
}

static enum face face_of(const struct node *node, struct style style)
{
	enum { PARTIAL = 0x2202 };

	if (node->face != FACE_USUAL)
		return node->face;
	if (style.face != FACE_USUAL)
		return style.face;
	return node->kind == NODE_TEXT || node->is_letter || node->code == PARTIAL ? FACE_ITALIC
										   : FACE_ROMAN;
}

static void add_font(struct writer *writer, const char *name)
{
	buffer_add_string(&writer->run, "\\f[");
	buffer_add_string(&writer->run, name);
	buffer_add_byte(&writer->run, ']');
}

static void add_face(struct writer *writer, enum face face, struct style style)
{
	add_font(writer, face == FACE_NAMED ? style.font : writer->settings->fonts[face]);
	writer->in_math_font = false;
}

void run_add_gap(struct writer *writer, double width)
{
	if (width == 0)
		return;
	buffer_add_string(&writer->run, "\\h'");
	add_distance(&writer->run, width);
	buffer_add_byte(&writer->run, '\'');
}

/* A glyph of the math font, named with the character that a reader who copies it is to get. */
static void add_indexed(struct writer *writer, uint32_t index, uint32_t code)
{
	add_font(writer, math_font_mount(writer->settings->math));
	buffer_printf(&writer->run, "\\[g%u:u%04X]", (unsigned)index, (unsigned)code);
}

static void add_math_glyph(struct writer *writer, uint32_t index, uint32_t code, bool corrected)
{
	struct math_glyph glyph = math_font_glyph(writer->settings->math, index);
	double correction = corrected ? glyph.italic_correction : 0;

	add_indexed(writer, index, code);
	run_add_gap(writer, correction);
	writer->in_math_font = true;
	writer->kern = glyph.italic_correction;
	writer->skew = glyph.accent_position - (glyph.width + correction) / 2;
	writer->count++;
}

/* The math font's glyph for a character, which is changed to that of its face; or 0. */
static uint32_t math_index(const struct writer *writer, uint32_t *code, enum face face,
			   struct style style)
{
	int script_level = style.level >= LEVEL_SCRIPT ? (int)style.level - LEVEL_TEXT : 0;

	if (!writer->settings->math || face == FACE_NAMED || !*code)
		return 0;
	*code = alphabet_styled(*code, face);
	/* A prime's script form is a large one, to be raised as a superscript. */
	return math_font_index(writer->settings->math, *code,
			       *code == CODE_PRIME ? 0 : script_level);
}

/* False, with nothing added, unless the math font has all the text. */
static bool add_math_text(struct writer *writer, const char *text, enum face face,
			  struct style style)
{
	size_t length = writer->run.length;

	while (*text) {
		uint32_t code = next_character(&text);
		uint32_t index = math_index(writer, &code, face, style);

		if (!index) {
			writer->run.length = length;
			return false;
		}
		if (code == ' ')
			buffer_add_string(&writer->run, "\\ ");
		else
			add_math_glyph(writer, index, code, !*text);
	}
	return true;
}

/* Spaces must not stretch, and GNU troff does not read UTF-8. */
static void add_text(struct writer *writer, const char *text)
{
	while (*text) {
		const char *start = text;
		uint32_t code = next_character(&text);

		writer->may_warn |= *start == '\\' || code >= 0x80;
		writer->count++;
		/* troff would make one backslash of two, and at the end that would join lines. */
		if (*start == '\\' && !*text && (!start[1] || start[1] == '\\'))
			buffer_add_string(&writer->run, "\\e");
		else if (*start == ' ')
			buffer_add_string(&writer->run, "\\ ");
		else if (*start != '\\' && code >= 0x80)
			buffer_printf(&writer->run, "\\[u%04X]", (unsigned)code);
		else
			buffer_add(&writer->run, start, (size_t)(text - start));
	}
}

static bool is_ascii_letter(const struct node *node)
{
	return node->kind == NODE_CHARACTER && node->is_letter && node->text[0] != '\\';
}

bool runs_on(const struct node *node, const struct node *next)
{
	while (next && next->kind == NODE_SCRIPTS)
		next = next->body;
	return next && is_ascii_letter(node) && is_ascii_letter(next);
}

/* The character that a math font has for a node: dots are low only in a list. */
static uint32_t math_code(const struct node *node)
{
	enum { ASTERISK_OPERATOR = 0x2217, CENTRED_DOTS = 0x22EF };

	if (node->symbol && node->symbol->look == LOOK_CENTRED_DOTS && node->next &&
	    node->next->role != ROLE_PUNCTUATION)
		return CENTRED_DOTS;
	return node->code == '*' ? ASTERISK_OPERATOR : node->code;
}

static void add_character(struct writer *writer, const struct node *node, struct style style,
			  bool joined)
{
	enum face face = face_of(node, style);
	uint32_t code = math_code(node);
	uint32_t index = math_index(writer, &code, face, style);

	if (index) {
		add_math_glyph(writer, index, code,
			       face != FACE_ROMAN || !runs_on(node, node->next));
		return;
	}
	add_face(writer, face, style);
	buffer_add_string(&writer->run, joined ? "\\&" : "\\,");
	buffer_add_string(&writer->run, node->text);
	if (!runs_on(node, node->next))
		buffer_add_string(&writer->run, "\\/");
	writer->may_warn |= !node->symbol && node->text[0] == '\\';
	writer->count++;
}

bool run_takes(const struct writer *writer, const struct node *node, struct style style)
{
	uint32_t code = node->code;

	if (node->kind != NODE_CHARACTER)
		return node->kind <= NODE_TAB;
	if (math_index(writer, &code, FACE_ROMAN, style))
		return !is_large_operator(code);
	return node->symbol ? node->symbol->look == LOOK_PLAIN
			    : !is_large_operator(code) || node->role != ROLE_OPERATOR;
}

void run_add(struct writer *writer, const struct node *node, struct style style, bool joined)
{
	const struct settings *set = writer->settings;

	if (node->kind == NODE_CHARACTER) {
		add_character(writer, node, style, joined);
	} else if (node->kind == NODE_SPACE) {
		int own = node->gap == GAP_THIN ? set->half_space : set->full_space;

		run_add_gap(writer, own >= 0 ? own : gap_width(writer, node->gap));
	} else if (node->kind == NODE_TEXT) {
		enum face face = face_of(node, style);

		if (set->math && add_math_text(writer, node->text, face, style))
			return;
		add_face(writer, face, style);
		add_text(writer, node->text);
	}
}

void run_finish(struct writer *writer, int box)
{
	start_request(writer);
	buffer_add_string(writer->out, "ds 0e-glyphs \"");
	buffer_add(writer->out, writer->run.bytes, writer->run.length);
	buffer_add_byte(writer->out, '\n');
	if (writer->may_warn)
		buffer_printf(writer->out, ".lf %ld\n", writer->target->place.line);
	call(writer, "run %d %d", box, writer->count == 1);
	if (writer->in_math_font)
		call(writer, "lean %d %f %f", box, writer->count == 1 ? writer->skew : 0,
		     writer->kern);
	writer->run.length = 0;
	writer->count = 0;
	writer->may_warn = writer->in_math_font = false;
}

static void math_operator(struct writer *writer, uint32_t index, uint32_t code, struct style style)
{
	struct math_growth growth = math_font_growth(writer->settings->math, index, true);
	/* A font asks for the height that suits a sum, and an integral is taller than that. */
	double least = writer->measures.large_operator * (is_integral(code) ? 1.4 : 1);
	size_t i = 0;

	while (style.level == LEVEL_DISPLAY && i + 1 < growth.count &&
	       (i == 0 || growth.sizes[i] < least))
		i++;
	/* An operator's width already reaches to its upper right. */
	add_math_glyph(writer, growth.variants[i], code, false);
}

static void add_dots(struct writer *writer, const struct node *node, struct style style)
{
	for (int i = 0; i < 3; i++) {
		run_add_gap(writer,
			    i && style.level < LEVEL_SCRIPT ? gap_width(writer, GAP_THIN) : 0);
		add_character(writer, node, style, false);
	}
}

/* Symbol's infinity is small and high, so it is enlarged and lowered. */
static void make_infinity(struct writer *writer, const struct node *node, struct style style,
			  int box)
{
	size_scale(writer, 130, 0, 0);
	add_character(writer, node, style, false);
	run_finish(writer, box);
	call(writer, "move %d 0 %f", box, -12.0);
	size_restore(writer);
}

void glyphs_symbol(struct writer *writer, const struct node *node, struct style style, int box)
{
	uint32_t code = node->code;
	uint32_t index = math_index(writer, &code, FACE_ROMAN, (struct style){0});
	enum look look = node->symbol ? node->symbol->look : LOOK_LARGE;

	if (index) {
		math_operator(writer, index, code, style);
		run_finish(writer, box);
	} else if (look == LOOK_INFINITY) {
		make_infinity(writer, node, style, box);
	} else if (look == LOOK_LARGE) {
		size_scale(writer, 100, is_integral(code) ? 8 : 5, 0);
		add_character(writer, node, style, false);
		run_finish(writer, box);
		size_restore(writer);
	} else {
		add_dots(writer, node, style);
		run_finish(writer, box);
	}
	if (look == LOOK_LARGE || look == LOOK_CENTRED_DOTS)
		call(writer, "centre %d", box);
}

/* Offers the accent's widths in turn; the last that is no wider than its base stays. */
static void math_accent(struct writer *writer, uint32_t index, uint32_t code, int box)
{
	struct math_growth growth = math_font_growth(writer->settings->math, index, false);

	for (size_t i = 0; i < growth.count; i++) {
		add_math_glyph(writer, growth.variants[i], code, false);
		run_finish(writer, i ? box + 1 : box);
		if (i)
			call(writer, "widen %d %d %d %f", box, box + 1, box - 1, growth.sizes[i]);
	}
}

void glyphs_accent(struct writer *writer, const struct node *node, struct style style, int box)
{
	const struct accent *accent = node->accent;
	uint32_t code = accent->combining;
	uint32_t index = math_index(writer, &code, FACE_ROMAN, (struct style){0});

	if (index && node_bare(node->body)->kind == NODE_CHARACTER) {
		add_math_glyph(writer, index, code, false);
		run_finish(writer, box);
	} else if (index) {
		math_accent(writer, index, code, box);
	} else {
		struct node glyph = {.kind = NODE_TEXT, .face = accent->face};

		size_scale(writer, accent->percent, 0, 0);
		add_face(writer, face_of(&glyph, style), style);
		buffer_add_string(&writer->run, accent->glyph);
		run_finish(writer, box);
		size_restore(writer);
		if (accent->raise)
			call(writer, "move %d 0 %f", box, (double)accent->raise);
	}
}

/* The run holds the arguments of these calls: glyphs, which are free of spaces. */
static void math_growing(struct writer *writer, uint32_t index, uint32_t code, int box)
{
	struct math_growth growth = math_font_growth(writer->settings->math, index, true);
	const uint32_t pieces[] = {growth.extender, growth.top, growth.middle, growth.bottom};
	/* A reader who copies the bracket gets it from one piece, and nothing from the others. */
	enum { WORD_JOINER = 0x2060 };
	uint32_t speaker = growth.top ? growth.top : growth.bottom;

	for (size_t i = 0; i < growth.count; i++) {
		buffer_add_byte(&writer->run, ' ');
		add_indexed(writer, growth.variants[i], code);
	}
	call(writer, "choose %d%s", box, buffer_string(&writer->run));
	writer->run.length = 0;
	for (size_t i = 0; i < COUNT_OF(pieces); i++) {
		buffer_add_string(&writer->run, " \"");
		if (pieces[i])
			add_indexed(writer, pieces[i], pieces[i] == speaker ? code : WORD_JOINER);
		buffer_add_byte(&writer->run, '"');
	}
	if (growth.extender)
		call(writer, "build %d %f %f%s", box, growth.least_overlap, growth.most_overlap,
		     buffer_string(&writer->run));
	writer->run.length = 0;
}

void glyphs_bracket(struct writer *writer, uint32_t code, int box)
{
	const char *roman = writer->settings->fonts[FACE_ROMAN];
	uint32_t index = math_index(writer, &code, FACE_ROMAN, (struct style){0});
	const struct bracket *bracket = brackets;

	if (index) {
		math_growing(writer, index, code, box);
		return;
	}
	while (bracket < brackets + COUNT_OF(brackets) && bracket->code != code)
		bracket++;
	if (bracket == brackets + COUNT_OF(brackets)) {
		add_font(writer, roman);
		buffer_printf(&writer->run, "\\[u%04X]", (unsigned)code);
		run_finish(writer, box);
		return;
	}
	call(writer, "choose %d \"\\f[%s]%s\"", box, roman, bracket->glyph);
	call(writer, "build %d 0 0 %s \"%s\" \"%s\" \"%s\"", box, bracket->extender, bracket->top,
	     bracket->middle, bracket->bottom);
}

void glyphs_root_sign(struct writer *writer, int box)
{
	uint32_t code = CODE_ROOT;
	uint32_t index = math_index(writer, &code, FACE_ROMAN, (struct style){0});

	if (index)
		math_growing(writer, index, code, box);
	else
		call(writer, "enlarge %d \"\\f[%s]\\[sqrt]\"", box,
		     writer->settings->fonts[FACE_ROMAN]);
}

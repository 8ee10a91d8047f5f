#include "formatter/preprocessors/refer/tex.h"

#include "common/base/utf8.h"
#include "common/text/unicode.h"
#include "formatter/preprocessors/library/line.h"
#include "formatter/preprocessors/refer/token.h"

#include <ctype.h>

enum { MARKS_MAX = 4, DOTLESS_I = 0x131, DOTLESS_J = 0x237 };

/* A change of font or of level, which lasts to the end of its group. They do not nest. */
struct style {
	const char *ending; /* NULL when there is no change */
	long depth;
};

struct tex {
	struct buffer *out;
	const char *next, *end;
	enum tex_use use;
	long depth; /* of braces */
	bool in_math;
	struct style font, script;
	uint32_t marks[MARKS_MAX]; /* accents that wait for their letter, the outermost first */
	size_t mark_count;
};

static bool take(struct tex *tex, char c)
{
	bool found = tex->next < tex->end && *tex->next == c;

	tex->next += found;
	return found;
}

static void add_accented(struct tex *tex, uint32_t letter)
{
	uint32_t composed;

	letter = letter == DOTLESS_I ? 'i' : letter == DOTLESS_J ? 'j' : letter;
	while (tex->mark_count &&
	       (composed = unicode_compose(letter, tex->marks[tex->mark_count - 1]))) {
		letter = composed;
		tex->mark_count--;
	}
	if (!tex->mark_count) {
		add_escaped(tex->out, letter);
		return;
	}
	buffer_printf(tex->out, "\\[u%04X", letter);
	while (tex->mark_count)
		buffer_printf(tex->out, "_%04X", tex->marks[--tex->mark_count]);
	buffer_add_byte(tex->out, ']');
}

static void add_character(struct tex *tex, uint32_t c)
{
	const char *escape = c == '\\'  ? "\\e"
			     : c == '"' ? "\\(dq"
			     : c == '~' ? "\\(ti"
			     : c == '^' ? "\\(ha"
					: NULL;

	if (tex->use == TEX_LAST_NAME && (c == ' ' || c == ','))
		escape = c == ' ' ? "\\~" : "\\&,";
	if (tex->mark_count)
		add_accented(tex, c);
	else if (escape)
		buffer_add_string(tex->out, escape);
	else
		add_escaped(tex->out, c);
}

/* Copies one character. One beyond ASCII stays in UTF-8, as the author has it. */
static void copy_character(struct tex *tex)
{
	uint32_t c = utf8_next(&tex->next, tex->end);

	if (c < 0x80 || tex->mark_count)
		add_character(tex, c);
	else
		buffer_add_utf8(tex->out, c);
}

/* Takes the rest of a group whose brace has been taken, and returns what was in it. */
static struct span take_group(struct tex *tex)
{
	const char *start = tex->next;

	for (long depth = 1; tex->next < tex->end; tex->next++)
		if (!(depth += (*tex->next == '{') - (*tex->next == '}')))
			return (struct span){start, (size_t)(tex->next++ - start)};
	return (struct span){start, (size_t)(tex->end - start)};
}

/* A line may break after a slash, but is not hyphenated there. */
static void add_address(struct buffer *out, struct span address)
{
	struct tex tex = {out, address.start, address.start + address.length, .use = TEX_ADDRESS};

	while (tex.next < tex.end) {
		if (take(&tex, '\\') || take(&tex, '{') || take(&tex, '}'))
			continue;
		bool after_slash = *tex.next == '/';

		copy_character(&tex);
		if (after_slash && tex.next < tex.end && *tex.next != '/')
			buffer_add_string(out, "\\:");
	}
}

static void begin_style(struct tex *tex, struct style *style, const char *start, const char *ending)
{
	if (style->ending)
		return;
	buffer_add_string(tex->out, start);
	*style = (struct style){ending, tex->depth};
}

static void end_style(struct tex *tex, struct style *style)
{
	if (style->ending && style->depth > tex->depth) {
		buffer_add_string(tex->out, style->ending);
		style->ending = NULL;
	}
}

static void end_group(struct tex *tex)
{
	tex->depth--;
	end_style(tex, &tex->script);
	end_style(tex, &tex->font);
}

/* A superscript or a subscript is a group or a single character. */
static void take_script(struct tex *tex, bool raised)
{
	bool is_group = take(tex, '{');

	if (!is_group && (tex->next == tex->end || *tex->next == '\\'))
		return;
	tex->depth++;
	begin_style(tex, &tex->script, raised ? "\\v'-.3m'\\s-2" : "\\v'.2m'\\s-2",
		    raised ? "\\s+2\\v'.3m'" : "\\s+2\\v'-.2m'");
	if (!is_group) {
		copy_character(tex);
		end_group(tex);
	}
}

static bool take_font(struct tex *tex, struct span command)
{
	static const struct {
		const char *escape;
		const char *switches;  /* which change the rest of their group */
		const char *functions; /* which change their argument */
	} fonts[] = {
		{"\\fI", "em it sl itshape slshape", "emph textit textsl mathit mkbibemph"},
		{"\\fB", "bf bfseries", "textbf mathbf"},
		{"\\f(CR", "tt ttfamily", "texttt mathtt"},
	};

	for (size_t i = 0; i < COUNT_OF(fonts); i++) {
		bool has_argument = span_is_among(command, fonts[i].functions) && take(tex, '{');

		if (has_argument || span_is_among(command, fonts[i].switches)) {
			tex->depth += has_argument;
			begin_style(tex, &tex->font, fonts[i].escape, "\\fP");
			return true;
		}
	}
	return false;
}

/* Of an unknown command, the argument is kept; or the name if it has none, as with \LaTeX. */
static void take_other_command(struct tex *tex, struct span command, bool spaced)
{
	bool has_argument = tex->end - tex->next > 1 && tex->next[0] == '{' && tex->next[1] != '}';

	if (span_is_among(command, "url path nolinkurl") && take(tex, '{')) {
		buffer_add_string(tex->out, "\\%");
		add_address(tex->out, take_group(tex));
	} else if (span_is_among(command, "noopsort noop SortNoop href hspace") && take(tex, '{')) {
		take_group(tex);
	} else if (span_is_among(command, "enquote mkbibquote") && take(tex, '{')) {
		tex->depth++;
		begin_style(tex, &tex->font, "\\(lq", "\\(rq");
	} else if (span_is_among(command, "textsuperscript textsubscript")) {
		take_script(tex, span_is(command, "textsuperscript"));
	} else if (span_is_among(command, "space quad qquad newblock newline par")) {
		add_character(tex, ' ');
	} else if (!has_argument &&
		   !span_is_among(command, "relax protect rm sc sf cal scshape upshape normalfont "
					   "small large left right unskip xspace allowbreak")) {
		buffer_add(tex->out, command.start, command.length);
		if (spaced)
			add_character(tex, ' ');
	}
}

static void take_accent(struct tex *tex, struct span command, uint32_t mark)
{
	while (take(tex, ' '))
		continue;
	if (tex->end - tex->next > 1 && tex->next[0] == '{' && tex->next[1] == '}')
		add_character(tex, (unsigned char)*command.start);
	else if (tex->mark_count < MARKS_MAX)
		tex->marks[tex->mark_count++] = mark;
}

/* Takes what follows a backslash. */
static void take_command(struct tex *tex)
{
	struct span command = {tex->next, 0};

	while (tex->next < tex->end && isalpha((unsigned char)*tex->next))
		tex->next++;
	command.length = (size_t)(tex->next - command.start);
	bool is_word = command.length;
	bool spaced = is_word && take(tex, ' ');

	if (!is_word && (tex->next == tex->end || (*tex->next & 0x80)))
		return;
	if (!is_word) {
		command.length = 1;
		tex->next++;
	}
	uint32_t mark = tex_accent(command);
	uint32_t symbol = is_word && !mark ? tex_symbol(command) : 0;

	if (mark) {
		take_accent(tex, command, mark);
	} else if (symbol) {
		add_character(tex, symbol);
		if (spaced && tex->in_math)
			add_character(tex, ' ');
	} else if (is_word) {
		if (!take_font(tex, command))
			take_other_command(tex, command, spaced);
	} else if (strchr("()", *command.start)) {
		tex->in_math = *command.start == '(';
	} else if (!strchr("-/@!", *command.start)) {
		add_character(tex,
			      strchr("\\,;:", *command.start) ? ' ' : (uint32_t)*command.start);
	}
}

/* Takes what follows a hyphen. */
static void take_dash(struct tex *tex)
{
	int hyphens = 1;

	while (hyphens < 3 && take(tex, '-'))
		hyphens++;
	if (tex->use == TEX_PAGES)
		hyphens = 2;
	buffer_add_string(tex->out, hyphens == 1 ? "-" : hyphens == 2 ? "\\(en" : "\\(em");
}

static void take_special(struct tex *tex)
{
	char c = *tex->next++;

	if (c == '\\')
		take_command(tex);
	else if (c == '{')
		tex->depth++;
	else if (c == '}')
		end_group(tex);
	else if (c == '$' && (tex->in_math || memchr(tex->next, c, (size_t)(tex->end - tex->next))))
		tex->in_math = !tex->in_math;
	else if ((c == '^' || c == '_') && tex->in_math)
		take_script(tex, c == '^');
	else if (c == '-')
		take_dash(tex);
	else if (c == '~')
		buffer_add_string(tex->out, tex->use == TEX_NAME ? " " : "\\~");
	else if ((c == '`' || c == '\'') && take(tex, c))
		buffer_add_string(tex->out, c == '`' ? "\\(lq" : "\\(rq");
	else
		add_character(tex, (unsigned char)c);
}

void tex_add(struct buffer *out, struct span text, enum tex_use use)
{
	struct tex tex = {out, text.start, text.start + text.length, .use = use};

	if (use == TEX_ADDRESS) {
		add_address(out, text);
		return;
	}
	while (tex.next < tex.end) {
		const char *start = tex.next;

		while (tex.next < tex.end && !tex.mark_count &&
		       (isalnum((unsigned char)*tex.next) ||
			(*tex.next == ' ' && use != TEX_LAST_NAME)))
			tex.next++;
		buffer_add(out, start, (size_t)(tex.next - start));
		if (tex.next < tex.end)
			(*tex.next & 0x80 ? copy_character : take_special)(&tex);
	}
	/* Any depth is deeper than this, even after closing braces that had no opening one. */
	tex.depth = -(long)text.length;
	end_group(&tex);
}

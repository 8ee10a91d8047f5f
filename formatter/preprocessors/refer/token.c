#include "formatter/preprocessors/refer/token.h"

#include "common/base/utf8.h"
#include "common/text/glyph_name.h"
#include "common/text/unicode.h"
#include "formatter/preprocessors/library/syntax.h"

#include <ctype.h>

enum { NO_BREAK_SPACE = 0xA0, FIRST_ACCENT = 0x300, LAST_ACCENT = 0x36F };
enum { FIRST_DASH = 0x2010, EN_DASH = 0x2013, NAME_LENGTH_MAX = 64 };

static enum token_kind kind_of(uint32_t c)
{
	if (c == '-' || (c >= FIRST_DASH && c <= EN_DASH))
		return TOKEN_HYPHEN;
	if (c == ' ' || c == '\t' || c == '\n')
		return TOKEN_SPACE;
	if (c < 0x80)
		return isalpha((int)c) ? TOKEN_LETTER : isdigit((int)c) ? TOKEN_DIGIT : TOKEN_OTHER;
	if (c >= FIRST_ACCENT && c <= LAST_ACCENT)
		return TOKEN_ACCENT;
	if (c == NO_BREAK_SPACE)
		return TOKEN_TIE;
	return unicode_is_letter(c) || unicode_is_mark(c) ? TOKEN_LETTER : TOKEN_OTHER;
}

/* Copies a name in one of the forms x, (xx and [xxx]; one that is too long comes out empty. */
static void copy_name(char name[NAME_LENGTH_MAX], const char *start, const char *end)
{
	end -= *start == '[' && end[-1] == ']';
	start += *start == '[' || *start == '(';
	size_t length = end > start && end - start < NAME_LENGTH_MAX ? (size_t)(end - start) : 0;

	memcpy(name, start, length);
	name[length] = '\0';
}

/* The macro packages have strings for accents and for a few letters. */
static void classify_string(struct token *token)
{
	static const struct {
		const char *name;
		uint32_t character;
	} letters[] = {{"8", 0xDF},  {"ae", 0xE6}, {"Ae", 0xC6}, {"oe", 0x153}, {"Oe", 0x152},
		       {"d-", 0xF0}, {"D-", 0xD0}, {"th", 0xFE}, {"Th", 0xDE}};
	char name[NAME_LENGTH_MAX];

	copy_name(name, token->start + 2, token->end);
	if (name[0] && !name[1] && strchr("'`^:~,v_.o/C", name[0]))
		token->kind = TOKEN_ACCENT;
	for (size_t i = 0; i < COUNT_OF(letters); i++) {
		if (strcmp(name, letters[i].name) == 0) {
			token->kind = TOKEN_LETTER;
			token->character = letters[i].character;
		}
	}
}

static void classify_glyph(struct token *token)
{
	char name[NAME_LENGTH_MAX];
	uint32_t text[GLYPH_TEXT_MAX];

	copy_name(name, token->start + 1, token->end);
	if (name[0] && glyph_name_text(name, text)) {
		token->character = text[0];
		token->kind = kind_of(text[0]);
	}
}

static struct token escape_at(const char *text)
{
	struct token token = {TOKEN_OTHER, 0, text, text + 1};

	if (!text[1] || text[1] == '\n')
		return token;
	token.end = skip_escape(text);
	const char *newline = memchr(text, '\n', (size_t)(token.end - text));

	if (newline) {
		token.end = newline;
	} else if (text[1] == '(' || text[1] == '[') {
		classify_glyph(&token);
	} else if (text[1] == '*') {
		classify_string(&token);
	} else if (text[1] == '-') {
		token.kind = TOKEN_HYPHEN;
	} else if (strchr(" ~0", text[1])) {
		token.kind = TOKEN_TIE;
	} else if (strchr("fFsmv&%:|^/,)ud", text[1])) {
		token.kind = TOKEN_INVISIBLE;
	}
	return token;
}

struct token token_at(const char *text)
{
	uint32_t c = (unsigned char)*text;
	size_t length = c < 0x80 ? 1 : utf8_decode(text, strnlen(text, UTF8_MAX), &c);

	if (c == '\\')
		return escape_at(text);
	if (!length)
		return (struct token){TOKEN_OTHER, 0, text, text + 1};
	return (struct token){kind_of(c), c, text, text + length};
}

void add_escaped(struct buffer *out, uint32_t character)
{
	if (character < 0x80) {
		buffer_add_byte(out, (int)character);
		return;
	}
	const char *name = glyph_name_of(character);

	if (name && strlen(name) == 2 && !strchr(name, '\\')) {
		buffer_add_string(out, "\\(");
		buffer_add_string(out, name);
	} else {
		buffer_printf(out, "\\[u%04X]", character);
	}
}

void add_folded(struct buffer *out, uint32_t character)
{
	/* Unicode does not take these apart, but people type them so. */
	static const struct {
		uint32_t character;
		const char *spelling;
	} spellings[] = {{0xDF, "ss"}, {0xE6, "ae"}, {0xF0, "d"},   {0xF8, "o"},
			 {0xFE, "th"}, {0x111, "d"}, {0x127, "h"},  {0x131, "i"},
			 {0x142, "l"}, {0x237, "j"}, {0x153, "oe"}, {0x3C2, "σ"}};
	uint32_t base;
	uint32_t mark;

	if (character < 0x80) {
		buffer_add_byte(out, tolower((int)character));
		return;
	}
	const char *spelling = glyph_ligature_letters(character);

	while (unicode_decompose(character, &base, &mark) && mark <= LAST_ACCENT)
		character = base;
	character = unicode_lower(character);
	for (size_t i = 0; i < COUNT_OF(spellings); i++)
		if (spellings[i].character == character)
			spelling = spellings[i].spelling;
	if (spelling)
		buffer_add_string(out, spelling);
	else
		buffer_add_utf8(out, character);
}

/* Adds a token with another character in its place, as an escape if the token is one. */
static void add_as(struct buffer *out, struct token token, uint32_t character)
{
	if (token.kind != TOKEN_LETTER || character == token.character)
		token_add(out, token);
	else if (*token.start == '\\')
		add_escaped(out, character);
	else
		buffer_add_utf8(out, character);
}

void add_in_case(struct buffer *out, const char *text, bool upper)
{
	for (struct token token; *text; text = token.end) {
		token = token_at(text);
		add_as(out, token, (upper ? unicode_upper : unicode_lower)(token.character));
	}
}

void add_in_small_capitals(struct buffer *out, const char *text)
{
	bool small = false;

	for (struct token token; *text; text = token.end) {
		token = token_at(text);
		uint32_t capital = unicode_upper(token.character);
		bool is_lower = token.kind == TOKEN_LETTER && capital != token.character;

		if (token.kind != TOKEN_ACCENT && is_lower != small) {
			small = is_lower;
			buffer_add_string(out, small ? "\\s-2" : "\\s+2");
		}
		add_as(out, token, capital);
	}
	if (small)
		buffer_add_string(out, "\\s+2");
}

void add_letters(struct buffer *out, const char *text, long count)
{
	long skipped = count < 0 ? count : 0;
	long seen = 0;
	struct token token;

	for (const char *c = text; count < 0 && *c; c = token.end)
		skipped += token_is_alphanumeric(token = token_at(c));
	for (; *text; text = token.end) {
		token = token_at(text);
		seen += token_is_alphanumeric(token);
		if ((token_is_alphanumeric(token) || token.kind == TOKEN_ACCENT) &&
		    seen > skipped && (count < 0 || seen <= count))
			token_add(out, token);
	}
}

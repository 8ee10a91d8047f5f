#include "formatter/preprocessors/eqn/symbol.h"

#include "common/base/memory.h"
#include "common/base/utf8.h"
#include "common/text/glyph_name.h"
#include "formatter/preprocessors/library/syntax.h"

#include <stdlib.h>
#include <string.h>

#define PLAIN(name, code, glyph, ascii, role) \
	{ \
		name, code, glyph, ascii, role, LOOK_PLAIN \
	}
#define LETTER(name, code, glyph) PLAIN(name, code, "\\[*" glyph "]", NULL, ROLE_ORDINARY)

/* Where two have one code, the first is what that character means in the input. */
const struct symbol symbols[] = {
	LETTER("alpha", 0x3B1, "a"),
	LETTER("Alpha", 0x391, "A"),
	LETTER("beta", 0x3B2, "b"),
	LETTER("Beta", 0x392, "B"),
	LETTER("gamma", 0x3B3, "g"),
	LETTER("Gamma", 0x393, "G"),
	LETTER("delta", 0x3B4, "d"),
	LETTER("Delta", 0x394, "D"),
	LETTER("epsilon", 0x3B5, "e"),
	LETTER("Epsilon", 0x395, "E"),
	LETTER("zeta", 0x3B6, "z"),
	LETTER("Zeta", 0x396, "Z"),
	LETTER("eta", 0x3B7, "y"),
	LETTER("Eta", 0x397, "Y"),
	LETTER("theta", 0x3B8, "h"),
	LETTER("Theta", 0x398, "H"),
	LETTER("iota", 0x3B9, "i"),
	LETTER("Iota", 0x399, "I"),
	LETTER("kappa", 0x3BA, "k"),
	LETTER("Kappa", 0x39A, "K"),
	LETTER("lambda", 0x3BB, "l"),
	LETTER("Lambda", 0x39B, "L"),
	LETTER("mu", 0x3BC, "m"),
	LETTER("Mu", 0x39C, "M"),
	LETTER("nu", 0x3BD, "n"),
	LETTER("Nu", 0x39D, "N"),
	LETTER("xi", 0x3BE, "c"),
	LETTER("Xi", 0x39E, "C"),
	LETTER("omicron", 0x3BF, "o"),
	LETTER("Omicron", 0x39F, "O"),
	LETTER("pi", 0x3C0, "p"),
	LETTER("Pi", 0x3A0, "P"),
	LETTER("rho", 0x3C1, "r"),
	LETTER("Rho", 0x3A1, "R"),
	LETTER("sigma", 0x3C3, "s"),
	LETTER("Sigma", 0x3A3, "S"),
	LETTER("tau", 0x3C4, "t"),
	LETTER("Tau", 0x3A4, "T"),
	LETTER("upsilon", 0x3C5, "u"),
	LETTER("Upsilon", 0x3A5, "U"),
	LETTER("phi", 0x3D5, "f"),
	LETTER("Phi", 0x3A6, "F"),
	LETTER("chi", 0x3C7, "x"),
	LETTER("Chi", 0x3A7, "X"),
	LETTER("psi", 0x3C8, "q"),
	LETTER("Psi", 0x3A8, "Q"),
	LETTER("omega", 0x3C9, "w"),
	LETTER("Omega", 0x3A9, "W"),
	{"sum", 0x2211, "\\[*S]", NULL, ROLE_OPERATOR, LOOK_LARGE},
	{"prod", 0x220F, "\\[*P]", NULL, ROLE_OPERATOR, LOOK_LARGE},
	{"union", 0x22C3, "\\[cu]", NULL, ROLE_OPERATOR, LOOK_LARGE},
	{"inter", 0x22C2, "\\[ca]", NULL, ROLE_OPERATOR, LOOK_LARGE},
	{"int", 0x222B, "\\[is]", NULL, ROLE_OPERATOR, LOOK_LARGE},
	{"inf", 0x221E, "\\[if]", NULL, ROLE_ORDINARY, LOOK_INFINITY},
	{"ldots", 0x2026, ".", "...", ROLE_INNER, LOOK_DOTS},
	{"...", 0x2026, ".", NULL, ROLE_INNER, LOOK_CENTRED_DOTS},
	PLAIN("cdots", 0x22EF, "\\[md]\\[md]\\[md]", "...", ROLE_INNER),
	PLAIN("partial", 0x2202, "\\[pd]", NULL, ROLE_ORDINARY),
	PLAIN("del", 0x2207, "\\[gr]", NULL, ROLE_ORDINARY),
	PLAIN("grad", 0x2207, "\\[gr]", NULL, ROLE_ORDINARY),
	PLAIN("prime", CODE_PRIME, "\\[fm]", "\\[aq]", ROLE_ORDINARY),
	PLAIN("dollar", '$', "$", "$", ROLE_ORDINARY),
	PLAIN("+", '+', "\\[pl]", NULL, ROLE_BINARY),
	PLAIN("-", CODE_MINUS, "\\[mi]", "\\-", ROLE_BINARY),
	PLAIN("+-", 0xB1, "\\[+-]", "+\\-", ROLE_BINARY),
	PLAIN("times", 0xD7, "\\[mu]", "*", ROLE_BINARY),
	PLAIN("cdot", 0x22C5, "\\[md]", "*", ROLE_BINARY),
	PLAIN("=", '=', "\\[eq]", NULL, ROLE_RELATION),
	PLAIN("<=", 0x2264, "\\[<=]", NULL, ROLE_RELATION),
	PLAIN(">=", 0x2265, "\\[>=]", NULL, ROLE_RELATION),
	PLAIN("==", 0x2261, "\\[==]", NULL, ROLE_RELATION),
	PLAIN("!=", 0x2260, "\\[!=]", NULL, ROLE_RELATION),
	PLAIN("->", 0x2192, "\\[->]", "\\->", ROLE_RELATION),
	PLAIN("<-", 0x2190, "\\[<-]", "<\\-", ROLE_RELATION),
	PLAIN("<<", 0x226A, "<\\h'-20M'<", NULL, ROLE_RELATION),
	PLAIN(">>", 0x226B, ">\\h'-20M'>", NULL, ROLE_RELATION),
	PLAIN("approx", 0x2248, "\\[~=]", "\\[ti]=", ROLE_RELATION),
};
const size_t symbol_count = COUNT_OF(symbols);

const struct accent accents[] = {
	{"hat", 0x302, '^', "^", FACE_ROMAN, 100, 0, false},
	{"tilde", 0x303, '~', "~", FACE_USUAL, 100, 0, false},
	{"dot", 0x307, 0x2D9, "\\[a.]", FACE_ROMAN, 100, 0, false},
	{"dotdot", 0x308, 0xA8, "\\[ad]", FACE_ROMAN, 100, 0, false},
	{"vec", 0x20D7, 0x2192, "\\[->]", FACE_ROMAN, 50, 52, false},
	{"dyad", 0x20E1, 0x2194, "\\[<>]", FACE_ROMAN, 50, 52, false},
	{"utilde", 0x330, '~', "~", FACE_USUAL, 100, -75, true},
};
const size_t accent_count = COUNT_OF(accents);

/* The roles of characters beyond ASCII that have no name above, in ascending order. */
static const struct {
	uint32_t first, last;
	enum role role;
} ranges[] = {
	{0xB7, 0xB7, ROLE_BINARY},       {0xF7, 0xF7, ROLE_BINARY},
	{0x2190, 0x21FF, ROLE_RELATION}, {0x2208, 0x220D, ROLE_RELATION},
	{0x220F, 0x2211, ROLE_OPERATOR}, {0x2213, 0x2219, ROLE_BINARY},
	{0x221D, 0x221D, ROLE_RELATION}, {0x2223, 0x2226, ROLE_RELATION},
	{0x2227, 0x222A, ROLE_BINARY},   {0x222B, 0x2233, ROLE_OPERATOR},
	{0x2234, 0x228B, ROLE_RELATION}, {0x228C, 0x228E, ROLE_BINARY},
	{0x228F, 0x2292, ROLE_RELATION}, {0x2293, 0x22A1, ROLE_BINARY},
	{0x22A2, 0x22B8, ROLE_RELATION}, {0x22C0, 0x22C3, ROLE_OPERATOR},
	{0x22C4, 0x22CF, ROLE_BINARY},   {0x22D0, 0x22ED, ROLE_RELATION},
	{0x2308, 0x2308, ROLE_OPENING},  {0x2309, 0x2309, ROLE_CLOSING},
	{0x230A, 0x230A, ROLE_OPENING},  {0x230B, 0x230B, ROLE_CLOSING},
	{0x27E6, 0x27E6, ROLE_OPENING},  {0x27E7, 0x27E7, ROLE_CLOSING},
	{0x27E8, 0x27E8, ROLE_OPENING},  {0x27E9, 0x27E9, ROLE_CLOSING},
	{0x27F0, 0x27FF, ROLE_RELATION}, {0x2900, 0x297F, ROLE_RELATION},
	{0x2A00, 0x2A1C, ROLE_OPERATOR}, {0x2A66, 0x2AD9, ROLE_RELATION},
};

const struct symbol *symbol_of(uint32_t code)
{
	if (code < 0x80 && code != '+' && code != '=')
		return NULL;
	for (size_t i = 0; i < symbol_count; i++)
		if (symbols[i].code == code)
			return &symbols[i];
	return NULL;
}

enum role role_of(uint32_t code)
{
	static const char *const ascii[ROLE_COUNT] = {
		[ROLE_BINARY] = "*",    [ROLE_RELATION] = "<>",      [ROLE_OPENING] = "([{",
		[ROLE_CLOSING] = ")]}", [ROLE_PUNCTUATION] = ",;:.",
	};
	const struct symbol *symbol = symbol_of(code);

	if (symbol)
		return symbol->role;
	for (enum role role = 0; code && code < 0x80 && role < ROLE_COUNT; role++)
		if (ascii[role] && strchr(ascii[role], (int)code))
			return role;
	for (size_t i = 0; i < COUNT_OF(ranges) && ranges[i].first <= code; i++)
		if (code <= ranges[i].last)
			return ranges[i].role;
	return ROLE_ORDINARY;
}

bool is_large_operator(uint32_t code)
{
	return role_of(code) == ROLE_OPERATOR;
}

bool is_integral(uint32_t code)
{
	return (code >= 0x222B && code <= 0x2233) || (code >= 0x2A0B && code <= 0x2A1C);
}

static uint32_t named_character(const char *name, size_t length)
{
	char *copy = string_copy_part(name, length);
	uint32_t text[GLYPH_TEXT_MAX];
	size_t count = glyph_name_text(copy, text);

	free(copy);
	return count == 1 ? text[0] : 0;
}

uint32_t next_character(const char **cursor)
{
	const char *start = *cursor;

	if (*start != '\\')
		return utf8_next(cursor, start + strnlen(start, UTF8_MAX));
	*cursor = skip_escape(start);
	size_t length = (size_t)(*cursor - start);

	switch (start[1]) {
	case '(':
		return named_character(start + 2, length - 2);
	case '[':
		return length > 3 ? named_character(start + 2, length - 3) : 0;
	case '-':
		return CODE_MINUS;
	case 'e':
		return '\\';
	case ' ':
	case '~':
	case '0':
		return ' ';
	default:
		return 0;
	}
}

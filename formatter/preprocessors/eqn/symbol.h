/* The characters, words and accents that eqn knows by name, and what it knows of Unicode. */
#ifndef FORMATTER_PREPROCESSORS_EQN_SYMBOL_H
#define FORMATTER_PREPROCESSORS_EQN_SYMBOL_H

#include "formatter/preprocessors/eqn/tree.h"

#include <stddef.h>

/* How a symbol is made from the glyph of a text font, where there is no math font. */
enum look { LOOK_PLAIN, LOOK_LARGE, LOOK_INFINITY, LOOK_DOTS, LOOK_CENTRED_DOTS };

struct symbol {
	const char *name;
	uint32_t code;
	const char *glyph; /* as troff input */
	const char *ascii; /* for a terminal that lacks the character; NULL if the name will do */
	enum role role;
	enum look look;
};

struct accent {
	const char *name;
	uint32_t combining, spacing; /* its characters in a math font, and in MathML */
	const char *glyph;           /* as troff input */
	enum face face;
	int percent; /* of the size, for the glyph */
	int raise;   /* hundredths of an em, to bring the glyph to an accent's height */
	bool is_under;
};

extern const struct symbol symbols[];
extern const size_t symbol_count;
extern const struct accent accents[];
extern const size_t accent_count;

enum { CODE_MINUS = 0x2212, CODE_PRIME = 0x2032, CODE_ROOT = 0x221A, CODE_DOUBLE_BAR = 0x2016 };

/* NULL if eqn has no name for the character. */
const struct symbol *symbol_of(uint32_t code);

enum role role_of(uint32_t code);

/* Whether a character is a sum, an integral or the like, and whether it is an integral. */
bool is_large_operator(uint32_t code);
bool is_integral(uint32_t code);

/*
 * The character at `*cursor` in troff input, which moves past it. 0 for an escape that is not a
 * known character.
 */
uint32_t next_character(const char **cursor);

#endif

/* Moving through the tokens. */
#ifndef FORMATTER_TROFF_LANGUAGE_SCAN_H
#define FORMATTER_TROFF_LANGUAGE_SCAN_H

#include "formatter/troff/language/troff.h"

/* Whether an escape has no meaning just now, so that its letter stands for itself. */
static inline bool escape_is_off(const struct troff *t, int letter)
{
	unsigned state = letter > 0 && letter < 0x80 ? t->lexer.escape_states[letter] : 0;

	return state && ((state & ESCAPE_TURNED_OFF) ||
			 (t->input.compatible && input_origin(&t->input) == ORIGIN_AUTHOR));
}

static inline void token_end_line(struct troff *t)
{
	token_set(&t->token, TOKEN_NEWLINE);
	t->token.follows_silent_escape = t->lexer.has_silent_escape;
	t->lexer.has_silent_escape = false;
}

static inline void token_next(struct troff *t)
{
	int c = input_peek(&t->input);

	if (c == '\n') {
		t->input.at++;
		token_end_line(t);
		return;
	}
	if (c < ' ' || c == t->lexer.escape) {
		token_next_other(t);
		return;
	}
	t->input.at++;
	t->token.kind = c == ' ' ? TOKEN_SPACE : TOKEN_CHARACTER;
	t->token.c = c == ' ' ? 0 : c;
}

/* Passes over the current token if it is the character `c`. */
static inline bool token_take(struct troff *t, int c)
{
	if (t->token.c != c)
		return false;
	token_next(t);
	return true;
}

static inline void token_skip_spaces(struct troff *t)
{
	while (t->token.kind == TOKEN_SPACE)
		token_next(t);
}

/* Tabs part operands as spaces do, and old packages line up their comments with them. */
static inline void token_skip_blanks(struct troff *t)
{
	while (t->token.kind == TOKEN_SPACE || t->token.kind == TOKEN_TAB)
		token_next(t);
}

static inline void token_skip_line(struct troff *t)
{
	while (!token_ends_line(&t->token))
		token_next(t);
}

/* Text between two delimiters, as in \w'text'. */
struct enclosure {
	struct token delimiter;
	int level;
	bool is_unclosed;
};

/* Takes the current token as the opening delimiter. */
static inline struct enclosure enclosure_open(const struct troff *t)
{
	return (struct enclosure){t->token, input_level(&t->input), false};
}

/*
 * Reads the next token, and says whether it is still inside. The end of the line closes it with a
 * warning; the newline is then the current token.
 */
bool enclosure_next(struct troff *t, struct enclosure *enclosure);

/* The same for an escape's argument, where the newline is left to be read again. */
bool enclosure_next_in_escape(struct troff *t, struct enclosure *enclosure);

#endif

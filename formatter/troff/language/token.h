/* Input with its escapes interpreted, read one token ahead into troff.token. */
#ifndef FORMATTER_TROFF_LANGUAGE_TOKEN_H
#define FORMATTER_TROFF_LANGUAGE_TOKEN_H

#include "common/base/buffer.h"
#include "formatter/troff/items/item.h"

struct character;
struct name;
struct troff;

enum token_kind {
	TOKEN_END,
	TOKEN_NEWLINE,
	TOKEN_SPACE,
	TOKEN_CHARACTER, /* typed as itself */
	TOKEN_NAMED,     /* \(xx, \[name], \C, \N, \- */
	TOKEN_ITEM,      /* something formatted: from a diversion, or made by an escape */
	TOKEN_TAB,
	TOKEN_LEADER,
	TOKEN_BACKSPACE,
	/* One that takes no argument, by its `letter`: e ~ space : & ) % c p / ! { }. */
	TOKEN_ESCAPE,
	TOKEN_MARK_PLACE, /* \k, into the register `name` */
	TOKEN_TRAP_BEGIN,
	TOKEN_TRAP_END,
	TOKEN_EJECT,
	TOKEN_CALL, /* a control line, put off until a trap has run; `name` is what it calls */
};

struct token {
	enum token_kind kind;
	int c;                      /* the code point of a TOKEN_CHARACTER, and otherwise 0 */
	int letter;                 /* of a TOKEN_ESCAPE */
	bool follows_silent_escape; /* a newline after \f or the like */
	bool may_break;             /* of a TOKEN_CALL */
	union {
		const struct character *character;
		struct name *name;
		struct item item;
	};
};

enum escape_state {
	ESCAPE_TURNED_OFF = 1, /* by .escoff */
	ESCAPE_NEEDS_LONG_NAMES = 2,
};

/* What decides how input becomes tokens. */
struct lexer {
	int escape;                  /* the escape character; 0 while .eo has turned escapes off */
	int saved_escape;            /* by .ecs */
	bool has_turned_off;         /* .escoff has been used */
	uint8_t escape_states[0x80]; /* by letter: a sum of enum escape_state */
	/* This line has had an escape that leaves no token, such as \f, so it is not blank. */
	bool has_silent_escape;
	bool is_ignoring;  /* within .ig */
	bool link_is_open; /* Heirloom's \T or \W has begun a link, so the next one ends it */
	int32_t suppression_depth;  /* how many \O3 await their \O4 */
	struct buffer name;         /* the names being read in escapes, innermost last */
	struct buffer description;  /* what token_describe last returned */
	struct token *saved_tokens; /* one for each CUE_SAVED_TOKEN in the input */
	size_t saved_count, saved_capacity;
};

void lexer_set_up(struct troff *t);

/* Call token_next, in scan.h, instead. */
void token_next_other(struct troff *t);

/* Has a token read again, after whatever is pushed next. */
void token_push(struct troff *t, const struct token *token);

static inline void token_set(struct token *token, enum token_kind kind)
{
	token->kind = kind;
	token->c = 0;
}

static inline bool token_is_escape(const struct token *token, int letter)
{
	return token->kind == TOKEN_ESCAPE && token->letter == letter;
}

static inline bool token_ends_line(const struct token *token)
{
	static_assert(TOKEN_END == 0 && TOKEN_NEWLINE == 1, "the two that end a line come first");
	return token->kind <= TOKEN_NEWLINE;
}

bool token_equals(const struct token *a, const struct token *b);

/* Whether it may enclose an escape's argument: anything that cannot continue a number. */
bool token_can_delimit(const struct token *token);

/* For a message: "a space", "'x'". Valid until the next call. */
const char *token_describe(struct troff *t, const struct token *token);

/* The character that the current token is, or NULL. */
const struct character *token_character(struct troff *t);

#endif

/* The words of the language, with macros expanded and commands carried out. */
#ifndef FORMATTER_PREPROCESSORS_EQN_TOKEN_H
#define FORMATTER_PREPROCESSORS_EQN_TOKEN_H

#include "common/base/diag.h"
#include "formatter/preprocessors/eqn/symbol.h"

enum token_kind {
	TOKEN_END,
	TOKEN_WORD,
	TOKEN_QUOTED,
	TOKEN_OPEN,
	TOKEN_CLOSE,
	TOKEN_SPACE, /* the value is an enum gap */
	TOKEN_TAB,
	TOKEN_SYMBOL,   /* the value is an index in `symbols` */
	TOKEN_FUNCTION, /* an upright word; the value is an enum role */
	TOKEN_ACCENT,   /* the value is an index in `accents` */
	TOKEN_COMMAND,  /* the value is as command_run takes it */
	TOKEN_SUB,
	TOKEN_SUP,
	TOKEN_FROM,
	TOKEN_TO,
	TOKEN_OVER, /* the value says whether it is small */
	TOKEN_SQRT,
	TOKEN_LEFT,
	TOKEN_RIGHT,
	TOKEN_MATRIX,
	TOKEN_PILE, /* for this and the next, the value is an enum alignment */
	TOKEN_COLUMN,
	TOKEN_ABOVE,
	TOKEN_BAR, /* for this and the next, the value says whether it goes under */
	TOKEN_OWN_ACCENT,
	TOKEN_PRIME,
	TOKEN_FONT, /* the value is an enum face */
	TOKEN_SIZE,
	TOKEN_BIG,
	TOKEN_ACROSS, /* for this and the next, the value is the direction: 1 or -1 */
	TOKEN_UPWARDS,
	TOKEN_TYPE,
	TOKEN_SPECIAL,
	TOKEN_CHANGE, /* fat or vcenter; for this and the next, the value is an enum node_kind */
	TOKEN_MARK,
	TOKEN_SPLIT,
	TOKEN_NOSPLIT,
};

struct token {
	enum token_kind kind;
	int value;
	const char *text; /* lasts as long as the equation */
	struct place place;
};

/* What a name stands for: a macro if it has a body, else a token. */
struct meaning {
	enum token_kind kind;
	int value;
	char *body;
	bool takes_arguments;
};

struct eqn;

/* Enters the names of the language. */
void token_init(struct eqn *eqn);

/* Gives a name a copy of `meaning`, and owns its body. TOKEN_WORD with no body is no meaning. */
void token_define(struct eqn *eqn, const char *name, struct meaning meaning);
bool token_is_defined(const struct eqn *eqn, const char *name);
void token_free_names(struct eqn *eqn);

/* Moves eqn->token on. */
void token_next(struct eqn *eqn);

/* The next word or quoted text, which the keyword `user` needs. No keyword is known there. */
const char *token_operand(struct eqn *eqn, const char *user, bool expand);

#endif

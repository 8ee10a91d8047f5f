/* The words of the language, and the tokens that the parser sees. */
#ifndef FORMATTER_PREPROCESSORS_PIC_TOKEN_H
#define FORMATTER_PREPROCESSORS_PIC_TOKEN_H

#include "common/base/buffer.h"
#include "common/base/diag.h"

/* A token that is one mark of punctuation has that character as its kind. */
enum token_kind {
	TOKEN_END = 0,
	TOKEN_SEPARATOR = ';', /* or a newline */
	TOKEN_NUMBER = 256,
	TOKEN_STRING,
	TOKEN_COMMAND, /* a line for the formatter */
	TOKEN_VARIABLE,
	TOKEN_LABEL,
	TOKEN_ORDINAL,
	TOKEN_TH,
	TOKEN_CORNER,    /* `.ne`, or `top` before `of`; the detail is an enum corner */
	TOKEN_MEASURE,   /* `.x`; the detail is an enum measure */
	TOKEN_SHAPE,     /* the detail is an enum shape_kind */
	TOKEN_DIRECTION, /* the detail is an enum direction */
	TOKEN_FUNCTION,  /* the detail is an enum function */
	TOKEN_HEADS,     /* `->`; the detail has bit 0 for the start and bit 1 for the end */
	TOKEN_STROKE,    /* the detail is an enum stroke */
	TOKEN_SIDE,      /* the detail is as in struct label */
	TOKEN_RISE,
	TOKEN_COLOUR, /* the detail has bit 0 for the outline and bit 1 for the filling */
	TOKEN_ASSIGN_OUTER,
	TOKEN_OR,
	TOKEN_AND,
	TOKEN_EQUAL,
	TOKEN_UNEQUAL,
	TOKEN_AT_MOST,
	TOKEN_AT_LEAST,
	WORD_ALIGNED,
	WORD_AND,
	WORD_AT,
	WORD_BETWEEN,
	WORD_BY,
	WORD_CHOP,
	WORD_COMMAND,
	WORD_COPY,
	WORD_DEFINE,
	WORD_DIAMETER,
	WORD_DO,
	WORD_FIGNAME,
	WORD_FILL,
	WORD_FOR,
	WORD_FROM,
	WORD_HEIGHT,
	WORD_HERE,
	WORD_IF,
	WORD_LAST,
	WORD_OF,
	WORD_PLOT,
	WORD_PRINT,
	WORD_RADIUS,
	WORD_RESET,
	WORD_SAME,
	WORD_SH,
	WORD_SPRINTF,
	WORD_THE,
	WORD_THEN,
	WORD_THICKNESS,
	WORD_THRU,
	WORD_TO,
	WORD_TURN,
	WORD_UNDEF,
	WORD_UNTIL,
	WORD_WAY,
	WORD_WIDTH,
	WORD_WITH,
	WORD_XSLANTED,
	WORD_YSLANTED,
};

/* In anticlockwise order. */
enum direction { RIGHT, UP, LEFT, DOWN };

/* The compass points come first, in anticlockwise order. */
enum corner {
	CORNER_E,
	CORNER_NE,
	CORNER_N,
	CORNER_NW,
	CORNER_W,
	CORNER_SW,
	CORNER_S,
	CORNER_SE,
	CORNER_CENTRE,
	CORNER_START,
	CORNER_END,
	CORNER_VERTEX,
	CORNER_MIDPOINT,
};

enum measure { MEASURE_X, MEASURE_Y, MEASURE_WIDTH, MEASURE_HEIGHT, MEASURE_RADIUS };

enum function {
	FUNCTION_SIN,
	FUNCTION_COS,
	FUNCTION_LOG,
	FUNCTION_EXP,
	FUNCTION_SQRT,
	FUNCTION_INT,
	FUNCTION_RAND,
	FUNCTION_SRAND,
	FUNCTION_ATAN2, /* this and those after it take two arguments */
	FUNCTION_MAX,
	FUNCTION_MIN,
};

/* All that one name means. Symbols last from one picture to the next. */
struct symbol {
	const char *name;
	int kind, detail; /* of the token that it makes */
	char *macro;      /* or NULL */
	bool has_value;
	double value;
	int depth; /* of the block to which the value belongs */
};

struct token {
	int kind, detail;
	double number;
	struct symbol *symbol; /* for a word; otherwise NULL */
	struct buffer text;    /* of a string or a command */
	struct place place;
};

struct pic;

void token_enter_words(struct pic *pic);

/* Reads the next token into pic->token, expanding macros. */
void token_next(struct pic *pic);

/* If the token in hand is of this kind, passes it. */
bool token_take(struct pic *pic, int kind);

/* These two fail the picture, saying that `wanted` should have come. */
void token_expect(struct pic *pic, int kind, const char *wanted);
_Noreturn void token_unexpected(struct pic *pic, const char *wanted);

/* Whether `word` comes straight after the token in hand. If so, and `take`, passes it. */
bool token_word_follows(struct pic *pic, const char *word, bool take);
bool token_colon_follows(struct pic *pic);

/* Reads the name after the token in hand without expanding it. NULL if no name comes. */
struct symbol *token_read_name(struct pic *pic);

/* The corner that a word such as `top` names, or -1. */
int token_corner_named(const char *word);

#endif

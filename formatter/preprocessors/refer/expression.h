/* Label expressions, such as `A.nD.y%a`, parsed into trees. */
#ifndef FORMATTER_PREPROCESSORS_REFER_EXPRESSION_H
#define FORMATTER_PREPROCESSORS_REFER_EXPRESSION_H

#include "common/base/diag.h"

#include <stdbool.h>

enum operation {
	/* With no operand. */
	OP_FIELD,   /* `letter` names it, and `number` counts from 1 */
	OP_LITERAL, /* `text` */
	OP_AUTHORS,
	OP_SERIAL, /* `letter` is the format; if it is '0', `number` is the first in `width` digits
		    */
	/* With one. */
	OP_IF_SHARED,
	OP_LETTERS, /* the first `number`, or the last if that is negative */
	OP_MODIFY,  /* `letter` is that after the dot; '+' and '-' stand for .+y and .-y */
	OP_SEPARATOR,
	/* With two, but for the last. */
	OP_REPLACE_HYPHEN,
	OP_JOIN,
	OP_OR,
	OP_AND,
	OP_CHOOSE,
};

/* An operand that is NULL stands for the empty string. */
struct expression {
	enum operation operation;
	char letter;
	long number;
	int width;
	char *text;
	struct expression *operands[3];
};

/* NULL after an error. The limit on the text's length also bounds the depth of the tree. */
struct expression *expression_parse(const char *text, struct place place);

bool expression_uses(const struct expression *expression, enum operation operation);

void expression_free(struct expression *expression);

#endif

/*
 * The formatter as a whole. Only language/, requests/ and the files above them see this struct;
 * each layer below is given its own part, which points to the lower parts that it needs.
 */
#ifndef FORMATTER_TROFF_LANGUAGE_TROFF_H
#define FORMATTER_TROFF_LANGUAGE_TROFF_H

#include "formatter/troff/language/interpreter.h"
#include "formatter/troff/language/token.h"
#include "formatter/troff/line/setter.h"

struct troff {
	struct input input;
	struct token token;
	struct lexer lexer;
	struct interpreter interpreter;
	struct setter setter;
	struct page page;
	struct writer writer;
	struct fonts fonts;
	struct core core;
};

#endif

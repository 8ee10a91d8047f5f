/* The formatter as a whole: the state of each stage, and a run from the first file to the end. */
#ifndef FORMATTER_TROFF_H
#define FORMATTER_TROFF_H

#include "formatter/dialect.h"
#include "formatter/files.h"
#include "formatter/input/source.h"
#include "formatter/input/token.h"
#include "formatter/language/interpreter.h"
#include "formatter/language/names.h"
#include "formatter/limits.h"
#include "formatter/options.h"
#include "formatter/output/writer.h"
#include "formatter/page/page.h"
#include "formatter/report.h"
#include "formatter/text/character.h"
#include "formatter/text/environment.h"
#include "formatter/text/fonts.h"
#include "formatter/text/hyphenate.h"
#include "formatter/text/type_case.h"

struct troff {
	struct input input;
	struct token token;
	struct environment *env; /* the current one */
	struct device *device;
	struct dialect dialect;
	struct interpreter interpreter;
	struct names names;
	struct characters characters;
	struct fonts fonts;
	struct type_cases cases;
	struct environments environments;
	struct hyphenator hyphenator;
	struct page page;
	struct writer writer;
	struct table pool; /* see text/pool.h */
	struct options options;
	struct files files;
	struct reports reports;
	struct budget budget;
};

/* Formats all the input, given `options`, and ends the program. */
_Noreturn void troff_run(struct troff *t);

/* Input has ended: runs the end macro, ejects the last page and ends the program (manual, §7.5). */
_Noreturn void troff_finish(struct troff *t);

/* Closes the output as it stands, and ends the program. */
_Noreturn void troff_exit(struct troff *t);

#endif

/* The formatter as a whole: the state of each stage, and a run from the first file to the end. */
#ifndef FORMATTER_TROFF_LANGUAGE_TROFF_H
#define FORMATTER_TROFF_LANGUAGE_TROFF_H

#include "formatter/troff/core/dialect.h"
#include "formatter/troff/core/files.h"
#include "formatter/troff/core/limits.h"
#include "formatter/troff/core/names.h"
#include "formatter/troff/core/options.h"
#include "formatter/troff/core/report.h"
#include "formatter/troff/fonts/character.h"
#include "formatter/troff/fonts/fonts.h"
#include "formatter/troff/fonts/type_cache.h"
#include "formatter/troff/input/source.h"
#include "formatter/troff/language/interpreter.h"
#include "formatter/troff/language/token.h"
#include "formatter/troff/line/environment.h"
#include "formatter/troff/line/hyphenate.h"
#include "formatter/troff/output/writer.h"
#include "formatter/troff/page/page.h"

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

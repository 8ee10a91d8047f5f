/* How much a document may ask of the formatter. doc/limits.md states these for users. */
#ifndef FORMATTER_TROFF_CORE_LIMITS_H
#define FORMATTER_TROFF_CORE_LIMITS_H

#include <stddef.h>
#include <stdint.h>

struct core;

/* A fuzzer meets endless loops all the time, and would spend its time waiting for them. */
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
#define STEPS(count) ((count) / 100)
#else
#define STEPS(count) (count)
#endif

enum {
	LIMIT_INPUT_DEPTH = 1000,        /* macros, strings, loops and files; slimit changes it */
	LIMIT_INPUT_DEPTH_MOST = 200000, /* ...up to this */
	LIMIT_FILE_DEPTH = 200,
	LIMIT_NESTING = 200, /* parentheses, and escapes within escapes */
	LIMIT_DIVERSION_DEPTH = 1000,
	LIMIT_ENVIRONMENT_DEPTH = 10000,
	LIMIT_TEXT_BYTES = 1 << 27, /* one string, macro, diversion or list of arguments */
	LIMIT_LINE_ITEMS = 1 << 23,
	LIMIT_RULE_GLYPHS = 1 << 16, /* one \l, \L or leader */
	LIMIT_NAMES = 1000000,
	LIMIT_NAME_BYTES = 1 << 16,
	LIMIT_TRAPS = 1 << 20,
	LIMIT_FONT_POSITION = 10000,
	LIMIT_MEMORY = 400 << 20, /* all that a document has stored */
	LIMIT_UNTRUSTED_STEPS = STEPS(100000000),
	LIMIT_UNTRUSTED_STEPS_PER_BYTE = STEPS(500), /* more for each byte of the files named */
	LIMIT_UNTRUSTED_OUTPUT = 1 << 27,
};

struct budget {
	int64_t memory;
	int64_t steps; /* left */
	int nesting;
};

/* Counts memory taken or, if negative, given back. */
void budget_store(struct core *core, int64_t bytes);

/* Counts work, in steps of about a character's worth. */
void budget_spend(struct core *core, size_t steps);

/* Brackets each recursion of the formatter's own code that a document can cause. */
void budget_enter(struct core *core);
void budget_leave(struct core *core);

/* Stops the run, keeping the pages that are finished. */
_Noreturn void limit_exceeded(struct core *core, const char *what, long limit);

#endif

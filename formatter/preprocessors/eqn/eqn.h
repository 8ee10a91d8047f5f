/* The state of the program, and how it gives up on a faulty equation. */
#ifndef FORMATTER_PREPROCESSORS_EQN_EQN_H
#define FORMATTER_PREPROCESSORS_EQN_EQN_H

#include "common/base/utf8.h"
#include "common/font/device.h"
#include "formatter/preprocessors/eqn/input.h"
#include "formatter/preprocessors/eqn/settings.h"
#include "formatter/preprocessors/eqn/token.h"
#include "formatter/preprocessors/library/filter.h"

#include <setjmp.h>

enum { NESTING_MAX = 200, FRAMES_MAX = 1000, ARGUMENTS_MAX = 9 };

enum output { OUTPUT_TROFF, OUTPUT_TERMINAL, OUTPUT_MATHML };

/* What `chartype` has said of a character. */
struct character_type {
	bool has_role, has_letter;
	enum role role;
	bool is_letter;
};

struct eqn {
	struct filter filter;
	enum output output;
	struct search_path font_path;
	struct search_path roots; /* what --untrusted lets a document read */
	struct device *device;    /* NULL if it has no description here */
	bool one_line;            /* -N */
	bool wrote_runtime;
	long inline_count;

	/* What the commands have set. */
	struct settings settings;
	struct table names;           /* of struct meaning */
	struct table character_types; /* by the troff input for the character */
	struct table math_fonts;      /* by the name that `mathfont` gave */
	char delimiters[2][UTF8_MAX + 1];
	bool delimiting;

	/* The equation in hand. */
	struct equation equation;
	struct frame frames[FRAMES_MAX];
	size_t frame_count;
	struct token token;
	int nesting;
	struct chunk *chunks; /* its memory */
	struct buffer scratch;
	size_t work;
	jmp_buf on_fault;
	bool is_faulty;
};

void eqn_init(struct eqn *eqn);
void eqn_free(struct eqn *eqn);

/* Frees what the equation in hand has taken. */
void eqn_end_equation(struct eqn *eqn);

/* Reports the equation's first fault, at the token in hand, and jumps to `on_fault`. */
_Noreturn void eqn_fail(struct eqn *eqn, const char *format, ...) DIAG_FORMAT(2);

/* Counts bytes against the limit on an equation's work. */
void eqn_spend(struct eqn *eqn, size_t bytes);
size_t eqn_work_left(const struct eqn *eqn);

/* These give memory that lasts as long as the equation. The first is zeroed. */
void *eqn_new(struct eqn *eqn, size_t size);
char *eqn_copy(struct eqn *eqn, const char *text, size_t length);

/* Takes the two characters of `delim` or -d. False if there are not two. */
bool eqn_set_delimiters(struct eqn *eqn, const char *text);

#endif

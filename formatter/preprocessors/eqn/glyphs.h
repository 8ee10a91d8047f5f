/* For troff.c: the boxes that are made of glyphs, from text fonts or from a math font. */
#ifndef FORMATTER_PREPROCESSORS_EQN_GLYPHS_H
#define FORMATTER_PREPROCESSORS_EQN_GLYPHS_H

#include "formatter/preprocessors/eqn/measures.h"
#include "formatter/preprocessors/eqn/write.h"

/* TeX's four styles. Without a math font an equation is never in LEVEL_TEXT. */
enum level { LEVEL_DISPLAY, LEVEL_TEXT, LEVEL_SCRIPT, LEVEL_SCRIPT_SCRIPT };

struct style {
	enum level level;
	bool cramped; /* there is something above, so superscripts keep low */
	enum face face;
	const char *font; /* for FACE_NAMED */
};

struct writer {
	const struct settings *settings;
	const struct troff_target *target;
	struct measures measures;
	struct buffer *out;
	struct buffer run; /* troff text that is being gathered for one box */
	int sizes;         /* how many changes of size are in force */
	bool has_tab, has_mark, has_lineup;

	/* Of the run: */
	size_t count;      /* its characters */
	bool may_warn;     /* it holds escapes or characters that troff may not know */
	bool in_math_font; /* its last glyph is, and the next two are that glyph's */
	double kern, skew;
};

/*
 * Adds a call of a macro of runtime.tmac, given without its prefix. The format takes %d, %s, and
 * %f for a distance in hundredths of an em.
 */
void call(struct writer *writer, const char *format, ...) DIAG_FORMAT(2);

/* Changes the size to a percentage of itself plus some points, but to no less than `least`. */
void size_scale(struct writer *writer, double percent, int points, int least);
void size_restore(struct writer *writer);

double gap_width(const struct writer *writer, enum gap gap);

/* Whether the node can go in a run with its neighbours. */
bool run_takes(const struct writer *writer, const struct node *node, struct style style);

/* Whether a letter runs on into what follows it, with no italic corrections between them. */
bool runs_on(const struct node *node, const struct node *next);

/* `joined` says that the node before has run on into this one. */
void run_add(struct writer *writer, const struct node *node, struct style style, bool joined);
void run_add_gap(struct writer *writer, double width);

/* Each of these makes the box numbered `box`. */
void run_finish(struct writer *writer, int box);
void glyphs_symbol(struct writer *writer, const struct node *node, struct style style, int box);
void glyphs_accent(struct writer *writer, const struct node *node, struct style style, int box);

/* These two make a bracket or a root sign as tall as the last call of `need` asked. */
void glyphs_bracket(struct writer *writer, uint32_t code, int box);
void glyphs_root_sign(struct writer *writer, int box);

#endif

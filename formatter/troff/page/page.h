/* Where finished lines go: the page, or a diversion (manual, §3, §5 and §7.4). */
#ifndef FORMATTER_TROFF_PAGE_PAGE_H
#define FORMATTER_TROFF_PAGE_PAGE_H

#include "common/system/paper.h"
#include "formatter/troff/line/environment.h"
#include "formatter/troff/page/traps.h"

struct line_spacing {
	units before, after;
	bool keeps_diverted; /* a line from a diversion has the spacing that it had there */
};

/* The page is the outermost. */
struct diversion {
	units position, lowest_baseline, mark;
	bool no_space;
	int32_t depth;
	struct traps traps;

	struct name *name;
	struct text *text;
	struct text *base; /* what .da adds to */
	units widest;
	struct name *trap; /* .dt */
	units trap_position;
	bool is_box;
	struct line outer_line; /* that a box has put aside */
	struct diversion *outer;
};

struct ending {
	struct name *macro;
	long page_count; /* when the input ended */
	bool started, macro_is_done, macro_began_page, last_page_is_ejected;
};

struct page {
	struct diversion top;
	struct diversion *current;
	units length;
	struct restorable offset;
	units baseline; /* nl */
	int32_t number, next_number;
	long count;
	bool has_next_number;
	bool has_begun; /* false until the first page, and again if nl is made negative */
	/* ...and then the top-of-page trap springs once more, on the same sheet. */
	bool is_repeated;
	bool ejecting;
	bool traps_are_on;
	bool trap_is_sprung; /* and has not started to run yet */
	bool postpones_traps;
	struct buffer postponed; /* names */
	units truncated_space, needed_space, saved_space, last_extra_space;
	units diverted_width, diverted_height;
	struct ending ending;
};

/* page.c */

void page_set_up(struct troff *t);

/* A paper's sides in whole steps; and fitting the page and its lines to them. */
void page_measure_paper(const struct troff *t, struct paper paper, units *width, units *length);
void page_use_paper(struct troff *t, units width, units length);

/* Returns whether a trap at the top has sprung. `truncated` is the space that was lost to it. */
bool page_begin(struct troff *t, units truncated);

/* These go to the current diversion, if there is one. */
void page_add_line(struct troff *t, const struct item_list *line, struct line_spacing spacing);
void page_space(struct troff *t, units distance);
void page_force_space(struct troff *t, units distance); /* even in no-space mode */
void page_pass_through(struct troff *t, const struct buffer *text);
void page_copy_file(struct troff *t, struct name *path);
units page_distance_to_trap(const struct troff *t);

void page_continue_ejecting(struct troff *t);
int32_t page_next_number(const struct troff *t);
void page_set_baseline(struct troff *t, int32_t baseline);

/* Runs a macro as soon as the current token has been dealt with. */
void trap_spring(struct troff *t, struct name *macro);

/* While a request reads its operands after a break, traps must wait. */
void trap_postpone(struct troff *t);
void trap_resume(struct troff *t);

/* diversion.c */

/* The vertical room that a line takes, with what \x and a former diversion ask for. */
struct line_height {
	units before, extra_before, extra_after, after;
};

void diversion_begin(struct troff *t, struct name *name, bool append, bool is_box);
void diversion_end(struct troff *t, bool as_box);

/* Ends those that are open at the end of input, with a message. */
void diversions_abandon(struct troff *t);

void diversion_add_line(struct troff *t, const struct item_list *line, struct line_height height);
void diversion_space(struct troff *t, units distance);
void diversion_add_text(struct troff *t, const struct buffer *text);
void diversion_add_item(struct troff *t, struct item item);
units diversion_distance_to_trap(const struct troff *t);

#endif

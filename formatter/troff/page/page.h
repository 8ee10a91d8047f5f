/* Where finished lines go: the page, or a diversion (manual, §3, §5 and §7.4). */
#ifndef FORMATTER_TROFF_PAGE_PAGE_H
#define FORMATTER_TROFF_PAGE_PAGE_H

#include "common/system/paper.h"
#include "formatter/troff/input/source.h"
#include "formatter/troff/output/writer.h"
#include "formatter/troff/page/traps.h"

struct line_spacing {
	units before, after;
	bool keeps_diverted; /* a line from a diversion has the spacing that it had there */
};

/* Where lines are going. The page itself is the outermost diversion, which has no text. */
struct diversion {
	units position, lowest_baseline, mark;
	bool no_space;
	int32_t depth;
	struct traps traps;

	struct name *name;
	struct place start;
	const struct name *opener; /* the macro that the author called there, or NULL */
	struct text *text;
	struct text *base; /* what .da adds to */
	units widest;
	struct name *trap; /* .dt */
	units trap_position;
	struct line *line_put_aside; /* by a box, for line/diverting.c to take back; or NULL */
	struct diversion *outer;
};

/*
 * How far the end of the input has got; finish_input in run.c has the order of events. These
 * flags settle whether running off the foot of a page begins another or ends the run.
 */
struct ending {
	struct name *macro;    /* of .em, or NULL */
	long page_count;       /* how many pages had begun when the input ended */
	bool started;          /* the input has ended */
	bool macro_is_done;    /* ...and the end macro has run, and its last line has gone out */
	bool macro_began_page; /* the end macro's own text went on to a new page */
	bool last_page_is_ejected; /* the traps on the way down the last page have run */
};

struct page {
	struct core *core;
	struct input *input; /* where traps are pushed */
	struct writer *writer;
	/* A callback, since whether the last page is followed by another depends on the line. */
	bool (*has_unsent_text)(const void *setter);
	const void *setter;

	struct diversion top;
	struct diversion *current;
	units length;
	struct restorable offset;
	units baseline; /* nl */
	int32_t number, next_number;
	long count;
	bool has_next_number;
	bool has_begun; /* false until the first page, and again if nl is made negative */
	/* nl was made negative, so the top-of-page trap springs once more on the same sheet. */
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

void page_set_up(struct page *page, struct input *input, struct writer *writer);

/* A paper's sides in whole steps. */
void page_measure_paper(const struct page *page, struct paper paper, units *width, units *length);

/*
 * Fits the page to a paper, with margins of an inch, or of an eighth of a narrow sheet. Returns the
 * width between them.
 */
units page_use_paper(struct page *page, units width, units length);

/* Returns whether a trap at the top has sprung. `truncated` is the space that was lost to it. */
bool page_begin(struct page *page, units truncated);

/* These go to the current diversion, if there is one. */
void page_add_line(struct page *page, const struct item_list *line, struct line_spacing spacing);
void page_space(struct page *page, units distance);
void page_force_space(struct page *page, units distance); /* even in no-space mode */
void page_pass_through(struct page *page, const struct buffer *text);
void page_copy_file(struct page *page, struct name *path);
units page_distance_to_trap(const struct page *page);

/* The macro of the next trap below this place, or NULL. */
const struct name *page_next_trap(const struct page *page);

void page_continue_ejecting(struct page *page);
int32_t page_next_number(const struct page *page);
void page_set_baseline(struct page *page, int32_t baseline);

/* A warning about the line being broken, which says where on which page it falls. */
void page_warn(struct page *page, const char *text);

/* Runs a macro as soon as the current token has been dealt with. */
void trap_spring(struct page *page, struct name *macro);

/* While a request reads its operands after a break, traps must wait. */
void trap_postpone(struct page *page);
void trap_resume(struct page *page);

/* diversion.c */

void diversion_begin(struct page *page, struct name *name, bool append);
void diversion_end(struct page *page);

void diversion_add_line(struct page *page, const struct item_list *line, struct line_height height);
void diversion_space(struct page *page, units distance);
void diversion_add_text(struct page *page, const struct buffer *text);
void diversion_add_item(struct page *page, struct item item);
units diversion_distance_to_trap(const struct page *page);

#endif

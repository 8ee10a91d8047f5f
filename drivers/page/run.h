/* The state of page_run, which the files of this folder share. Painters do not see it. */
#ifndef DRIVERS_PAGE_RUN_H
#define DRIVERS_PAGE_RUN_H

#include "drivers/control/navigation.h"
#include "drivers/page/held_page.h"
#include "drivers/page/page.h"
#include "drivers/page/progress.h"

enum { RUN_WAITING_MAX = 64, RUN_ROTATIONS_MAX = 16 };

enum page_stage {
	PAGE_UNWANTED, /* outside any page, or on one that is left out */
	PAGE_BLANK,    /* the painter has not been told of it yet */
	PAGE_MARKED
};

/* How device controls have changed the look of text. It lasts from page to page. */
struct appearance {
	bool mirrored;
	double letter_scale;
	struct colour ink;        /* stands in for the default colour */
	struct colour background; /* the default is none */
};

struct rotation {
	struct point centre;
	double degrees; /* clockwise */
};

struct run {
	const struct page_options *options;
	const struct page_painter *painter;
	void *context;
	struct parser *parser;
	const struct parser_state *state;
	struct faces *faces;
	struct progress progress;
	struct path path;
	double unit; /* points in a device unit */

	bool stopped;   /* the painter can take no more pages */
	bool repeating; /* this part of a slide was on the page before too */
	bool has_text;  /* on this page so far */
	bool warned_of_edge;
	const struct held_page *held; /* the page being painted */
	enum page_stage stage;
	struct page page;
	struct navigation navigation;
	struct page_tag tag; /* the last that the painter was told */
	bool has_tag;        /* on this sheet */
	struct paper default_paper;
	struct paper document_paper; /* 0 wide unless the document has asked for one */
	double sheet_top; /* how far down a terminal's long page the current sheet starts */

	/* What device controls have set. */
	long invisible;
	struct appearance appearance;
	enum line_cap cap;
	enum line_join join;
	struct rotation rotations[RUN_ROTATIONS_MAX];
	int rotation_count;
	long children[NAVIGATION_LEVELS_MAX]; /* still to come under each open pdfmark bookmark */
	int child_depth;

	/* Raw PostScript on a blank page waits, as the paper may yet change. */
	struct page_postscript waiting[RUN_WAITING_MAX];
	size_t waiting_count;
	bool warned_of_postscript;

	struct search_path picture_path;
	struct search_path picture_roots; /* for --untrusted */
	struct table label_typefaces;     /* by device */
};

/*
 * A device control that starts with `keyword`. `take` gets the rest, and says if it is well formed.
 */
struct control {
	const char *keyword;
	bool (*take)(struct run *run, const char *arguments);
};

/* reader.c */

/* Opens run->parser, and has every page of the input painted. */
void reader_read_files(struct run *run);

/* page.c */

void run_begin_document(struct run *run, const struct parser_state *state);
void run_begin_page(struct run *run, const struct held_page *page);
void run_end_page(struct run *run);

/* Each paints in run->state. */
void run_take_glyphs(struct run *run, const struct glyph_run *glyphs);
void run_take_drawing(struct run *run, const struct drawing *drawing);

struct point run_position(const struct run *run);
struct paper run_paper(const struct run *run);

/* Whether marks are wanted here. If so, the painter's page has been begun. */
bool run_mark(struct run *run);

void run_paint_text(struct run *run, const struct parser_state *state,
		    const struct glyph_run *glyphs);
void run_paint_box(struct run *run, struct box box, struct colour colour, bool filled);

/* False, with nothing done, if too many are open or none is. */
bool run_begin_rotation(struct run *run, struct point centre, double degrees);
bool run_end_rotation(struct run *run);

/* control.c: our own controls, and the way to all others. */

void control_take(struct run *run, const char *text);

/* False if no control of the table, which a NULL keyword ends, starts the text. */
bool control_dispatch(struct run *run, const struct control *table, const char *text);

/* `plain` is the points in a number with no scale indicator. False if no number comes next. */
bool control_read_length(const struct parser_state *state, const char **cursor, double plain,
			 double *points);

/* Each takes the arguments, and says if they are well formed. */
bool control_take_information(struct run *run, const char *arguments);
bool control_take_box(struct run *run, enum page_box box, const char *arguments);

/* The controls of the other dialects. */
extern const struct control heirloom_controls[];
extern const struct control neatroff_controls[];
extern const struct control postscript_controls[];

/* postscript.c */

/* Each takes the code, and returns true as a control does. */
bool postscript_take_exec(struct run *run, const char *code);
bool postscript_take_setup(struct run *run, const char *code);

/* Moves past `pagename`, or `switchtopage` and its `before` or `after`, if one comes next. */
bool postscript_read_order(const char **cursor, enum page_order *order);

void postscript_send_waiting(struct run *run);

/* pdfmark.c */

/* Takes the pdfmarks that start `code`, as far as it understands them, and returns the rest. */
const char *pdfmark_take(struct run *run, const char *code);

/* Opens the link that an annotation's keys and values describe. */
void pdfmark_open_link(struct run *run, const char *annotation);

/* pictures.c */

void pictures_begin(struct run *run);
void pictures_free(struct run *run);

/* Where a file that the document names may be read, to be freed; or NULL after an error. */
char *pictures_find(struct run *run, const char *name);

bool pictures_take_own(struct run *run, const char *arguments);
bool pictures_take_import(struct run *run, const char *arguments);
bool pictures_take_pdfpic(struct run *run, const char *arguments);
bool pictures_take_framed(struct run *run, const char *arguments);

/* Tells the painter what the next ink belongs to: the present span, if `is_content`. */
void run_tag(struct run *run, bool is_content);

#endif

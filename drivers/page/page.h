/*
 * What dpost, dcairo and dpng share: it runs the parser, selects pages, settles the paper, gives
 * device controls their meaning, applies --untrusted and shows progress. A driver supplies a
 * painter. Distances are in points from the top left corner of the page, with y downwards.
 * All strings are valid UTF-8 with no control characters, except for PostScript code and paths.
 */
#ifndef DRIVERS_PAGE_PAGE_H
#define DRIVERS_PAGE_PAGE_H

#include "common/picture/picture_size.h"
#include "drivers/control/page_record.h"
#include "drivers/control/structure.h"
#include "drivers/face/face.h"
#include "drivers/page/options.h"
#include "drivers/page/path.h"

/* Glyph i has its origin at (run->glyphs[i].h * unit, y). */
struct page_text {
	const struct glyph_run *run;
	const struct parser_state *state; /* for the same in device units, and for messages */
	double unit;                      /* points in a device unit */
	double y;
	double width, height; /* of the em; they differ under \H and letter adjustment */
	double slant;         /* degrees clockwise */
	bool mirrored;        /* each glyph is flipped left to right within its own width */
	struct colour colour;
};

/* The shape of a glyph of a page_text; never NULL. */
static inline const struct face_glyph *page_glyph_shape(const struct glyph *glyph)
{
	return glyph->driver;
}

/* In the order of PostScript's, PDF's and cairo's numbers. */
enum line_cap { CAP_BUTT, CAP_ROUND, CAP_SQUARE };
enum line_join { JOIN_MITRE, JOIN_ROUND, JOIN_BEVEL };

struct page_shape {
	const struct path *path;
	bool filled; /* and then not stroked */
	struct colour colour;
	double thickness; /* 0 is the thinnest line that can be shown */
	enum line_cap cap;
	enum line_join join;
};

struct page_picture {
	const char *name;         /* as the document gave it */
	const char *path;         /* found, and allowed to be read */
	struct picture_size size; /* with the part of an EPS or PDF picture that is to fill `box` */
	struct box box;
	struct place place;
};

/* Those before INFO_LANGUAGE are what PDF keeps in its dictionary of information. */
enum page_info { INFO_TITLE, INFO_AUTHOR, INFO_SUBJECT, INFO_KEYWORDS, INFO_LANGUAGE, INFO_COUNT };

enum postscript_kind {
	POSTSCRIPT_EXEC,       /* on the page, from `at` */
	POSTSCRIPT_DEFINITION, /* for the prologue; it may come outside a page */
	POSTSCRIPT_SETUP       /* to be run once before the first page; likewise */
};

struct page_postscript {
	enum postscript_kind kind;
	const char *code;
	struct point at;
	double unit; /* points in a device unit */
};

/* `pdf: pagename` names the current page; `pdf: switchtopage` says where later pages go. */
enum page_order { PAGE_NAMED, PAGES_GO_BEFORE, PAGES_GO_AFTER };

/* What some ink belongs to. */
struct page_tag {
	element_index
		span; /* 0 for ink that is no part of the text, such as a running head or a rule */
	size_t link;  /* which of the page's links covers it, from 1; or 0 */
};

/* Each is given the `context` of page_run. Those from `information` on may be NULL. */
struct page_painter {
	/* Called at the page's first mark, when its paper is settled. False stops the run. */
	bool (*begin_page)(void *context, const struct page *page);

	/* False stops the run. */
	bool (*end_page)(void *context, const struct page *page);
	void (*text)(void *context, const struct page_text *text);
	void (*shape)(void *context, const struct page_shape *shape);

	/*
	 * False, after a message, if it cannot be shown: a labelled frame is then painted instead.
	 */
	bool (*picture)(void *context, const struct page_picture *picture);

	/* Turns what follows clockwise about a point, until its end_rotation on the same page. */
	void (*begin_rotation)(void *context, struct point centre, double degrees);
	void (*end_rotation)(void *context);

	/* At any time, even before the first page; a later one replaces an earlier. */
	void (*information)(void *context, enum page_info key, const char *text);

	/* Raw PostScript. Without this, or under --untrusted, there is one warning instead. */
	void (*postscript)(void *context, const struct page_postscript *postscript);

	/* Within a page. For the place of later pages, `name` may also be `top` or `bottom`. */
	void (*order)(void *context, enum page_order order, const char *name, struct place place);

	/*
	 * If the document states its structure, that is built here, and `tag` is told what the ink
	 * from now on belongs to: as a page begins, and at each change.
	 */
	struct structure *structure;
	void (*tag)(void *context, struct page_tag tag);

	/* After the last page, while typefaces and glyphs still exist. */
	void (*finish)(void *context);
};

/* Paints the files of the command line, and returns the number of pages painted. */
long page_run(const struct page_options *options, const struct page_painter *painter,
	      void *context);

#endif

/* `pdf: background`: coloured pages, and boxes that lie under running text and go on over pages. */
#ifndef DRIVERS_PAGE_BACKGROUND_H
#define DRIVERS_PAGE_BACKGROUND_H

#include "common/parser/parser.h"
#include "drivers/control/geometry.h"

enum { BACKGROUND_DEPTH_MAX = 32, BACKGROUNDS_ON_A_PAGE_MAX = 10000 };

struct background {
	struct box box; /* a `bottom` below 0 is measured from the foot of the paper */
	bool filled, bordered;
	struct colour fill, stroke;
	double weight;
};

/* In the order in which they are painted. */
struct page_backgrounds {
	struct background sheet; /* covers the paper, whatever its box */
	struct background *boxes;
	size_t count, capacity;
};

/* What goes on from page to page. Starts zeroed. */
struct open_backgrounds {
	struct background sheet;
	struct background boxes[BACKGROUND_DEPTH_MAX];
	size_t parts[BACKGROUND_DEPTH_MAX]; /* the index of each among the current page's boxes */
	size_t depth;
};

/* Gives a new page its part of all that is open. */
void backgrounds_begin_page(struct open_backgrounds *open, struct page_backgrounds *page);

/* Takes the control's arguments, and says if they are well formed. */
bool backgrounds_take(struct open_backgrounds *open, struct page_backgrounds *page,
		      const struct parser_state *state, const char *arguments);

struct run;

void backgrounds_paint(const struct page_backgrounds *page, struct run *run);

#endif

/*
 * A page as the parser gave it, kept until it can be painted. A background is known only after the
 * text that lies on it, a slide is painted once for each pause, and a page may be moved forward.
 */
#ifndef DRIVERS_PAGE_HELD_PAGE_H
#define DRIVERS_PAGE_HELD_PAGE_H

#include "common/base/buffer.h"
#include "common/system/paper.h"
#include "drivers/control/transition.h"
#include "drivers/page/background.h"

enum event_kind { EVENT_GLYPHS, EVENT_DRAWING, EVENT_CONTROL, EVENT_END_LINE };

/* One call from the parser. */
struct event {
	enum event_kind kind;
	char drawing;  /* the kind of an EVENT_DRAWING */
	bool once;     /* its ink shows only until the next pause */
	size_t offset; /* in the page's `data`, of its glyphs, arguments or text */
	size_t count;  /* of the glyphs or arguments */
	struct parser_state state;
};

/* A slide up to one of its pauses, or up to its end. Any other page is a single step. */
struct step {
	size_t end; /* the number of events that it shows */
	struct transition transition;
};

struct held_page {
	struct parser_state state; /* at its start */
	char *label;               /* or NULL */

	/* Asked for before its first text, though perhaps after a drawing, as on mom's covers; or 0
	 * wide. */
	struct paper paper;
	struct page_backgrounds backgrounds;
	struct event *events;
	size_t event_count, event_capacity;
	struct buffer data;
	struct step *steps;
	size_t step_count, step_capacity;
};

/* Copies the event, and the `size` bytes that go with it. */
void held_page_add(struct held_page *page, const struct event *event, const void *data,
		   size_t size);

void held_page_end_step(struct held_page *page, struct transition transition);

/* About how many bytes of memory it takes. */
size_t held_page_size(const struct held_page *page);

struct run;

/* Paints each of its steps as a page. */
void held_page_paint(const struct held_page *page, struct run *run);

/* For a page too long to hold: paints its events on the page that `run` has begun, and drops them.
 */
void held_page_drain(struct held_page *page, struct run *run);

void held_page_free(struct held_page *page);

#endif

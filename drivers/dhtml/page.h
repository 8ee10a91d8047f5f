/* The HTML that is being written, and what all its writers share. */
#ifndef DRIVERS_DHTML_PAGE_H
#define DRIVERS_DHTML_PAGE_H

#include "drivers/dhtml/document.h"

struct page {
	const struct document *document;
	struct buffer out;
	struct table ids; /* those that have been given; the value is the next number to try */
	struct table heading_ids; /* by element_index */
	struct table aliases;     /* the id of each anchor that names a heading */
	element_index *notes;     /* that have been referred to, in order */
	size_t note_count, note_capacity;
	size_t image_bytes;
	bool has_warned_of_script;
};

/* page.c */

/* Adds any text so that it stays text, in an element or in an attribute within double quotes. */
void page_add_text(struct page *page, const char *text, size_t length);
void page_add_string(struct page *page, const char *text);

static inline void page_add_markup(struct page *page, const char *markup)
{
	buffer_add_string(&page->out, markup);
}

/* An id made from a name, which no other element has; it lasts as long as the page. */
const char *page_claim_id(struct page *page, const char *name);

/* Adds ` id="..."` for an anchor's name, unless an element has that already. */
bool page_add_anchor_id(struct page *page, const char *name);

/* Adds the start tag of a link. False if it is refused, or leads to a manual with no address. */
bool page_begin_link(struct page *page, const char *target);

/* text.c: an element that holds text, as `tag`; or if that is NULL, as paragraphs and displays. */
void text_write(struct page *page, const struct element *element, const char *tag,
		const char *attributes);

/* blocks.c: all the elements within one. */
void blocks_write(struct page *page, const struct element *parent);

/* picture.c */
void picture_write(struct page *page, const struct element *picture);

/* image.c */
void image_write(struct page *page, const struct piece *image, const char *description);

/* mathml.c: adds only what is MathML Core, and has no link or script in it. */
void mathml_write(struct page *page, const char *mathml);

#endif

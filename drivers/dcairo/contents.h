/*
 * All that a document holds beside its ink, kept until the last page is known: a link may lead
 * forwards. Pages are indexed from 0 as they were painted, which need not be the order in
 * which they are read. Points are the page's, with y downwards.
 */
#ifndef DRIVERS_DCAIRO_CONTENTS_H
#define DRIVERS_DCAIRO_CONTENTS_H

#include "drivers/page/sequence.h"

struct contents_page {
	long number;
	struct paper paper;
	char *label; /* or NULL */
	bool has_box[PAGE_BOX_COUNT];
	struct box boxes[PAGE_BOX_COUNT];
	struct page_link *links;
	size_t link_count;
	struct page_bookmark *bookmarks;
	size_t bookmark_count;
	struct page_note *notes;
	size_t note_count;
	struct transition transition;
};

struct destination {
	size_t page;
	struct point at;
};

/* Starts zeroed. */
struct contents {
	struct contents_page *pages;
	size_t page_count, page_capacity;
	struct sequence sequence;
	size_t bookmark_count;
	struct table anchors;          /* struct destination, by name */
	char *information[INFO_COUNT]; /* or NULL */
};

void contents_add_page(struct contents *contents, const struct page *page);
void contents_inform(struct contents *contents, enum page_info key, const char *text);

/* NULL if no page has that anchor. */
const struct destination *contents_anchor(const struct contents *contents, const char *name);

/* Warns once of each anchor that a link leads to and no page has. */
void contents_check_links(const struct contents *contents);

void contents_free(struct contents *contents);

#endif

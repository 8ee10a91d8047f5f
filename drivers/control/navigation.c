#include "drivers/control/navigation.h"

#include "common/base/buffer.h"
#include "common/base/memory.h"
#include "drivers/control/words.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { LINKS_ON_A_PAGE_MAX = 20000, NOTES_ON_A_PAGE_MAX = 1000 };

static bool add_link(struct page *page, const struct page_link *link, struct place place)
{
	if (page->link_count == LINKS_ON_A_PAGE_MAX)
		return false;
	RESERVE(page->links, page->link_capacity, page->link_count + 1);
	page->links[page->link_count] = *link;
	page->links[page->link_count++].target = string_copy(link->target);
	if (page->link_count == LINKS_ON_A_PAGE_MAX)
		diag_error(place, "at the limit of %d links on a page", LINKS_ON_A_PAGE_MAX);
	return true;
}

void navigation_cover(struct navigation *navigation, struct box box, struct place place)
{
	struct page *page = navigation->page;
	const struct link *open = &navigation->link.open;

	if (!open->target)
		return;
	bool continues =
		navigation->on_line && navigation->link_changes == navigation->link.changes;
	struct box *last = continues ? &page->links[page->link_count - 1].box : NULL;
	double middle = (box.top + box.bottom) / 2;

	if (last && middle > last->top && middle < last->bottom) {
		*last = (struct box){fmin(last->left, box.left), fmin(last->top, box.top),
				     fmax(last->right, box.right), fmax(last->bottom, box.bottom)};
		return;
	}
	navigation->link_changes = navigation->link.changes;
	navigation->on_line =
		add_link(page, &(struct page_link){open->target, open->internal, box}, place);
}

void navigation_add_link(struct navigation *navigation, const char *target, struct box box,
			 struct place place)
{
	struct link accepted = link_accept(&navigation->link, target, place);
	struct page_link link = {accepted.target,
				 accepted.internal,
				 {fmin(box.left, box.right), fmin(box.top, box.bottom),
				  fmax(box.left, box.right), fmax(box.top, box.bottom)}};

	if (link.target)
		add_link(navigation->page, &link, place);
	free(link.target);
	navigation->on_line = false;
}

void navigation_add_anchor(struct navigation *navigation, const char *name, struct point at)
{
	struct page *page = navigation->page;
	char *clean = words_clean(name);
	struct table_entry *entry = table_enter(&navigation->anchors, clean, strlen(clean));

	if (entry->value || !*clean) {
		free(clean);
		return;
	}
	entry->value = entry->key;
	RESERVE(page->anchors, page->anchor_capacity, page->anchor_count + 1);
	page->anchors[page->anchor_count++] = (struct page_anchor){clean, at};
}

void navigation_add_bookmark(struct navigation *navigation, const char *title, double level,
			     const char *anchor, struct point at)
{
	struct page *page = navigation->page;

	RESERVE(page->bookmarks, page->bookmark_capacity, page->bookmark_count + 1);
	page->bookmarks[page->bookmark_count++] = (struct page_bookmark){
		.title = words_clean(title),
		.level = (int)fmax(1, fmin(fabs(level), NAVIGATION_LEVELS_MAX)),
		.closed = level < 0,
		.anchor = anchor ? words_clean(anchor) : NULL,
		.at = at,
	};
}

void navigation_add_note(struct navigation *navigation, struct page_note note, struct place place)
{
	struct page *page = navigation->page;

	if (page->note_count == NOTES_ON_A_PAGE_MAX)
		return;
	note.author = words_clean(note.author);
	note.text = words_clean(note.text);
	RESERVE(page->notes, page->note_capacity, page->note_count + 1);
	page->notes[page->note_count++] = note;
	if (page->note_count == NOTES_ON_A_PAGE_MAX)
		diag_error(place, "at the limit of %d notes on a page", NOTES_ON_A_PAGE_MAX);
}

void navigation_set_label(struct navigation *navigation, const char *label)
{
	free(navigation->page->label);
	navigation->page->label = words_clean(label);
}

/*
 * A document may skip levels, but an outline cannot. So a bookmark's level becomes one more than
 * the number of bookmarks that enclose it: 1, 3, 3 turns into 1, 2, 2.
 */
void navigation_settle_levels(struct navigation *navigation)
{
	struct page *page = navigation->page;

	for (size_t i = 0; i < page->bookmark_count; i++) {
		int *level = &page->bookmarks[i].level;

		while (navigation->depth && navigation->levels[navigation->depth - 1] >= *level)
			navigation->depth--;
		navigation->levels[navigation->depth++] = *level;
		*level = navigation->depth;
	}
}

void navigation_drop_bookmarks(struct navigation *navigation)
{
	struct page *page = navigation->page;

	while (page->bookmark_count) {
		free(page->bookmarks[--page->bookmark_count].title);
		free(page->bookmarks[page->bookmark_count].anchor);
	}
}

void navigation_clear_page(struct navigation *navigation)
{
	struct page *page = navigation->page;

	while (page->link_count)
		free(page->links[--page->link_count].target);
	while (page->anchor_count)
		free(page->anchors[--page->anchor_count].name);
	while (page->note_count) {
		free(page->notes[--page->note_count].author);
		free(page->notes[page->note_count].text);
	}
	navigation_drop_bookmarks(navigation);
	free(page->label);
	page->label = NULL;
	navigation->on_line = false;
}

void navigation_free(struct navigation *navigation)
{
	navigation_clear_page(navigation);
	free(navigation->page->links);
	free(navigation->page->anchors);
	free(navigation->page->bookmarks);
	free(navigation->page->notes);
	link_reset(&navigation->link);
	table_free(&navigation->anchors, NULL);
}

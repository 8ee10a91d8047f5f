#include "drivers/control/navigation.h"

#include "common/base/buffer.h"
#include "common/base/memory.h"
#include "drivers/control/uri.h"
#include "drivers/control/words.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { TARGET_MAX = 8192, LINKS_ON_A_PAGE_MAX = 20000 };

/* The URI or anchor's name, to be freed; NULL if there is to be no link. */
static char *accept_target(struct navigation *navigation, const char *text, bool *internal,
			   struct place place)
{
	words_at_end(&text);
	*internal = *text == '#';
	char *target = words_clean(text + *internal);

	if (strlen(target) > TARGET_MAX) {
		diag_error(place, "past the limit of %d bytes in a link's target", TARGET_MAX);
	} else if (navigation->untrusted && !*internal && !uri_is_harmless(target)) {
		if (!navigation->warned_of_scheme)
			diag_warning(place,
				     "--untrusted allows only http, https and mailto links, "
				     "not '%s'",
				     target);
		navigation->warned_of_scheme = true;
	} else if (*target) {
		return target;
	}
	free(target);
	return NULL;
}

void navigation_open_link(struct navigation *navigation, const char *target, struct place place)
{
	navigation_close_link(navigation);
	navigation->target = accept_target(navigation, target, &navigation->internal, place);
}

void navigation_close_link(struct navigation *navigation)
{
	free(navigation->target);
	navigation->target = NULL;
	navigation->on_line = false;
}

void navigation_suspend(struct navigation *navigation)
{
	if (navigation->suspended)
		return;
	navigation->suspended = true;
	navigation->suspended_target = navigation->target;
	navigation->suspended_internal = navigation->internal;
	navigation->target = NULL;
}

void navigation_resume(struct navigation *navigation)
{
	if (!navigation->suspended)
		return;
	navigation_close_link(navigation);
	navigation->suspended = false;
	navigation->target = navigation->suspended_target;
	navigation->internal = navigation->suspended_internal;
	navigation->suspended_target = NULL;
}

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

	if (!navigation->target)
		return;
	struct box *last = navigation->on_line ? &page->links[page->link_count - 1].box : NULL;
	double middle = (box.top + box.bottom) / 2;

	if (last && middle > last->top && middle < last->bottom) {
		*last = (struct box){fmin(last->left, box.left), fmin(last->top, box.top),
				     fmax(last->right, box.right), fmax(last->bottom, box.bottom)};
		return;
	}
	navigation->on_line = add_link(
		page, &(struct page_link){navigation->target, navigation->internal, box}, place);
}

void navigation_add_link(struct navigation *navigation, const char *target, struct box box,
			 struct place place)
{
	struct page_link link = {.box = {fmin(box.left, box.right), fmin(box.top, box.bottom),
					 fmax(box.left, box.right), fmax(box.top, box.bottom)}};

	link.target = accept_target(navigation, target, &link.internal, place);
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

void navigation_set_label(struct navigation *navigation, const char *label)
{
	free(navigation->page->label);
	navigation->page->label = words_clean(label);
}

/* A level is the count of the bookmarks before it that enclose it, so siblings stay siblings. */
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

void navigation_clear_page(struct navigation *navigation)
{
	struct page *page = navigation->page;

	while (page->link_count)
		free(page->links[--page->link_count].target);
	while (page->anchor_count)
		free(page->anchors[--page->anchor_count].name);
	while (page->bookmark_count) {
		free(page->bookmarks[--page->bookmark_count].title);
		free(page->bookmarks[page->bookmark_count].anchor);
	}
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
	free(navigation->target);
	free(navigation->suspended_target);
	table_free(&navigation->anchors, NULL);
}

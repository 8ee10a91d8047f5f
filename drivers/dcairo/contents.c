#include "drivers/dcairo/contents.h"

#include "common/base/memory.h"

#include <stdlib.h>
#include <string.h>

static char *copy_if_any(const char *text)
{
	return text ? string_copy(text) : NULL;
}

static void add_anchor(struct contents *contents, const struct page_anchor *anchor)
{
	struct destination destination = {contents->page_count, anchor->at};
	struct table_entry *entry =
		table_enter(&contents->anchors, anchor->name, strlen(anchor->name));

	if (!entry->value)
		entry->value = memory_copy(&destination, sizeof(destination));
}

void contents_add_page(struct contents *contents, const struct page *page)
{
	struct contents_page kept = {
		.number = page->number,
		.paper = page->paper,
		.label = copy_if_any(page->label),
		.links = memory_copy(page->links, page->link_count * sizeof(*page->links)),
		.link_count = page->link_count,
		.bookmarks = memory_copy(page->bookmarks,
					 page->bookmark_count * sizeof(*page->bookmarks)),
		.bookmark_count = page->bookmark_count,
		.notes = memory_copy(page->notes, page->note_count * sizeof(*page->notes)),
		.note_count = page->note_count,
		.transition = page->transition,
	};

	memcpy(kept.has_box, page->has_box, sizeof(kept.has_box));
	memcpy(kept.boxes, page->boxes, sizeof(kept.boxes));
	for (size_t i = 0; i < page->link_count; i++)
		kept.links[i].target = string_copy(page->links[i].target);
	for (size_t i = 0; i < page->anchor_count; i++)
		add_anchor(contents, &page->anchors[i]);
	for (size_t i = 0; i < page->bookmark_count; i++) {
		kept.bookmarks[i].title = string_copy(page->bookmarks[i].title);
		kept.bookmarks[i].anchor = copy_if_any(page->bookmarks[i].anchor);
	}
	for (size_t i = 0; i < page->note_count; i++) {
		kept.notes[i].author = string_copy(page->notes[i].author);
		kept.notes[i].text = string_copy(page->notes[i].text);
	}
	contents->bookmark_count += page->bookmark_count;
	RESERVE(contents->pages, contents->page_capacity, contents->page_count + 1);
	contents->pages[contents->page_count++] = kept;
	sequence_add_page(&contents->sequence);
}

void contents_inform(struct contents *contents, enum page_info key, const char *text)
{
	free(contents->information[key]);
	contents->information[key] = string_copy(text);
}

const struct destination *contents_anchor(const struct contents *contents, const char *name)
{
	return table_get(&contents->anchors, name, strlen(name));
}

void contents_check_links(const struct contents *contents)
{
	struct table missing = {0};

	for (size_t i = 0; i < contents->page_count; i++) {
		const struct contents_page *page = &contents->pages[i];

		for (size_t j = 0; j < page->link_count; j++) {
			const char *name = page->links[j].target;
			size_t known = missing.count;

			if (page->links[j].internal && !contents_anchor(contents, name))
				table_enter(&missing, name, strlen(name));
			if (missing.count > known)
				diag_warning(NOWHERE, "page %ld links to '%s', which is no anchor",
					     page->number, name);
		}
	}
	table_free(&missing, NULL);
}

static void free_page(struct contents_page *page)
{
	for (size_t i = 0; i < page->link_count; i++)
		free(page->links[i].target);
	for (size_t i = 0; i < page->bookmark_count; i++) {
		free(page->bookmarks[i].title);
		free(page->bookmarks[i].anchor);
	}
	for (size_t i = 0; i < page->note_count; i++) {
		free(page->notes[i].author);
		free(page->notes[i].text);
	}
	free(page->notes);
	free(page->links);
	free(page->bookmarks);
	free(page->label);
}

void contents_free(struct contents *contents)
{
	for (size_t i = 0; i < contents->page_count; i++)
		free_page(&contents->pages[i]);
	for (size_t i = 0; i < INFO_COUNT; i++)
		free(contents->information[i]);
	free(contents->pages);
	sequence_free(&contents->sequence);
	table_free(&contents->anchors, free);
}

#include "drivers/dcairo/pdf_navigation.h"

#include "drivers/control/uri.h"

#include <stdlib.h>

static void add_box(struct buffer *text, const char *key, struct box box, struct paper paper)
{
	buffer_printf(text, " %s [%.3f %.3f %.3f %.3f]", key, box.left, paper.length - box.bottom,
		      box.right, paper.length - box.top);
}

static void add_destination(const struct pdf_navigation *navigation, struct destination to)
{
	buffer_printf(&navigation->writer->text, "[%zu 0 R /XYZ %.3f %.3f null]",
		      navigation->first_page + to.page, to.at.x,
		      navigation->contents->pages[to.page].paper.length - to.at.y);
}

static bool leads_somewhere(const struct contents *contents, const struct page_link *link)
{
	return !link->internal || contents_anchor(contents, link->target);
}

/* Ends an annotation's object, with the key by which the structure tree is to find it. */
static void end_annotation(struct pdf_navigation *navigation, size_t page, size_t link)
{
	struct pdf_writer *writer = navigation->writer;

	if (navigation->is_tagged) {
		buffer_printf(&writer->text, " /StructParent %zu",
			      navigation->contents->page_count + navigation->annotation_count);
		RESERVE(navigation->annotations, navigation->annotation_capacity,
			navigation->annotation_count + 1);
		navigation->annotations[navigation->annotation_count++] =
			(struct pdf_annotation){page, link, writer->number};
	}
	buffer_add_string(&writer->text, " >>");
	pdf_end_object(writer);
}

/* This and write_note leave their objects for end_annotation. */
static void write_link(const struct pdf_navigation *navigation, const struct page_link *link,
		       struct paper paper, size_t number)
{
	struct pdf_writer *writer = navigation->writer;

	pdf_begin_object(writer, number);
	buffer_add_string(&writer->text, "<< /Type /Annot /Subtype /Link /Border [0 0 0]");
	add_box(&writer->text, "/Rect", link->box, paper);
	if (link->internal) {
		buffer_add_string(&writer->text, " /Dest ");
		add_destination(navigation, *contents_anchor(navigation->contents, link->target));
	} else {
		char *uri = uri_in_ascii(link->target);

		buffer_add_string(&writer->text, " /A << /S /URI /URI ");
		pdf_add_bytes(writer, uri);
		buffer_add_string(&writer->text, " >>");
		free(uri);
	}
	if (navigation->is_tagged) {
		buffer_add_string(&writer->text, " /Contents ");
		pdf_add_text(writer, link->target);
	}
}

static void write_note(struct pdf_writer *writer, const struct page_note *note, struct paper paper,
		       size_t number)
{
	pdf_begin_object(writer, number);
	buffer_printf(&writer->text, "<< /Type /Annot /Subtype /Text /C [%.3f %.3f %.3f] /CA %.3f",
		      note->rgb[0], note->rgb[1], note->rgb[2], note->opacity);
	add_box(&writer->text, "/Rect", note->box, paper);
	buffer_add_string(&writer->text, " /T ");
	pdf_add_text(writer, note->author);
	buffer_add_string(&writer->text, " /Contents ");
	pdf_add_text(writer, note->text);
}

/* A viewer passes over the entries that do not apply to the style. */
static void add_transition(struct buffer *text, const struct transition *transition)
{
	buffer_printf(text, " /Trans << /S /%s /D %.3f /Dm /%s /M /%s /SS %.3f /B %s /Di ",
		      transition->style, transition->seconds, transition->dimension,
		      transition->motion, transition->scale, transition->opaque ? "true" : "false");
	if (transition->direction == TRANSITION_NO_DIRECTION)
		buffer_add_string(text, "/None >>");
	else
		buffer_printf(text, "%d >>", transition->direction);
}

void pdf_navigation_end_page(struct pdf_navigation *navigation, size_t index)
{
	static const char *const box_keys[PAGE_BOX_COUNT] = {
		[PAGE_TRIM] = "/TrimBox", [PAGE_BLEED] = "/BleedBox", [PAGE_CROP] = "/CropBox"};
	struct pdf_writer *writer = navigation->writer;
	const struct contents_page *page = &navigation->contents->pages[index];
	size_t count = page->note_count;

	if (page->transition.style)
		add_transition(&writer->text, &page->transition);
	for (size_t i = 0; i < PAGE_BOX_COUNT; i++)
		if (page->has_box[i])
			add_box(&writer->text, box_keys[i], page->boxes[i], page->paper);
	for (size_t i = 0; i < page->link_count; i++)
		count += leads_somewhere(navigation->contents, &page->links[i]);

	size_t number = pdf_reserve(writer, count);

	for (size_t i = 0; i < count; i++)
		buffer_printf(&writer->text, "%s\n%zu 0 R", i ? "" : " /Annots [", number + i);
	buffer_add_string(&writer->text, count ? "] >>" : " >>");
	pdf_end_object(writer);
	for (size_t i = 0; i < page->link_count; i++) {
		if (!leads_somewhere(navigation->contents, &page->links[i]))
			continue;
		write_link(navigation, &page->links[i], page->paper, number++);
		end_annotation(navigation, index, i + 1);
	}
	for (size_t i = 0; i < page->note_count; i++) {
		write_note(writer, &page->notes[i], page->paper, number++);
		end_annotation(navigation, index, 0);
	}
}

static int compare_names(const void *a, const void *b)
{
	return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* So that another document can link to file.pdf#name. */
static void add_names(const struct pdf_navigation *navigation)
{
	struct pdf_writer *writer = navigation->writer;
	const struct table *anchors = &navigation->contents->anchors;
	const char **names = memory_new(anchors->count, sizeof(*names));
	size_t count = 0;

	for (size_t i = 0; i < anchors->capacity; i++)
		if (anchors->slots[i].key)
			names[count++] = anchors->slots[i].key;
	qsort(names, count, sizeof(*names), compare_names);
	buffer_add_string(&writer->text, "\n/Names << /Dests << /Names [");
	for (size_t i = 0; i < count; i++) {
		buffer_add_byte(&writer->text, '\n');
		pdf_add_bytes(writer, names[i]);
		add_destination(navigation, *contents_anchor(navigation->contents, names[i]));
	}
	buffer_add_string(&writer->text, "] >> >>");
	free(names);
}

/* Whether a reader that counts on from the page before gets this page's label. */
static bool counts_on(const struct contents_page *before, const struct contents_page *page)
{
	return before && !before->label && !page->label && before->number > 0 &&
	       before->number + 1 == page->number;
}

static void add_label(struct pdf_writer *writer, const struct contents_page *page)
{
	if (page->label) {
		buffer_add_string(&writer->text, "/P ");
		pdf_add_text(writer, page->label);
	} else {
		buffer_printf(&writer->text, page->number < 1 ? "/P (%ld)" : "/S /D /St %ld",
			      page->number);
	}
}

static void add_labels(struct pdf_writer *writer, const struct contents *contents)
{
	const struct contents_page *before = NULL;

	buffer_add_string(&writer->text, "\n/PageLabels << /Nums [");
	for (size_t i = 0; i < contents->page_count; i++) {
		const struct contents_page *page = &contents->pages[contents->sequence.order[i]];

		if (!counts_on(before, page)) {
			buffer_printf(&writer->text, "\n%zu << ", i);
			add_label(writer, page);
			buffer_add_string(&writer->text, " >>");
		}
		before = page;
	}
	buffer_add_string(&writer->text, "] >>");
}

/* Node 0 is the outline's root, and so also means none; it has no bookmark. */
struct node {
	const struct page_bookmark *bookmark;
	size_t page;
	size_t parent, previous, next, first, last;
	size_t shown; /* how many of its descendants show while it is open */
};

static void attach(struct node *nodes, size_t n)
{
	size_t parent = n - 1;

	while (parent && nodes[parent].bookmark->level >= nodes[n].bookmark->level)
		parent = nodes[parent].parent;
	nodes[n].parent = parent;
	nodes[n].previous = nodes[parent].last;
	if (nodes[n].previous)
		nodes[nodes[n].previous].next = n;
	else
		nodes[parent].first = n;
	nodes[parent].last = n;
}

static struct node *build_outline(const struct contents *contents)
{
	struct node *nodes = memory_new(contents->bookmark_count + 1, sizeof(*nodes));
	size_t n = 0;

	for (size_t i = 0; i < contents->page_count; i++) {
		size_t index = contents->sequence.order[i];
		const struct contents_page *page = &contents->pages[index];

		for (size_t j = 0; j < page->bookmark_count; j++) {
			nodes[++n] = (struct node){.bookmark = &page->bookmarks[j], .page = index};
			attach(nodes, n);
		}
	}
	for (; n > 0; n--)
		nodes[nodes[n].parent].shown +=
			1 + (nodes[n].bookmark->closed ? 0 : nodes[n].shown);
	return nodes;
}

static void add_relative(struct buffer *text, const char *key, size_t root, size_t node)
{
	if (node)
		buffer_printf(text, " %s %zu 0 R", key, root + node);
}

static void add_family(struct buffer *text, size_t root, const struct node *node)
{
	bool closed = node->bookmark && node->bookmark->closed;

	add_relative(text, "/Prev", root, node->previous);
	add_relative(text, "/Next", root, node->next);
	add_relative(text, "/First", root, node->first);
	add_relative(text, "/Last", root, node->last);
	if (node->shown)
		buffer_printf(text, " /Count %s%zu", closed ? "-" : "", node->shown);
}

static void add_bookmark(const struct pdf_navigation *navigation, const struct node *node)
{
	const char *name = node->bookmark->anchor;
	const struct destination *anchor =
		name ? contents_anchor(navigation->contents, name) : NULL;

	buffer_add_string(&navigation->writer->text, " /Title ");
	pdf_add_text(navigation->writer, node->bookmark->title);
	buffer_add_string(&navigation->writer->text, " /Dest ");
	add_destination(navigation,
			anchor ? *anchor : (struct destination){node->page, node->bookmark->at});
}

static void write_outline(const struct pdf_navigation *navigation, size_t root)
{
	struct pdf_writer *writer = navigation->writer;
	const struct contents *contents = navigation->contents;
	struct node *nodes = build_outline(contents);

	for (size_t n = 0; n <= contents->bookmark_count; n++) {
		pdf_begin_object(writer, root + n);
		if (n) {
			buffer_printf(&writer->text, "<< /Parent %zu 0 R", root + nodes[n].parent);
			add_bookmark(navigation, &nodes[n]);
		} else {
			buffer_add_string(&writer->text, "<< /Type /Outlines");
		}
		add_family(&writer->text, root, &nodes[n]);
		buffer_add_string(&writer->text, " >>");
		pdf_end_object(writer);
	}
	free(nodes);
}

static bool is_slide_show(const struct contents *contents)
{
	for (size_t i = 0; i < contents->page_count; i++)
		if (contents->pages[i].transition.style)
			return true;
	return false;
}

void pdf_navigation_end_catalogue(const struct pdf_navigation *navigation)
{
	struct pdf_writer *writer = navigation->writer;
	const struct contents *contents = navigation->contents;
	size_t outline = 0;

	if (contents->anchors.count)
		add_names(navigation);
	add_labels(writer, contents);
	if (contents->bookmark_count) {
		outline = pdf_reserve(writer, contents->bookmark_count + 1);
		buffer_printf(&writer->text, "\n/Outlines %zu 0 R", outline);
	}
	if (is_slide_show(contents))
		buffer_add_string(&writer->text, " /PageMode /FullScreen");
	else if (outline)
		buffer_add_string(&writer->text, " /PageMode /UseOutlines");
	buffer_add_string(&writer->text, " >>");
	pdf_end_object(writer);
	if (outline)
		write_outline(navigation, outline);
}

#include "drivers/dcairo/pdf_structure.h"

#include <stdlib.h>

enum { DEEPEST_HEADING = 6, SPAN_MAX = 1000 };

struct tree {
	struct pdf_writer *writer;
	const struct pdf_navigation *navigation;
	const struct pdf_marks *marks;
	size_t *mark_parents;       /* the object that holds each mark */
	size_t *annotation_parents; /* or 0 while one has none */
	size_t *note_objects;
	size_t note_count, note_capacity;
	int heading_level; /* of the last */
};

/* The children of an element that is being written. */
struct kids {
	size_t object;
	struct buffer list;
	size_t page; /* the object of the page of its first mark; or 0 */
};

static const char *const roles[ELEMENT_KIND_COUNT] = {
	[ELEMENT_PARAGRAPH] = "P",
	[ELEMENT_TITLE] = "Title",
	[ELEMENT_AUTHOR] = "P",
	[ELEMENT_CAPTION] = "Caption",
	[ELEMENT_ENTRY] = "TOCI",
	[ELEMENT_LABEL] = "Lbl",
	[ELEMENT_HEADER] = "P",
	[ELEMENT_FOOTER] = "P",
	[ELEMENT_NOTE] = "Note",
	[ELEMENT_FORMULA] = "Formula",
	[ELEMENT_DOCUMENT] = "Document",
	[ELEMENT_BLOCK] = "Div",
	[ELEMENT_INDENT] = "Div",
	[ELEMENT_QUOTE] = "BlockQuote",
	[ELEMENT_DISPLAY] = "Div",
	[ELEMENT_CONTENTS] = "Sect",
	[ELEMENT_LIST] = "L",
	[ELEMENT_ITEM] = "LI",
	[ELEMENT_BODY] = "LBody",
	[ELEMENT_TABLE] = "Table",
	[ELEMENT_ROW] = "TR",
	[ELEMENT_CELL] = "TD",
	[ELEMENT_PICTURE] = "Figure",
};

static const struct element *element_at(const struct tree *tree, element_index index)
{
	return &tree->marks->structure.elements[index];
}

static struct kids begin_kids(struct tree *tree, struct kids *parent)
{
	struct kids kids = {.object = pdf_reserve(tree->writer, 1)};

	buffer_add_byte(&parent->list, '\n');
	buffer_add_number(&parent->list, (long long)kids.object);
	buffer_add_string(&parent->list, " 0 R");
	return kids;
}

/* The caller may add more entries, and then calls end_element. */
static void begin_element(struct tree *tree, struct kids *kids, const char *role, size_t parent)
{
	struct buffer *text = &tree->writer->text;

	pdf_begin_object(tree->writer, kids->object);
	buffer_printf(text, "<</S/%s/P %zu 0 R/K[%s]", role, parent, buffer_string(&kids->list));
	if (kids->page)
		buffer_printf(text, "/Pg %zu 0 R", kids->page);
	buffer_free(&kids->list);
}

static void end_element(struct tree *tree)
{
	buffer_add_string(&tree->writer->text, ">>");
	pdf_end_object(tree->writer);
}

static void add_mark(struct tree *tree, struct kids *kids, size_t index)
{
	const struct pdf_mark *mark = &tree->marks->marks[index];
	size_t page = tree->navigation->first_page + mark->page;

	tree->mark_parents[index] = kids->object;
	if (!kids->page)
		kids->page = page;
	if (page != kids->page) {
		buffer_printf(&kids->list, "\n<</Type/MCR/Pg %zu 0 R/MCID %u>>", page,
			      mark->identifier);
		return;
	}
	buffer_add_byte(&kids->list, ' ');
	buffer_add_number(&kids->list, mark->identifier);
}

/* An element for an annotation, with the mark that it covers if `mark` is not 0. */
static void add_annotation(struct tree *tree, struct kids *parent, size_t index, size_t mark)
{
	const struct pdf_annotation *annotation = &tree->navigation->annotations[index];
	struct kids kids = begin_kids(tree, parent);

	if (mark)
		add_mark(tree, &kids, mark - 1);
	buffer_printf(&kids.list, "<</Type/OBJR/Obj %zu 0 R/Pg %zu 0 R>>", annotation->object,
		      tree->navigation->first_page + annotation->page);
	tree->annotation_parents[index] = kids.object;
	begin_element(tree, &kids, annotation->link ? "Link" : "Annot", parent->object);
	end_element(tree);
}

static int compare_annotations(const void *a, const void *b)
{
	const struct pdf_annotation *one = a;
	const struct pdf_annotation *other = b;

	if (one->page != other->page)
		return one->page < other->page ? -1 : 1;
	/* Notes come after a page's links, and count as link 0. */
	return (one->link - 1 > other->link - 1) - (one->link - 1 < other->link - 1);
}

static void add_span(struct tree *tree, struct kids *kids, const struct element *span)
{
	const struct pdf_navigation *navigation = tree->navigation;

	for (uint32_t at = span->first_content; at; at = tree->marks->marks[at - 1].next) {
		const struct pdf_mark *mark = &tree->marks->marks[at - 1];
		const struct pdf_annotation *link =
			mark->tag.link && navigation->annotation_count
				? bsearch(&(struct pdf_annotation){mark->page, mark->tag.link, 0},
					  navigation->annotations, navigation->annotation_count,
					  sizeof *link, compare_annotations)
				: NULL;

		if (link && !tree->annotation_parents[link - navigation->annotations])
			add_annotation(tree, kids, (size_t)(link - navigation->annotations), at);
		else
			add_mark(tree, kids, at - 1);
	}
}

static void add_element(struct tree *tree, struct kids *parent, element_index index);

/* A list of contents holds only entries, so a title stays outside it. Returns what follows them. */
static element_index add_entries(struct tree *tree, struct kids *parent, element_index first)
{
	struct kids kids = begin_kids(tree, parent);

	for (; first && element_at(tree, first)->kind == ELEMENT_ENTRY;
	     first = element_at(tree, first)->next)
		add_element(tree, &kids, first);
	begin_element(tree, &kids, "TOC", parent->object);
	end_element(tree);
	return first;
}

static void add_children(struct tree *tree, struct kids *kids, const struct element *element)
{
	for (element_index at = element->first; at;) {
		const struct element *child = element_at(tree, at);

		if (child->kind == ELEMENT_ENTRY && !element->is_drawn) {
			at = add_entries(tree, kids, at);
			continue;
		}
		/* A picture or a formula is one thing, whatever it is made of. */
		if (child->kind == ELEMENT_SPAN)
			add_span(tree, kids, child);
		else if (element->is_drawn)
			add_children(tree, kids, child);
		else
			add_element(tree, kids, at);
		at = child->next;
	}
}

static void add_properties(struct tree *tree, const struct element *element, size_t object)
{
	struct pdf_writer *writer = tree->writer;
	int rows = element_number(element, "rows", 1, SPAN_MAX);
	int columns = element_number(element, "columns", 1, SPAN_MAX);
	bool is_header = element_number(element, "header", 0, 1);

	if (element->is_drawn) {
		buffer_add_string(&writer->text, "/Alt");
		pdf_add_text(writer,
			     element->description ? element->description : roles[element->kind]);
	}
	if (element->kind == ELEMENT_CELL && (is_header || rows > 1 || columns > 1))
		buffer_printf(&writer->text, "/A<</O/Table/RowSpan %d/ColSpan %d%s>>", rows,
			      columns, is_header ? "/Scope/Column" : "");
	if (element->kind == ELEMENT_NOTE) {
		RESERVE(tree->note_objects, tree->note_capacity, tree->note_count + 1);
		tree->note_objects[tree->note_count++] = object;
		buffer_printf(&writer->text, "/ID(note%08zu)", tree->note_count);
	}
}

static void add_element(struct tree *tree, struct kids *parent, element_index index)
{
	const struct element *element = element_at(tree, index);
	const char *role = roles[element->kind];
	struct kids kids = begin_kids(tree, parent);
	char heading[] = "H1";

	/* No level may be skipped on the way down. */
	if (element->kind == ELEMENT_HEADING) {
		int deepest = tree->heading_level < DEEPEST_HEADING ? tree->heading_level + 1
								    : DEEPEST_HEADING;

		tree->heading_level = element_number(element, "level", 1, deepest);
		heading[1] = (char)('0' + tree->heading_level);
		role = heading;
	}
	if (element->kind == ELEMENT_CELL && element_number(element, "header", 0, 1))
		role = "TH";
	add_children(tree, &kids, element);
	for (size_t i = 0; !index && i < tree->navigation->annotation_count; i++) {
		if (!tree->annotation_parents[i])
			add_annotation(tree, &kids, i, 0);
	}
	begin_element(tree, &kids, role, parent->object);
	add_properties(tree, element, kids.object);
	end_element(tree);
}

static void add_parents(const struct tree *tree, struct buffer *text)
{
	const struct pdf_marks *marks = tree->marks;
	size_t page_count = tree->navigation->contents->page_count;
	size_t mark = 0;

	buffer_add_string(text, "/ParentTree<</Nums[");
	for (size_t page = 0; page < page_count; page++) {
		buffer_printf(text, "\n%zu[", page);
		for (; mark < marks->count && marks->marks[mark].page == page; mark++) {
			if (!marks->marks[mark].tag.span)
				continue;
			buffer_add_number(text, (long long)tree->mark_parents[mark]);
			buffer_add_string(text, " 0 R\n");
		}
		buffer_add_byte(text, ']');
	}
	for (size_t i = 0; i < tree->navigation->annotation_count; i++)
		buffer_printf(text, "\n%zu %zu 0 R", page_count + i, tree->annotation_parents[i]);
	buffer_printf(text, "]>>/ParentTreeNextKey %zu",
		      page_count + tree->navigation->annotation_count);
}

void pdf_structure_write(struct pdf_marks *marks, const struct pdf_navigation *navigation,
			 size_t number)
{
	struct tree tree = {
		navigation->writer, navigation, marks, memory_new(marks->count + 1, sizeof(size_t)),
		.annotation_parents = memory_new(navigation->annotation_count + 1, sizeof(size_t))};
	struct kids root = {.object = number};
	struct buffer *text = &navigation->writer->text;

	structure_finish(&marks->structure);
	add_element(&tree, &root, 0);
	pdf_begin_object(tree.writer, number);
	buffer_printf(text, "<</Type/StructTreeRoot/RoleMap<</Title/P>>/K[%s]",
		      buffer_string(&root.list));
	add_parents(&tree, text);
	for (size_t i = 0; i < tree.note_count; i++)
		buffer_printf(text, "%s\n(note%08zu)%zu 0 R", i ? "" : "/IDTree<</Names[", i + 1,
			      tree.note_objects[i]);
	buffer_add_string(text, tree.note_count ? "]>>>>" : ">>");
	pdf_end_object(tree.writer);
	buffer_free(&root.list);
	free(tree.mark_parents);
	free(tree.annotation_parents);
	free(tree.note_objects);
}

/* The elements that are not running text: headings, lists, tables and what encloses others. */
#include "drivers/dhtml/page.h"

#include <ctype.h>
#include <stdlib.h>

enum { DEEPEST_HEADING = 6, SPAN_MAX = 1000, INDENT_LEVEL_MAX = 9 };

enum list_form { LIST_OF_TERMS, LIST_OF_BULLETS, LIST_OF_NUMBERS, LIST_PLAIN };

static const struct element *element_at(const struct page *page, element_index index)
{
	return document_element(page->document, index);
}

/* To be freed. */
static char *words_of(const struct page *page, const struct element *element)
{
	struct buffer words = {0};

	document_add_words(page->document, element, &words);
	return buffer_take(&words);
}

static void write_heading(struct page *page, const struct element *heading, element_index index)
{
	char tag[] = {'h', (char)('1' + element_number(heading, "level", 1, DEEPEST_HEADING - 1)),
		      '\0'};
	struct buffer attributes = {0};

	buffer_printf(&attributes, " id=\"%s\"",
		      (const char *)table_get(&page->heading_ids, &index, sizeof index));
	text_write(page, heading, tag, buffer_string(&attributes));
	buffer_free(&attributes);
}

/* An item's or a cell's only paragraph needs no element of its own, unless it has several parts. */
static void write_body(struct page *page, const struct element *body)
{
	size_t start = page->out.length;
	struct buffer *out = &page->out;

	blocks_write(page, body);
	const char *inner = buffer_string(out) + start;

	if (strncmp(inner, "<p>", strlen("<p>")) != 0 ||
	    strstr(inner, "</p>\n") != out->bytes + out->length - strlen("</p>\n"))
		return;
	out->length -= strlen("<p></p>\n");
	memmove(out->bytes + start, inner + strlen("<p>"), out->length - start);
}

static const struct element *label_of(const struct page *page, const struct element *item)
{
	const struct element *first = element_at(page, item->first);

	return first->kind == ELEMENT_LABEL ? first : NULL;
}

static bool is_bullet(const char *label)
{
	static const char *const bullets[] = {
		"*",      "-",      "o",      "+",      "\u2022", "\u2212", "\u2013", "\u2014",
		"\u2010", "\u00B7", "\u25CB", "\u25E6", "\u25A1", "\u25AA", "\u2219", "\u22C5"};

	for (size_t i = 0; i < COUNT_OF(bullets); i++) {
		if (strcmp(label, bullets[i]) == 0)
			return true;
	}
	return false;
}

/* A list may say what it is. Otherwise each item's label does, and `number` is the one it may have.
 */
static enum list_form form_of(const struct page *page, const struct element *item, long number)
{
	const struct element *list = element_at(page, item->parent);

	if (element_has_value(list, "of", "terms"))
		return LIST_OF_TERMS;
	if (!label_of(page, item))
		return element_has_value(list, "of", "numbers") ? LIST_OF_NUMBERS : LIST_PLAIN;
	char *label = words_of(page, label_of(page, item));
	char *end;
	bool is_number = isdigit((unsigned char)*label) && strtol(label, &end, 10) == number &&
			 strcmp(end, ".") == 0;
	enum list_form form = is_number          ? LIST_OF_NUMBERS
			      : is_bullet(label) ? LIST_OF_BULLETS
						 : LIST_OF_TERMS;

	free(label);
	return form;
}

/* A label such as `-a, --all=WHEN` is where links to those options lead. */
static void write_option_anchors(struct page *page, const struct element *label)
{
	char *words = words_of(page, label);
	char *rest;

	for (char *word = *words == '-' ? strtok_r(words, " ,|", &rest) : NULL; word;
	     word = strtok_r(NULL, " ,|", &rest)) {
		word[strcspn(word, "=[<")] = '\0';
		if (*word == '-' && word[strspn(word, "-")])
			buffer_printf(&page->out, "<span id=\"%s\"></span>",
				      page_claim_id(page, word));
	}
	free(words);
}

static void write_item(struct page *page, const struct element *item, enum list_form form)
{
	const struct element *label = label_of(page, item);
	const struct element *body = element_at(page, item->last);

	if (form == LIST_OF_TERMS) {
		page_add_markup(page, "<dt>");
		if (label) {
			write_option_anchors(page, label);
			text_write(page, label, "", "");
		}
		page_add_markup(page, "</dt>\n");
		if (!body->first && item->next &&
		    form_of(page, element_at(page, item->next), 0) == form)
			return;
	}
	page_add_markup(page, form == LIST_OF_TERMS ? "<dd>" : "<li>");
	write_body(page, body);
	page_add_markup(page, form == LIST_OF_TERMS ? "</dd>\n" : "</li>\n");
}

/* A run of items with labels of one form is a list of its own. */
static void write_list(struct page *page, const struct element *list)
{
	static const char *const tags[][2] = {[LIST_OF_TERMS] = {"<dl>\n", "</dl>\n"},
					      [LIST_OF_BULLETS] = {"<ul>\n", "</ul>\n"},
					      [LIST_OF_NUMBERS] = {"<ol>\n", "</ol>\n"},
					      [LIST_PLAIN] = {"<ul class=\"plain\">\n", "</ul>\n"}};

	for (element_index at = list->first; at;) {
		enum list_form form = form_of(page, element_at(page, at), 1);
		long number = form == LIST_OF_NUMBERS;

		page_add_markup(page, tags[form][0]);
		do {
			write_item(page, element_at(page, at), form);
			at = element_at(page, at)->next;
			number += number > 0;
		} while (at && form_of(page, element_at(page, at), number) == form);
		page_add_markup(page, tags[form][1]);
	}
}

static void write_cell(struct page *page, const struct element *cell)
{
	const char *tag = element_number(cell, "header", 0, 1) ? "th" : "td";
	int rows = element_number(cell, "rows", 1, SPAN_MAX);
	int columns = element_number(cell, "columns", 1, SPAN_MAX);
	const struct element *only = element_at(page, cell->first);

	buffer_printf(&page->out, "<%s", tag);
	if (rows > 1)
		buffer_printf(&page->out, " rowspan=\"%d\"", rows);
	if (columns > 1)
		buffer_printf(&page->out, " colspan=\"%d\"", columns);
	if (element_has_value(cell, "align", "centre"))
		page_add_markup(page, " class=\"centred\"");
	if (element_has_value(cell, "align", "right"))
		page_add_markup(page, " class=\"right\"");
	page_add_markup(page, ">");
	/* tbl sets a row unfilled, which does not make it a display. */
	if (cell->first && !only->next && only->kind == ELEMENT_PARAGRAPH &&
	    !element_attribute(cell, "block"))
		text_write(page, only, "", "");
	else
		write_body(page, cell);
	buffer_printf(&page->out, "</%s>", tag);
}

static void write_table(struct page *page, const struct element *table)
{
	page_add_markup(page, element_attribute(table, "ruled")
				      ? "<div class=\"table\"><table class=\"ruled\">\n"
				      : "<div class=\"table\"><table>\n");
	for (element_index row = table->first; row; row = element_at(page, row)->next) {
		page_add_markup(page, "<tr>");
		for (element_index at = element_at(page, row)->first; at;
		     at = element_at(page, at)->next)
			write_cell(page, element_at(page, at));
		page_add_markup(page, "</tr>\n");
	}
	page_add_markup(page, "</table></div>\n");
}

static void write_entry(struct page *page, const struct element *entry)
{
	struct buffer attributes = {0};

	buffer_printf(&attributes, " class=\"entry\" style=\"--level:%d\"",
		      element_number(entry, "level", 1, INDENT_LEVEL_MAX));
	text_write(page, entry, "p", buffer_string(&attributes));
	buffer_free(&attributes);
}

static void write_enclosed(struct page *page, const struct element *element, const char *start,
			   const char *end)
{
	page_add_markup(page, start);
	blocks_write(page, element);
	page_add_markup(page, end);
}

static void write_block(struct page *page, const struct element *element, element_index index)
{
	static const char *const text_tags[ELEMENT_SPAN][2] = {
		[ELEMENT_TITLE] = {"h1", ""},
		[ELEMENT_AUTHOR] = {"p", " class=\"author\""},
		[ELEMENT_CAPTION] = {"p", " class=\"caption\""},
		[ELEMENT_LABEL] = {"p", ""},
		[ELEMENT_HEADER] = {"header", ""},
		[ELEMENT_FOOTER] = {"footer", ""}};

	switch (element->kind) {
	case ELEMENT_PARAGRAPH:
		/* Outside an item, nothing else shows that it stands in. */
		text_write(page, element, NULL,
			   element_attribute(element, "indented") &&
					   element_at(page, element->parent)->kind != ELEMENT_BODY
				   ? " class=\"indent\""
				   : "");
		break;
	case ELEMENT_HEADING:
		write_heading(page, element, index);
		break;
	case ELEMENT_ENTRY:
		write_entry(page, element);
		break;
	case ELEMENT_LIST:
		write_list(page, element);
		break;
	case ELEMENT_TABLE:
		write_table(page, element);
		break;
	case ELEMENT_PICTURE:
		picture_write(page, element);
		break;
	case ELEMENT_QUOTE:
		write_enclosed(page, element, "<blockquote>\n", "</blockquote>\n");
		break;
	case ELEMENT_CONTENTS:
		write_enclosed(page, element, "<nav>\n", "</nav>\n");
		break;
	case ELEMENT_INDENT:
		write_enclosed(page, element, "<div class=\"indent\">\n", "</div>\n");
		break;
	case ELEMENT_DISPLAY:
		write_enclosed(page, element,
			       element_attribute(element, "code") ? "<div class=\"display code\">\n"
								  : "<div class=\"display\">\n",
			       "</div>\n");
		break;
	default:
		if (element_holds_text(element))
			text_write(page, element, text_tags[element->kind][0],
				   text_tags[element->kind][1]);
		else
			write_enclosed(page, element,
				       element_attribute(element, "boxed") ? "<div class=\"box\">\n"
									   : "<div>\n",
				       "</div>\n");
	}
}

void blocks_write(struct page *page, const struct element *parent)
{
	for (element_index at = parent->first; at; at = element_at(page, at)->next)
		write_block(page, element_at(page, at), at);
}

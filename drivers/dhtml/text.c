/* Running text: its fonts, links and notes, and where its lines make paragraphs and displays. */
#include "drivers/dhtml/page.h"

#include <ctype.h>
#include <stdlib.h>

enum {
	WIDE_GAP = 3,    /* spaces; from this many, a gap was meant to show */
	INDENT_MAX = 80, /* spaces */
	BLANK_LINES_MAX = 3,
	MARK_REACH = 600, /* bytes; how far before a note its mark may be */
};

static const struct {
	enum style style;
	const char *start, *end;
} tags[] = {
	{STYLE_RAISED, "<sup>", "</sup>"},
	{STYLE_LOWERED, "<sub>", "</sub>"},
	{STYLE_LARGE, "<span class=\"large\">", "</span>"},
	{STYLE_CODE, "<code>", "</code>"},
	{STYLE_BOLD, "<b>", "</b>"},
	{STYLE_ITALIC, "<i>", "</i>"},
};

struct flow {
	struct page *page;
	const struct element *element;
	const char *tag;        /* the element's own; NULL if its lines decide */
	const char *attributes; /* for the first block */
	unsigned plain_styles;  /* those that its tag implies */
	int32_t left;           /* of its leftmost line that is unfilled */

	const char *block; /* the tag that is open, or NULL */
	struct piece line; /* the last; its `start` is 0 before the first */
	bool starts_line;
	struct piece look; /* of the text so far, whose tags are open */
	bool is_linked;
	size_t mark_start, mark_end; /* in the output, of the last raised text with no link; or 0 */
};

static void end_look(struct flow *flow)
{
	struct page *page = flow->page;

	if (flow->look.colour != NO_COLOUR)
		page_add_markup(page, "</span>");
	for (size_t i = COUNT_OF(tags); flow->look.style && i-- > 0;) {
		if (flow->look.style & tags[i].style)
			page_add_markup(page, tags[i].end);
	}
	if ((flow->look.style & STYLE_RAISED) && flow->mark_start)
		flow->mark_end = page->out.length;
	flow->look.style = 0;
	flow->look.colour = NO_COLOUR;
}

static void set_link(struct flow *flow, const char *link)
{
	if (link == flow->look.link)
		return;
	end_look(flow);
	if (flow->is_linked)
		page_add_markup(flow->page, "</a>");
	flow->look.link = link;
	flow->is_linked = link && page_begin_link(flow->page, link);
}

static void end_inline(struct flow *flow)
{
	end_look(flow);
	set_link(flow, NULL);
}

static void begin_look(struct flow *flow, uint8_t style, int32_t colour)
{
	struct page *page = flow->page;

	if (style & STYLE_RAISED)
		flow->mark_start = flow->is_linked ? 0 : page->out.length;
	for (size_t i = 0; style && i < COUNT_OF(tags); i++) {
		if (style & tags[i].style)
			page_add_markup(page, tags[i].start);
	}
	if (colour != NO_COLOUR)
		buffer_printf(&page->out, "<span class=\"ink\" style=\"--ink:#%06x\">",
			      (unsigned)colour);
	flow->look.style = style;
	flow->look.colour = colour;
}

static void end_block(struct flow *flow)
{
	end_inline(flow);
	if (flow->block && *flow->block) {
		page_add_markup(flow->page, "</");
		page_add_markup(flow->page, flow->block);
		page_add_markup(flow->page, ">\n");
	}
	flow->block = NULL;
}

static bool is_display(const struct flow *flow)
{
	return !flow->tag && flow->line.style == UNFILLED;
}

static void begin_block(struct flow *flow)
{
	bool is_centred = !flow->tag && flow->line.style == CENTRED;

	if (flow->block)
		return;
	flow->block = flow->tag ? flow->tag : is_display(flow) ? "pre" : "p";
	flow->starts_line = true;
	if (!*flow->block)
		return;
	page_add_markup(flow->page, "<");
	page_add_markup(flow->page, flow->block);
	page_add_markup(flow->page, is_centred ? " class=\"centred\"" : flow->attributes);
	page_add_markup(flow->page, ">");
}

static void repeat(struct page *page, char byte, int64_t count, int64_t most)
{
	for (int64_t i = 0; i < count && i < most; i++)
		buffer_add_byte(&page->out, byte);
}

/* Lines that follow at their spacing are one paragraph. */
static void take_line(struct flow *flow, const struct piece *line)
{
	int64_t distance = (int64_t)line->v - flow->line.v;
	int64_t spacing = line->height > 0 ? line->height : 1;

	if (line->start == flow->line.start || (flow->block && !distance && line->h > flow->line.h))
		return;
	end_inline(flow);
	/* Text that follows a heading with only a gap between is no part of it. */
	if (flow->element->kind == ELEMENT_HEADING && flow->tag && flow->line.start &&
	    distance > spacing * 6 / 5) {
		end_block(flow);
		flow->tag = NULL;
		flow->attributes = "";
		flow->plain_styles = 0;
	}
	if (!flow->tag && (line->style != flow->line.style ||
			   (!is_display(flow) && (distance < 0 || distance > spacing * 6 / 5))))
		end_block(flow);
	if (flow->block && is_display(flow))
		repeat(flow->page, '\n',
		       distance > spacing ? (distance + spacing * 2 / 3) / spacing : 1,
		       BLANK_LINES_MAX + 1);
	else if (flow->block)
		page_add_markup(flow->page, "<br>\n");
	flow->line = *line;
	begin_block(flow);
	flow->starts_line = true;
	if (is_display(flow)) {
		int32_t cell = flow->page->document->cell;

		repeat(flow->page, ' ', ((int64_t)line->h - flow->left + cell / 2) / cell,
		       INDENT_MAX);
	}
}

static void add_gap(struct flow *flow, unsigned gap)
{
	if (flow->starts_line || !gap)
		flow->starts_line = false;
	else if (is_display(flow))
		repeat(flow->page, ' ', gap, gap);
	else
		page_add_markup(flow->page,
				gap < WIDE_GAP ? " " : " <span class=\"gap\"> </span> ");
}

static bool is_name_letter(char letter)
{
	return isalnum((unsigned char)letter) || (letter && strchr("_.:+-", letter));
}

/* The length of a manual's section in brackets, as in (1) or (3p), that starts the text; or 0. */
static size_t section_length(const char *text)
{
	enum { LONGEST = 8 };
	size_t length = 2;

	if (text[0] != '(' || text[1] < '1' || text[1] > '9')
		return 0;
	while (length < LONGEST && isalpha((unsigned char)text[length]))
		length++;
	return text[length] == ')' ? length + 1 : 0;
}

/* Adds text, with a link on each name that has a section after it, there or in `next`. */
static void add_with_references(struct page *page, const char *text, const char *next)
{
	while (*text) {
		size_t length = 0;

		while (is_name_letter(text[length]))
			length++;
		const char *section = text[length] ? text + length : next;
		struct buffer target = {0};

		if (length && (isalnum((unsigned char)*text) || *text == '_') &&
		    section_length(section))
			buffer_printf(&target, "man:%.*s%.*s", (int)length, text,
				      (int)section_length(section), section);
		bool is_linked = target.length && page_begin_link(page, buffer_string(&target));

		page_add_text(page, text, length ? length : 1);
		if (is_linked)
			page_add_markup(page, "</a>");
		buffer_free(&target);
		text += length ? length : 1;
	}
}

static void take_text(struct flow *flow, const struct piece *piece)
{
	const struct document *document = flow->page->document;
	const struct piece *next = piece->next ? &document->pieces[piece->next] : NULL;
	uint8_t style = piece->style & ~(flow->plain_styles | (is_display(flow) ? STYLE_CODE : 0));
	int32_t colour = piece->link ? NO_COLOUR : piece->colour;

	if (piece->link != flow->look.link)
		end_inline(flow);
	if (style != flow->look.style || colour != flow->look.colour)
		end_look(flow);
	add_gap(flow, piece->gap);
	set_link(flow, piece->link);
	if (style != flow->look.style || colour != flow->look.colour)
		begin_look(flow, style, colour);
	if (document->options->manual_url && !flow->is_linked &&
	    flow->element->kind != ELEMENT_HEADER && flow->element->kind != ELEMENT_FOOTER)
		add_with_references(flow->page, piece_text(document, piece),
				    next && next->kind == PIECE_TEXT && !next->gap
					    ? piece_text(document, next)
					    : "");
	else
		page_add_text(flow->page, piece_text(document, piece), piece->length);
}

static void take_anchor(struct flow *flow, const char *name)
{
	struct page *page = flow->page;

	if (flow->tag)
		begin_block(flow);
	size_t start = page->out.length;

	page_add_markup(page, "<span");
	if (page_add_anchor_id(page, name))
		page_add_markup(page, "></span>");
	else
		page->out.length = start;
}

static void take_span(struct flow *flow, const struct element *span)
{
	const struct document *document = flow->page->document;

	for (uint32_t at = span->first_content; at; at = document->pieces[at].next) {
		const struct piece *piece = &document->pieces[at];

		if (piece->kind == PIECE_LINE)
			take_line(flow, piece);
		if (piece->kind == PIECE_TEXT)
			take_text(flow, piece);
		if (piece->kind == PIECE_ANCHOR)
			take_anchor(flow, piece_text(document, piece));
		if (piece->kind == PIECE_IMAGE) {
			end_inline(flow);
			image_write(flow->page, piece, NULL);
		}
	}
}

static void insert(struct buffer *out, size_t index, const char *text)
{
	size_t length = strlen(text);

	buffer_room(out, length);
	memmove(out->bytes + index + length, out->bytes + index, out->length - index);
	for (size_t i = 0; i < length; i++)
		out->bytes[index + i] = text[i];
	out->length += length;
}

/* The note itself goes to the end. The raised text just before it, if any, is the link there. */
static void take_note(struct flow *flow, element_index note)
{
	struct page *page = flow->page;
	struct buffer link = {0};

	RESERVE(page->notes, page->note_capacity, page->note_count + 1);
	page->notes[page->note_count++] = note;
	buffer_printf(&link, "<a id=\"mark=%zu\" href=\"#note=%zu\" role=\"doc-noteref\">",
		      page->note_count, page->note_count);
	end_inline(flow);
	if (flow->mark_start && page->out.length - flow->mark_end < MARK_REACH) {
		insert(&page->out, flow->mark_end, "</a>");
		insert(&page->out, flow->mark_start, buffer_string(&link));
	} else {
		begin_block(flow);
		buffer_printf(&page->out, "%s<sup>\u2020</sup></a>", buffer_string(&link));
	}
	flow->mark_start = 0;
	buffer_free(&link);
}

/* The first piece of a kind within an element; or NULL. */
static const struct piece *first_piece(const struct document *document,
				       const struct element *element, enum piece_kind kind)
{
	const struct piece *found = NULL;

	for (uint32_t at = element->first_content; at && !found; at = document->pieces[at].next)
		found = document->pieces[at].kind == kind ? &document->pieces[at] : NULL;
	for (element_index at = element->first; at && !found;
	     at = document_element(document, at)->next)
		found = first_piece(document, document_element(document, at), kind);
	return found;
}

static void take_children(struct flow *flow, const struct element *element);

/* Where there is MathML, the formula's text is only what a terminal would show for it. */
static void take_formula(struct flow *flow, const struct element *formula)
{
	const struct piece *line = first_piece(flow->page->document, formula, PIECE_LINE);
	const struct piece *text = first_piece(flow->page->document, formula, PIECE_TEXT);
	bool is_displayed = formula->mathml && strstr(formula->mathml, "display=\"block\"");

	if (!formula->mathml) {
		take_children(flow, formula);
		return;
	}
	if (line && !is_displayed)
		take_line(flow, line);
	if (is_displayed && !flow->tag) {
		end_block(flow);
		flow->line = line ? *line : flow->line;
		flow->line.style = FILLED;
	}
	end_inline(flow);
	begin_block(flow);
	add_gap(flow, text ? text->gap : 1);
	mathml_write(flow->page, formula->mathml);
}

static void take_children(struct flow *flow, const struct element *element)
{
	const struct document *document = flow->page->document;

	if (element->kind == ELEMENT_SPAN)
		take_span(flow, element);
	for (element_index at = element->first; at; at = document_element(document, at)->next) {
		const struct element *child = document_element(document, at);

		if (child->kind == ELEMENT_NOTE)
			take_note(flow, at);
		else if (child->kind == ELEMENT_FORMULA)
			take_formula(flow, child);
		else
			take_children(flow, child);
	}
}

static int32_t leftmost(const struct document *document, const struct element *element)
{
	int32_t left = INT32_MAX;

	for (uint32_t at = element->first_content; at; at = document->pieces[at].next) {
		const struct piece *piece = &document->pieces[at];

		if (piece->kind == PIECE_LINE && piece->style == UNFILLED && piece->h < left)
			left = piece->h;
	}
	for (element_index at = element->first; at; at = document_element(document, at)->next) {
		int32_t other = document_element(document, at)->kind == ELEMENT_SPAN
					? leftmost(document, document_element(document, at))
					: left;

		left = other < left ? other : left;
	}
	return left;
}

void text_write(struct page *page, const struct element *element, const char *tag,
		const char *attributes)
{
	bool is_heading = element->kind == ELEMENT_HEADING || element->kind == ELEMENT_TITLE;
	struct flow flow = {page,
			    element,
			    tag,
			    attributes,
			    is_heading ? STYLE_BOLD | STYLE_LARGE : 0,
			    leftmost(page->document, element),
			    .look.colour = NO_COLOUR};

	take_children(&flow, element);
	end_block(&flow);
}

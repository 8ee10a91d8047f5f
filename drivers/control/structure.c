#include "drivers/control/structure.h"

#include "common/base/memory.h"
#include "drivers/control/words.h"

#include <stdlib.h>
#include <string.h>

/* The kinds with no name are made only by the drivers. */
static const char *const kind_names[ELEMENT_KIND_COUNT] = {
	[ELEMENT_PARAGRAPH] = "paragraph",
	[ELEMENT_HEADING] = "heading",
	[ELEMENT_TITLE] = "title",
	[ELEMENT_AUTHOR] = "author",
	[ELEMENT_CAPTION] = "caption",
	[ELEMENT_ENTRY] = "entry",
	[ELEMENT_LABEL] = "label",
	[ELEMENT_HEADER] = "header",
	[ELEMENT_FOOTER] = "footer",
	[ELEMENT_NOTE] = "note",
	[ELEMENT_LATER_ENTRY] = "later-entry",
	[ELEMENT_FORMULA] = "formula",
	[ELEMENT_DOCUMENT] = "document",
	[ELEMENT_BLOCK] = "block",
	[ELEMENT_INDENT] = "indent",
	[ELEMENT_QUOTE] = "quote",
	[ELEMENT_DISPLAY] = "display",
	[ELEMENT_CONTENTS] = "contents",
	[ELEMENT_LIST] = "list",
	[ELEMENT_ITEM] = "item",
	[ELEMENT_TABLE] = "table",
	[ELEMENT_CELL] = "cell",
	[ELEMENT_PICTURE] = "picture",
};

const char *element_attribute(const struct element *element, const char *name)
{
	size_t length = strlen(name);

	for (const char *at = element->attributes; at && *at; at += strspn(at, " ")) {
		if (strncmp(at, name, length) == 0 && strchr("= ", at[length]))
			return at + length + (at[length] == '=');
		at += strcspn(at, " ");
	}
	return NULL;
}

bool element_has_value(const struct element *element, const char *name, const char *value)
{
	const char *found = element_attribute(element, name);

	return found && strncmp(found, value, strlen(value)) == 0 &&
	       strchr(" ", found[strlen(value)]);
}

int element_number(const struct element *element, const char *name, int least, int most)
{
	const char *value = element_attribute(element, name);
	long number = value ? strtol(value, NULL, 10) : least;

	return number < least ? least : number > most ? most : (int)number;
}

element_index structure_make(struct structure *structure, enum element_kind kind)
{
	RESERVE(structure->elements, structure->capacity, structure->count + 1);
	structure->elements[structure->count] = (struct element){.kind = (uint8_t)kind};
	return (element_index)structure->count++;
}

void structure_append(struct structure *structure, element_index parent, element_index child)
{
	struct element *above = &structure->elements[parent];
	struct element *element = &structure->elements[child];

	*(above->last ? &structure->elements[above->last].next : &above->first) = child;
	above->last = child;
	element->parent = parent;
	element->next = 0;
	element->depth = (uint8_t)(above->depth + 1);
	element->is_drawn = above->is_drawn || element->kind == ELEMENT_PICTURE ||
			    element->kind == ELEMENT_FORMULA;
}

static struct element *open_element(const struct structure *structure)
{
	return &structure->elements[structure->open];
}

static void add_span(struct structure *structure)
{
	element_index span = structure_make(structure, ELEMENT_SPAN);

	structure_append(structure, structure->open, span);
	RESERVE(structure->spans, structure->span_capacity, structure->span_count + 1);
	structure->spans[structure->span_count++] = span;
}

void structure_begin_document(struct structure *structure)
{
	if (!structure->count)
		structure_make(structure, ELEMENT_DOCUMENT);
	structure->open = 0;
	structure->too_deep = 0;
	structure->first_span = structure->span_count;
	add_span(structure);
	structure->span = structure->spans[structure->first_span];
}

static void push(struct structure *structure, enum element_kind kind, bool is_implied)
{
	element_index element = structure_make(structure, kind);

	structure_append(structure, structure->open, element);
	structure->open = element;
	open_element(structure)->is_implied = is_implied;
}

static void pop(struct structure *structure)
{
	structure->open = open_element(structure)->parent;
}

/* What is begun within one of these ends nothing outside it. */
static bool stands_apart(const struct element *element)
{
	return element->kind == ELEMENT_DOCUMENT || element->kind == ELEMENT_BLOCK ||
	       element->kind == ELEMENT_NOTE || element->kind == ELEMENT_LATER_ENTRY ||
	       element->kind == ELEMENT_CELL || element->kind == ELEMENT_PICTURE;
}

static void end_implied_list(struct structure *structure)
{
	const struct element *open = open_element(structure);

	if (open->kind == ELEMENT_ITEM && structure->elements[open->parent].is_implied)
		pop(structure);
	if (open_element(structure)->kind == ELEMENT_LIST && open_element(structure)->is_implied)
		pop(structure);
}

static void end(struct structure *structure, enum element_kind kind)
{
	bool crosses =
		stands_apart(&(struct element){.kind = (uint8_t)kind}) || kind == ELEMENT_TABLE;

	if (structure->too_deep) {
		structure->too_deep--;
		return;
	}
	for (element_index at = structure->open; at; at = structure->elements[at].parent) {
		const struct element *element = &structure->elements[at];

		if (element->kind == kind) {
			structure->open = element->parent;
			return;
		}
		if ((stands_apart(element) && !crosses) ||
		    (kind == ELEMENT_CELL && element->kind == ELEMENT_TABLE))
			return;
	}
}

/* Ends whatever the beginning of such an element implies the end of. */
static void make_way(struct structure *structure, const struct element *element)
{
	if (element_lies_in_text(element))
		return;
	if (element->kind == ELEMENT_CELL)
		end(structure, ELEMENT_CELL);
	while (element_holds_text(open_element(structure)) ||
	       open_element(structure)->kind == ELEMENT_FORMULA)
		pop(structure);
	if (element->kind == ELEMENT_HEADING || element->kind == ELEMENT_TITLE ||
	    element->kind == ELEMENT_HEADER || element->kind == ELEMENT_FOOTER ||
	    element->kind == ELEMENT_CONTENTS) {
		while (!stands_apart(open_element(structure)))
			pop(structure);
	} else if (element->kind == ELEMENT_ITEM || element->kind == ELEMENT_LABEL) {
		if (open_element(structure)->kind == ELEMENT_ITEM)
			pop(structure);
		if (open_element(structure)->kind != ELEMENT_LIST)
			push(structure, ELEMENT_LIST, true);
		if (element->kind == ELEMENT_LABEL)
			push(structure, ELEMENT_ITEM, true);
	} else if (element_holds_text(element) && !element_attribute(element, "indented")) {
		end_implied_list(structure);
	}
}

static void begin(struct structure *structure, enum element_kind kind, const char *attributes,
		  struct place place)
{
	struct element element = {.kind = (uint8_t)kind,
				  .attributes = *attributes ? words_clean(attributes) : NULL};

	if (kind != ELEMENT_DOCUMENT && !structure->too_deep)
		make_way(structure, &element);
	if (kind == ELEMENT_DOCUMENT || open_element(structure)->depth >= STRUCTURE_DEPTH_MAX) {
		if (kind != ELEMENT_DOCUMENT && !structure->has_warned) {
			diag_warning(place, "structure is kept only %d deep", STRUCTURE_DEPTH_MAX);
			structure->has_warned = true;
		}
		structure->too_deep += kind != ELEMENT_DOCUMENT && !element_holds_text(&element) &&
				       kind != ELEMENT_ITEM && kind != ELEMENT_CELL;
		free(element.attributes);
		return;
	}
	push(structure, kind, false);
	open_element(structure)->attributes = element.attributes;
	if (kind == ELEMENT_PICTURE || kind == ELEMENT_FORMULA) {
		open_element(structure)->description = structure->next_description;
		structure->next_description = NULL;
	}
}

/* The author's description, given before the thing, comes before a preprocessor's own. */
static void describe(struct structure *structure, const char *text)
{
	struct element *open = open_element(structure);

	if (open->kind != ELEMENT_PICTURE && open->kind != ELEMENT_FORMULA) {
		free(structure->next_description);
		structure->next_description = words_clean(text);
	} else if (!open->description) {
		open->description = words_clean(text);
	}
}

static bool take_statement(struct structure *structure, const char *text, struct place place)
{
	bool begins = words_take(&text, "begin");

	if (!begins && words_take(&text, "alt")) {
		describe(structure, text);
		return true;
	}
	if (!begins && words_take(&text, "mathml")) {
		free(open_element(structure)->mathml);
		open_element(structure)->mathml = words_clean(text);
		return true;
	}
	if (!begins && !words_take(&text, "end"))
		return false;
	words_at_end(&text);
	for (enum element_kind kind = 0; kind < ELEMENT_KIND_COUNT; kind++) {
		if (!kind_names[kind] || *kind_names[kind] != *text ||
		    !words_take(&text, kind_names[kind]))
			continue;
		if (begins)
			begin(structure, kind, text, place);
		else if (!structure->too_deep || kind >= ELEMENT_SPAN)
			end(structure, kind);
		return true;
	}
	return false;
}

bool structure_take(struct structure *structure, const char *text, struct place place)
{
	size_t known = structure->span_count - structure->first_span;

	if (words_take(&text, "margin")) {
		structure->span = 0;
		return true;
	}
	bool places_ink = words_take(&text, "at");
	char *rest;
	unsigned long number = strtoul(text, &rest, 10);

	if (rest == text || !known)
		return false;
	text = rest;
	if (places_ink) {
		structure->span = structure->spans[structure->first_span +
						   (number < known ? number : known - 1)];
		structure->filling = words_take(&text, "unfilled")  ? UNFILLED
				     : words_take(&text, "centred") ? CENTRED
								    : FILLED;
		return true;
	}
	/* A slide is read again after each pause. Past the limit, the rest is one span. */
	if (number < known || structure->span_count > STRUCTURE_STATEMENTS_MAX)
		return true;
	bool is_well_formed = take_statement(structure, text, place);

	add_span(structure);
	return is_well_formed;
}

void structure_free(struct structure *structure)
{
	for (size_t i = 0; i < structure->count; i++) {
		free(structure->elements[i].attributes);
		free(structure->elements[i].description);
		free(structure->elements[i].mathml);
	}
	free(structure->elements);
	free(structure->spans);
	free(structure->next_description);
}

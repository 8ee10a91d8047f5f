/* Makes the tree of a document's structure regular, so that each driver need not. */
#include "common/base/memory.h"
#include "drivers/control/structure.h"

#include <stdlib.h>

enum { TABLE_SIDE_MAX = 1 << 22, GATHERINGS_MAX = 9 };

/* Making an element may move them all, so none is held by its address across that. */
#define AT(index) (&structure->elements[index])

/* Takes all the children away, and returns the first. */
static element_index take_children(struct structure *structure, element_index parent)
{
	element_index first = AT(parent)->first;

	AT(parent)->first = AT(parent)->last = 0;
	return first;
}

static element_index add_implied(struct structure *structure, element_index parent,
				 enum element_kind kind)
{
	element_index element = structure_make(structure, kind);

	structure_append(structure, parent, element);
	AT(element)->is_implied = AT(element)->has_content = true;
	return element;
}

/* The parent's last child if that is an implied one of this kind, or else a new one. */
static element_index last_implied(struct structure *structure, element_index parent,
				  enum element_kind kind)
{
	element_index last = AT(parent)->last;

	return last && AT(last)->kind == kind && AT(last)->is_implied
		       ? last
		       : add_implied(structure, parent, kind);
}

/* Where a child may stand: in the parent itself, or in what has to come between. */
static element_index holder_for(struct structure *structure, element_index parent,
				element_index child)
{
	enum element_kind kind = AT(child)->kind;
	element_index last = AT(parent)->last;

	if (AT(parent)->is_drawn)
		return parent;
	if (AT(parent)->kind == ELEMENT_LIST && kind != ELEMENT_ITEM)
		return holder_for(structure,
				  last ? last : add_implied(structure, parent, ELEMENT_ITEM),
				  child);
	if (AT(parent)->kind == ELEMENT_ITEM && (kind != ELEMENT_LABEL || last))
		return holder_for(structure, last_implied(structure, parent, ELEMENT_BODY), child);
	if (element_lies_in_text(AT(child)) && !element_holds_text(AT(parent)))
		return last_implied(structure, parent, ELEMENT_PARAGRAPH);
	return parent;
}

struct placed_cell {
	int row, column;
	element_index element;
};

static int compare_cells(const void *a, const void *b)
{
	const struct placed_cell *one = a;
	const struct placed_cell *other = b;

	if (one->row != other->row)
		return one->row < other->row ? -1 : 1;
	if (one->column != other->column)
		return one->column < other->column ? -1 : 1;
	return one->element < other->element ? -1 : 1;
}

/* Cells come in any order, since tbl sets its blocks of text first. */
static void make_rows(struct structure *structure, element_index table)
{
	struct placed_cell *cells = NULL;
	size_t count = 0;
	size_t capacity = 0;

	for (element_index child = take_children(structure, table), next; child; child = next) {
		element_index cell = child;

		next = AT(child)->next;
		if (AT(child)->kind != ELEMENT_CELL) {
			cell = structure_make(structure, ELEMENT_CELL);
			structure_append(structure, holder_for(structure, cell, child), child);
		}
		RESERVE(cells, capacity, count + 1);
		cells[count++] = (struct placed_cell){
			element_number(AT(cell), "row", 0, TABLE_SIDE_MAX),
			element_number(AT(cell), "column", 0, TABLE_SIDE_MAX), cell};
	}
	if (count)
		qsort(cells, count, sizeof *cells, compare_cells);
	for (size_t i = 0; i < count; i++) {
		if (!i || cells[i].row != cells[i - 1].row)
			add_implied(structure, table, ELEMENT_ROW);
		structure_append(structure, AT(table)->last, cells[i].element);
	}
	free(cells);
}

static void tidy(struct structure *structure, element_index parent)
{
	bool is_table = AT(parent)->kind == ELEMENT_TABLE && !AT(parent)->is_drawn;

	for (element_index child = take_children(structure, parent), next; child; child = next) {
		next = AT(child)->next;
		if (AT(child)->kind == ELEMENT_CELL && !is_table)
			AT(child)->kind = ELEMENT_BLOCK;
		if (AT(child)->kind == ELEMENT_LATER_ENTRY)
			AT(child)->kind = ELEMENT_NOTE;
		if (AT(child)->kind != ELEMENT_SPAN)
			tidy(structure, child);
		AT(parent)->has_content |= AT(child)->has_content;
		if (AT(child)->has_content || AT(child)->kind == ELEMENT_CELL)
			structure_append(structure,
					 is_table ? parent : holder_for(structure, parent, child),
					 child);
	}
	if (is_table)
		make_rows(structure, parent);
	if (AT(parent)->kind == ELEMENT_ITEM && !AT(parent)->is_drawn && AT(parent)->has_content)
		last_implied(structure, parent, ELEMENT_BODY);
}

/* Which later entries an element takes: those whose `to` is this number, or none if it is -1. */
static int gathered_by(const struct element *element)
{
	if (element->parent)
		return -1;
	if (element->kind == ELEMENT_BLOCK && element_attribute(element, "gathers"))
		return element_number(element, "gathers", 1, GATHERINGS_MAX);
	return element->kind == ELEMENT_CONTENTS ? 0 : -1;
}

/*
 * An entry may be made where its heading or citation is, and belongs in the next list of its kind.
 * Only a list that is in no other element counts, so that moving at most doubles the tree's depth.
 */
static void move_entries(struct structure *structure)
{
	size_t count = structure->count;
	element_index unseen[GATHERINGS_MAX + 1] = {0};

	for (element_index list = 0; list < count; list++) {
		int to = gathered_by(AT(list));

		while (to >= 0 && unseen[to] < list) {
			element_index entry = unseen[to]++;

			if (AT(entry)->kind != ELEMENT_LATER_ENTRY ||
			    element_number(AT(entry), "to", 0, GATHERINGS_MAX) != to)
				continue;
			element_index moved =
				add_implied(structure, list, to ? ELEMENT_BLOCK : ELEMENT_ENTRY);

			AT(moved)->has_content = false;
			AT(moved)->attributes = AT(entry)->attributes;
			AT(moved)->first = take_children(structure, entry);
			AT(entry)->attributes = NULL;
		}
	}
}

void structure_finish(struct structure *structure)
{
	if (!structure->count)
		return;
	move_entries(structure);
	tidy(structure, 0);
}

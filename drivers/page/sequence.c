#include "drivers/page/sequence.h"

#include "common/base/memory.h"

#include <stdlib.h>
#include <string.h>

void sequence_order(struct sequence *sequence, enum page_order order, const char *name,
		    struct place place)
{
	if (order == PAGE_NAMED) {
		struct table_entry *entry = table_enter(&sequence->names, name, strlen(name));

		free(entry->value);
		entry->value = memory_copy(&sequence->count, sizeof sequence->count);
		return;
	}
	free(sequence->destination);
	sequence->destination = string_copy(name);
	sequence->before = order == PAGES_GO_BEFORE;
	sequence->place = place;
}

static void move_insertion(struct sequence *sequence)
{
	const char *name = sequence->destination;
	const size_t *page = table_get(&sequence->names, name, strlen(name));
	size_t position = 0;

	if (page) {
		while (sequence->order[position] != *page)
			position++;
		sequence->pages_behind = sequence->count - position - !sequence->before;
	} else if (strcmp(name, "top") == 0) {
		sequence->pages_behind = sequence->count;
	} else if (strcmp(name, "bottom") == 0) {
		sequence->pages_behind = 0;
	} else {
		diag_warning(sequence->place,
			     "cannot move pages to '%s', since no page has that name", name);
	}
	free(sequence->destination);
	sequence->destination = NULL;
}

void sequence_add_page(struct sequence *sequence)
{
	RESERVE(sequence->order, sequence->capacity, sequence->count + 1);
	size_t *slot = sequence->order + sequence->count - sequence->pages_behind;

	memmove(slot + 1, slot, sequence->pages_behind * sizeof *slot);
	*slot = sequence->count++;
	if (sequence->destination)
		move_insertion(sequence);
}

void sequence_free(struct sequence *sequence)
{
	free(sequence->order);
	free(sequence->destination);
	table_free(&sequence->names, free);
}

#include "formatter/troff/page/traps.h"

#include "common/base/memory.h"
#include "formatter/troff/core/names.h"

#include <stdlib.h>
#include <string.h>

/* The index of the first trap that does not come before a position and rank. */
static size_t search(const struct traps *traps, units position, size_t rank)
{
	size_t low = 0;
	size_t high = traps->count;

	while (low < high) {
		size_t middle = low + (high - low) / 2;
		const struct trap *trap = &traps->items[middle];

		if (trap->position < position || (trap->position == position && trap->rank < rank))
			low = middle + 1;
		else
			high = middle;
	}
	return low;
}

static struct trap *first_from(const struct traps *traps, units position)
{
	size_t index = search(traps, position, 0);

	return index < traps->count ? &traps->items[index] : NULL;
}

static struct trap *first_at(const struct traps *traps, units position)
{
	struct trap *trap = first_from(traps, position);

	return trap && trap->position == position ? trap : NULL;
}

static struct trap *first_for(const struct traps *traps, const struct name *macro)
{
	struct trap *first = NULL;

	for (size_t i = 0; i < traps->count; i++) {
		if (traps->items[i].macro == macro &&
		    (!first || traps->items[i].rank < first->rank))
			first = &traps->items[i];
	}
	return first;
}

static void insert(struct traps *traps, struct trap trap)
{
	size_t index = search(traps, trap.position, trap.rank);

	RESERVE(traps->items, traps->capacity, traps->count + 1);
	memmove(&traps->items[index + 1], &traps->items[index],
		(traps->count++ - index) * sizeof trap);
	traps->items[index] = trap;
}

static struct trap take_out(struct traps *traps, struct trap *trap)
{
	struct trap taken = *trap;

	traps->count--;
	memmove(trap, trap + 1, (size_t)(traps->items + traps->count - trap) * sizeof *trap);
	return taken;
}

static size_t take_rank(struct traps *traps)
{
	size_t lowest = 0;

	if (!traps->free_count)
		return traps->count;
	for (size_t i = 1; i < traps->free_count; i++) {
		if (traps->free_ranks[i] < traps->free_ranks[lowest])
			lowest = i;
	}
	size_t rank = traps->free_ranks[lowest];

	traps->free_ranks[lowest] = traps->free_ranks[--traps->free_count];
	return rank;
}

static void discard(struct traps *traps, struct trap *trap)
{
	if (!trap)
		return;
	RESERVE(traps->free_ranks, traps->free_capacity, traps->free_count + 1);
	traps->free_ranks[traps->free_count++] = take_out(traps, trap).rank;
}

void traps_plant(struct traps *traps, struct name *macro, units position)
{
	struct trap *old = first_at(traps, position);

	if (old)
		old->macro = macro;
	else
		insert(traps, (struct trap){position, take_rank(traps), macro});
}

void traps_remove_at(struct traps *traps, units position)
{
	discard(traps, first_at(traps, position));
}

void traps_move(struct traps *traps, const struct name *macro, units position)
{
	struct trap *trap = first_for(traps, macro);

	if (trap) {
		struct trap moved = take_out(traps, trap);

		moved.position = position;
		insert(traps, moved);
	}
}

void traps_remove(struct traps *traps, const struct name *macro)
{
	discard(traps, first_for(traps, macro));
}

const struct trap *traps_next(const struct traps *traps, units from, units page_length,
			      units *place)
{
	const struct trap *from_top = first_from(traps, units_max(from + 1, 0));
	const struct trap *from_foot = first_from(traps, units_max(from, 0) + 1 - page_length);

	if (from_top && from_top->position >= page_length)
		from_top = NULL;
	if (from_foot && from_foot->position >= 0)
		from_foot = NULL;
	if (from_foot) {
		*place = from_foot->position + page_length;
		if (!from_top || *place < from_top->position ||
		    (*place == from_top->position && from_foot->rank < from_top->rank))
			return from_foot;
	}
	if (from_top)
		*place = from_top->position;
	return from_top;
}

void traps_free(struct traps *traps)
{
	free(traps->items);
	free(traps->free_ranks);
	*traps = (struct traps){0};
}

/* Traps: macros that run when output reaches a vertical position (manual, §7.5). */
#ifndef FORMATTER_TROFF_PAGE_TRAPS_H
#define FORMATTER_TROFF_PAGE_TRAPS_H

#include "formatter/troff/core/units.h"

#include <stddef.h>

struct name;

struct trap {
	units position; /* if negative, from the foot of the page */
	size_t rank;    /* of two at one place, the lower hides the other */
	struct name *macro;
};

struct traps {
	struct trap *items; /* by position, then by rank */
	size_t count, capacity;
	size_t *free_ranks; /* a new trap takes the place of a removed one */
	size_t free_count, free_capacity;
};

/* Replaces the trap that was planted at the same position. */
void traps_plant(struct traps *traps, struct name *macro, units position);
void traps_remove_at(struct traps *traps, units position);

/* These act on the first trap that was planted for the macro. */
void traps_move(struct traps *traps, const struct name *macro, units position);
void traps_remove(struct traps *traps, const struct name *macro);

/* The next trap below `from` and its distance from the top; or NULL. */
const struct trap *traps_next(const struct traps *traps, units from, units page_length,
			      units *place);

void traps_free(struct traps *traps);

#endif

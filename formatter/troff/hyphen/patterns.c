#include "formatter/troff/hyphen/patterns.h"

#include "common/base/memory.h"

#include <stdlib.h>

/* An edge is its parent, its letter and its child, in fields of this many bits. */
enum { FIELD_BITS = 21, FIELD_MASK = (1 << FIELD_BITS) - 1, ROOT = 0 };

void pattern_start(struct pattern *pattern)
{
	pattern->length = 0;
	pattern->weights[0] = 0;
	pattern->too_long = false;
}

void pattern_add_letter(struct pattern *pattern, uint32_t letter)
{
	if (pattern->length == PATTERN_MOST_LETTERS) {
		pattern->too_long = true;
		return;
	}
	pattern->letters[pattern->length++] = letter;
	pattern->weights[pattern->length] = 0;
}

static uint64_t key_of(uint32_t parent, uint32_t letter)
{
	return (uint64_t)parent << FIELD_BITS | (letter & FIELD_MASK);
}

static uint64_t *slot_for(const struct patterns *patterns, uint64_t key)
{
	for (size_t i = key * 0x9E3779B97F4A7C15U >> 40;; i++) {
		uint64_t *slot = &patterns->edges[i & (patterns->edge_slots - 1)];

		if (*slot >> FIELD_BITS == key || !*slot)
			return slot;
	}
}

static void grow_edges(struct patterns *patterns)
{
	uint64_t *old = patterns->edges;
	size_t old_slots = patterns->edge_slots;

	patterns->edge_slots = old_slots ? old_slots * 2 : 64;
	patterns->edges = memory_new(patterns->edge_slots, sizeof *patterns->edges);
	for (size_t i = 0; i < old_slots; i++) {
		if (old[i])
			*slot_for(patterns, old[i] >> FIELD_BITS) = old[i];
	}
	free(old);
}

static uint32_t add_node(struct patterns *patterns)
{
	RESERVE(patterns->nodes, patterns->node_capacity, patterns->node_count + 1);
	patterns->nodes[patterns->node_count] = 0;
	return (uint32_t)patterns->node_count++;
}

static void add_mark(struct patterns *patterns, size_t position, uint8_t weight)
{
	RESERVE(patterns->marks, patterns->mark_capacity, patterns->mark_count + 1);
	patterns->marks[patterns->mark_count++] = (struct pattern_mark){(uint8_t)position, weight};
}

static uint32_t enter_child(struct patterns *patterns, uint32_t parent, uint32_t letter)
{
	uint64_t key = key_of(parent, letter);

	if (patterns->node_count * 2 >= patterns->edge_slots)
		grow_edges(patterns);
	uint64_t *slot = slot_for(patterns, key);

	if (!*slot)
		*slot = key << FIELD_BITS | add_node(patterns);
	return *slot & FIELD_MASK;
}

void patterns_add(struct patterns *patterns, const struct pattern *pattern, struct place place)
{
	uint32_t node = ROOT;

	if (pattern->too_long) {
		diag_warning(place, "ignoring a hyphenation pattern of more than %d letters",
			     PATTERN_MOST_LETTERS);
		return;
	}
	if (patterns->node_count + pattern->length > FIELD_MASK)
		diag_fatal(place, "hyphenation patterns exceed the limit of %d letters",
			   FIELD_MASK);
	if (!patterns->node_count) {
		add_node(patterns);
		add_mark(patterns, 0, 0); /* the empty list, which new nodes share */
		grow_edges(patterns);
	}
	for (size_t i = 0; i < pattern->length; i++)
		node = enter_child(patterns, node, pattern->letters[i]);
	patterns->nodes[node] = (uint32_t)patterns->mark_count;
	for (size_t i = 0; i <= pattern->length; i++) {
		if (pattern->weights[i])
			add_mark(patterns, i, pattern->weights[i]);
	}
	add_mark(patterns, 0, 0);
}

/* Gaps before the word wrap round, and so are passed over with those after it. */
static void apply_marks(const struct pattern_mark *mark, size_t first_gap, uint8_t *weights,
			size_t gap_count)
{
	for (; mark->weight; mark++) {
		size_t gap = first_gap + mark->position;

		if (gap < gap_count && weights[gap] < mark->weight)
			weights[gap] = mark->weight;
	}
}

void patterns_weigh(const struct patterns *patterns, enum patterns_match match,
		    const uint32_t *letters, size_t length, uint8_t *weights)
{
	size_t settled = 0;

	if (!patterns->node_count || length < 2)
		return;
	/* Positions count the word's edges too: letter i is at i + 1. */
	for (size_t start = 0; start <= length; start++) {
		uint32_t node = ROOT;
		size_t at = start;

		for (; at < length + 2; at++) {
			uint32_t letter = at - 1 < length ? letters[at - 1] : PATTERN_EDGE;

			node = *slot_for(patterns, key_of(node, letter)) & FIELD_MASK;
			if (node == ROOT)
				break;
			if (at >= settled)
				apply_marks(&patterns->marks[patterns->nodes[node]], start - 2,
					    weights, length - 1);
		}
		if (match == PATTERNS_LONGEST && at > settled)
			settled = at;
	}
}

void patterns_free(struct patterns *patterns)
{
	free(patterns->edges);
	free(patterns->nodes);
	free(patterns->marks);
	*patterns = (struct patterns){0};
}

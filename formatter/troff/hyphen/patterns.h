/*
 * A set of Liang's patterns: runs of letters that give weights to the gaps between them. It is a
 * trie whose edges lie in one hash table, so that it is quick to build, and it holds no pointers
 * within its arrays, so that they can be mapped from a file. A zeroed struct is an empty set.
 */
#ifndef FORMATTER_TROFF_HYPHEN_PATTERNS_H
#define FORMATTER_TROFF_HYPHEN_PATTERNS_H

#include "common/base/diag.h"

#include <stdbool.h>
#include <stdint.h>

/* Stands in a pattern for either end of the word. */
#define PATTERN_EDGE '.'

enum { PATTERN_MOST_LETTERS = 255 };

struct pattern {
	uint32_t letters[PATTERN_MOST_LETTERS];
	uint8_t weights[PATTERN_MOST_LETTERS + 1]; /* [i] comes before letter i */
	size_t length;
	bool too_long;
};

struct pattern_mark {
	uint8_t position;
	uint8_t weight; /* 0 ends a list of marks */
};

struct patterns {
	uint64_t *edges; /* each a parent, a letter and a child; 0 in a free slot */
	size_t edge_slots;
	uint32_t *nodes; /* where each node's list starts in `marks` */
	size_t node_count;
	size_t node_capacity;
	struct pattern_mark *marks;
	size_t mark_count;
	size_t mark_capacity;
};

enum patterns_match {
	PATTERNS_EVERY,   /* as TeX does */
	PATTERNS_LONGEST, /* as hyph_*.dic expect: at each letter, only the longest run known */
};

void pattern_start(struct pattern *pattern);
void pattern_add_letter(struct pattern *pattern, uint32_t letter);

/* Takes the place of any pattern with the same letters. `place` is for messages. */
void patterns_add(struct patterns *patterns, const struct pattern *pattern, struct place place);

/* Raises `weights[i]`, of the gap after letter i, for every letter but the last. */
void patterns_weigh(const struct patterns *patterns, enum patterns_match match,
		    const uint32_t *letters, size_t length, uint8_t *weights);

void patterns_free(struct patterns *patterns);

#endif

/* One language's rules, as a system dictionary (hyph_*.dic) gives them. Zeroed, there are none. */
#ifndef FORMATTER_TROFF_HYPHEN_RULES_H
#define FORMATTER_TROFF_HYPHEN_RULES_H

#include "formatter/troff/hyphen/patterns.h"

enum rules_level {
	RULES_COMPOUNDS, /* where a compound word comes apart; each part is then a word */
	RULES_SYLLABLES,
	RULES_FORBIDDEN, /* NOHYPHEN: any weight here forbids a hyphen */
	RULES_LEVEL_COUNT
};

/* The fewest letters before a hyphen and after it. */
struct rules_margins {
	uint32_t left;
	uint32_t right;
};

struct rules {
	struct patterns levels[RULES_LEVEL_COUNT];
	struct rules_margins word;
	struct rules_margins part; /* where a part of a compound meets another */
	void *mapping;             /* the compiled table that holds the patterns, or NULL */
	size_t mapping_size;
};

/* Sets `weights[i]`, which start as 0, odd where a hyphen may follow letter i. */
void rules_weigh(const struct rules *rules, const uint32_t *letters, size_t length,
		 uint8_t *weights);

void rules_free(struct rules *rules);

#endif

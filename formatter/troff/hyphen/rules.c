#include "formatter/troff/hyphen/rules.h"

#include "common/base/memory.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum { MOST_COMPOUND_DEPTH = 16 };

struct part {
	const uint32_t *letters;
	uint8_t *weights;
	size_t length;
	struct rules_margins margins;
};

static void clear_margins(struct part part)
{
	for (size_t i = 1; i < part.margins.left && i < part.length; i++)
		part.weights[i - 1] = 0;
	for (size_t i = 1; i < part.margins.right && i < part.length; i++)
		part.weights[part.length - 1 - i] = 0;
}

static void weigh_level(const struct rules *rules, enum rules_level level, struct part part)
{
	patterns_weigh(&rules->levels[level], PATTERNS_LONGEST, part.letters, part.length,
		       part.weights);
}

/* The length of the first piece of what follows `start`. */
static size_t piece_length(struct part part, size_t start)
{
	size_t end = start + 1;

	while (end < part.length && part.weights[end - 1] % 2 == 0)
		end++;
	return end - start;
}

static void weigh_compound(const struct rules *rules, struct part part, int depth)
{
	if (depth < MOST_COMPOUND_DEPTH)
		weigh_level(rules, RULES_COMPOUNDS, part);
	for (size_t start = 0, length; start < part.length; start += length) {
		struct part piece = {part.letters + start, part.weights + start,
				     length = piece_length(part, start), part.margins};

		memset(piece.weights, 0, length - 1);
		if (start > 0)
			piece.margins.left = rules->part.left;
		if (start + length < part.length)
			piece.margins.right = rules->part.right;
		if (length < part.length) {
			weigh_compound(rules, piece, depth + 1);
		} else {
			weigh_level(rules, RULES_SYLLABLES, piece);
			clear_margins(piece);
		}
	}
}

static void clear_forbidden(const struct rules *rules, struct part word)
{
	uint8_t *weights = word.weights;

	word.weights = memory_new(word.length, 1);
	patterns_weigh(&rules->levels[RULES_FORBIDDEN], PATTERNS_EVERY, word.letters, word.length,
		       word.weights);
	for (size_t i = 0; i < word.length; i++) {
		if (word.weights[i])
			weights[i] = 0;
	}
	free(word.weights);
}

void rules_weigh(const struct rules *rules, const uint32_t *letters, size_t length,
		 uint8_t *weights)
{
	struct part word = {letters, weights, length, rules->word};

	if (rules->levels[RULES_COMPOUNDS].node_count)
		weigh_compound(rules, word, 0);
	else
		weigh_level(rules, RULES_SYLLABLES, word);
	clear_margins(word);
	if (rules->levels[RULES_FORBIDDEN].node_count)
		clear_forbidden(rules, word);
}

void rules_free(struct rules *rules)
{
	if (rules->mapping) {
		munmap(rules->mapping, rules->mapping_size);
	} else {
		for (size_t i = 0; i < RULES_LEVEL_COUNT; i++)
			patterns_free(&rules->levels[i]);
	}
	*rules = (struct rules){0};
}

/* Items built from others: piles, rules, drawings and device controls (manual, §12). */
#ifndef FORMATTER_TROFF_LINE_BUILT_H
#define FORMATTER_TROFF_LINE_BUILT_H

#include "formatter/troff/items/pool.h"

struct character;
struct setter;

/* The items, and then a motion back to where they began. */
struct item build_without_width(struct setter *setter, const struct item *items, size_t count);

struct item build_overstrike(struct setter *setter, const struct item_list *pieces);
struct item build_bracket(struct setter *setter, const struct item_list *pieces);

/* A negative length moves back first, and so has no width. */
struct item build_rule(struct setter *setter, const struct character *character, units length);
struct item build_vertical_rule(struct setter *setter, const struct character *character,
				units length);

struct item build_drawing(struct setter *setter, int kind, const int32_t *numbers, size_t count);
struct item build_control(struct setter *setter, const char *text);

#endif

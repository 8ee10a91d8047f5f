/* Items built from others: piles, rules, drawings and device controls (manual, §12). */
#ifndef FORMATTER_TROFF_LINE_BUILT_H
#define FORMATTER_TROFF_LINE_BUILT_H

#include "formatter/troff/items/pool.h"

struct character;

struct drawing {
	const struct paint *ink, *fill;
	units descent;
	int32_t size; /* which sets the default thickness of lines */
	int32_t kind;
	int32_t numbers[];
};

/* What follows the `x` of a device control. */
struct control {
	const struct face *face;
	char text[];
};

static inline const struct drawing *drawing_of(const struct item *item)
{
	return (const void *)item->blob->bytes;
}

static inline size_t drawing_number_count(const struct item *item)
{
	return (item->blob->length - sizeof(struct drawing)) / sizeof(int32_t);
}

static inline const struct control *control_of(const struct item *item)
{
	return (const void *)item->blob->bytes;
}

struct item shape_group(struct troff *t, const struct item *items, size_t count);

/* The items, and then a motion back to where they began. */
struct item shape_without_width(struct troff *t, const struct item *items, size_t count);

struct item shape_overstrike(struct troff *t, const struct item_list *pieces);
struct item shape_bracket(struct troff *t, const struct item_list *pieces);

/* A negative length moves back first, and so has no width. */
struct item shape_rule(struct troff *t, struct character *character, units length);
struct item shape_vertical_rule(struct troff *t, struct character *character, units length);

struct item shape_drawing(struct troff *t, int kind, const int32_t *numbers, size_t count);
struct item shape_control(struct troff *t, const char *text);

#endif

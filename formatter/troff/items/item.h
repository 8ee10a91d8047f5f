/* Formatted material. A line is a flat array of items, which own nothing and are freely copied. */
#ifndef FORMATTER_TROFF_ITEMS_ITEM_H
#define FORMATTER_TROFF_ITEMS_ITEM_H

#include "formatter/troff/core/units.h"

#include <stdbool.h>
#include <stddef.h>

struct buffer;
struct troff;

enum item_kind {
	ITEM_GLYPH,       /* `sort`; bit n of `count` allows a hyphen after its letter n */
	ITEM_KERN,        /* between two glyphs */
	ITEM_SPACE,       /* between words; `count` typed spaces of the widths in `space` */
	ITEM_MOTION,      /* horizontal */
	ITEM_CORRECTION,  /* italic */
	ITEM_EMPTY,       /* \& */
	ITEM_NO_HYPHEN,   /* \% before a word */
	ITEM_PENALTY,     /* \j: `amount` */
	ITEM_DOWN,        /* vertical motion by `amount` */
	ITEM_EXTRA_SPACE, /* \x: `amount` */
	ITEM_GROUP,       /* `blob` holds items, none of them a group, that stay together */
	ITEM_DRAWING,     /* `blob` holds a struct drawing */
	ITEM_CONTROL,     /* `blob` holds a struct control */
	ITEM_INPUT,       /* \?: `blob` holds stored text */
	ITEM_TRAP,        /* \P: `name` */
	ITEM_SUPPRESS,    /* \O: `amount` is its digit */
	/* Only in diversions. */
	ITEM_LINE_START,
	ITEM_SPACE_BEFORE, /* the `amount` of vertical space that its line had */
	ITEM_SPACE_AFTER,
	ITEM_BLANK, /* .sp: `amount` */
	ITEM_FILE,  /* .cf: `name` */
};

enum item_flag {
	ITEM_JOINS = 1,        /* the next glyph may kern with it, form a ligature or change it */
	ITEM_BREAKS_AFTER = 2, /* with no hyphen */
	ITEM_UNFORMATTED = 4,  /* a space or tab that is set anew when it is read again */

	GLYPH_UNSHAPED = 8, /* of an installed font, in a word that is not finished */

	SPACE_FROZEN = 8,       /* it neither stretches nor vanishes beside a break */
	SPACE_TIED = 16,        /* the line does not break at it */
	SPACE_WITHIN_WORD = 32, /* \: and the gap between ideographs */
	SPACE_FROM_NEWLINE = 64,
	SPACE_AWAITS_FONT = 128, /* see spaces_take_next_font in dialect.h */

	MOTION_TAB = 8,
	MOTION_FIXED_SPACE = 16, /* \<space> */

	EMPTY_TRANSPARENT = 8, /* to the end of a sentence */

	CORRECTION_LEFT = 8,

	GROUP_WITHIN_WORD = 8, /* it does not end a word that is being hyphenated */
};

/* A break with this penalty is forbidden, and one with its negative is forced. */
enum { INFINITE_PENALTY = 1000000 };

struct item {
	uint8_t kind;
	uint8_t flags;
	uint16_t count;
	int32_t width;
	union {
		int64_t amount;
		const struct sort *sort;
		const struct blob *blob;
		struct name *name;
		struct {
			int32_t word, sentence;
		} space;
	};
};

struct item_list {
	struct item *items;
	size_t count, capacity;
};

static inline struct item item_motion(units distance)
{
	return (struct item){.kind = ITEM_MOTION, .width = units_clamp(distance)};
}

static inline struct item item_fixed_space(units width)
{
	return (struct item){
		.kind = ITEM_MOTION, .flags = MOTION_FIXED_SPACE, .width = units_clamp(width)};
}

static inline struct item item_space(units width, int flags)
{
	return (struct item){
		.kind = ITEM_SPACE, .flags = (uint8_t)flags, .width = units_clamp(width)};
}

static inline struct item item_typed_space(units word, units sentence)
{
	return (struct item){
		ITEM_SPACE, 0, 1, (int32_t)word, {.space = {(int32_t)word, (int32_t)sentence}}};
}

static inline struct item item_amount(enum item_kind kind, units amount)
{
	return (struct item){.kind = (uint8_t)kind, .amount = amount};
}

/* Returns how much it has grown, which is less than `extra` where its width would overflow. */
static inline units item_widen(struct item *item, units extra)
{
	units before = item->width;

	item->width = units_clamp(before + extra);
	return item->width - before;
}

/* Such a space takes a share of a line's spare width, and vanishes beside a break. */
static inline bool item_stretches(const struct item *item)
{
	return (item->kind == ITEM_SPACE) & !(item->flags & SPACE_FROZEN);
}

void items_grow(struct troff *t, struct item_list *list, size_t extra);

static inline void items_reserve(struct troff *t, struct item_list *list, size_t extra)
{
	if (list->count + extra > list->capacity)
		items_grow(t, list, extra);
}

static inline void items_add(struct troff *t, struct item_list *list, struct item item)
{
	items_reserve(t, list, 1);
	list->items[list->count++] = item;
}

static inline struct item *items_last(const struct item_list *list)
{
	return list->count ? &list->items[list->count - 1] : NULL;
}

void items_append(struct troff *t, struct item_list *list, const struct item *items, size_t count);
void items_free(struct troff *t, struct item_list *list);
units items_width(const struct item *items, size_t count);

/* Whether two lists would look the same. */
bool items_are_equal(const struct item_list *a, const struct item_list *b);

/* Adds the characters that an item shows, in UTF-8; for a space between words, one space. */
void item_spell(struct buffer *text, const struct item *item);

#endif

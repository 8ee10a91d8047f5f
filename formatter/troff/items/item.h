/* Formatted material. A line is a flat array of items, which own nothing and are freely copied. */
#ifndef FORMATTER_TROFF_ITEMS_ITEM_H
#define FORMATTER_TROFF_ITEMS_ITEM_H

#include "formatter/troff/core/units.h"

#include <assert.h>
#include <stdbool.h>
#include <stddef.h>

struct core;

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
	ITEM_DIRECTION, /* starts a line with levels: `count` is its own, `amount` twice its middle
			 */
	ITEM_LEVEL, /* `count` is the level of the items after it, which run from the right if it is
		       odd */
	ITEM_TAG,
	ITEM_LINE_START,   /* after the indent of a line that is diverted, or has tags */
			   /* Only in diversions. */
	ITEM_SPACE_BEFORE, /* the `amount` of vertical space that its line had */
	ITEM_SPACE_AFTER,
	ITEM_BLANK, /* .sp: `amount` */
	ITEM_FILE,  /* .cf: `name` */
};

enum item_flag {
	ITEM_JOINS = 1,        /* the next glyph may kern with it, form a ligature or change it */
	ITEM_BREAKS_AFTER = 2, /* with no hyphen */
	ITEM_UNFORMATTED = 4,  /* a space or tab that is set anew when it is read again */

	GLYPH_WAS_ESCAPE = 16, /* see diverted_backslash_is_escape */
	GLYPH_UNSHAPED = 8,    /* of an installed font, in a word that is not finished */

	SPACE_FROZEN = 8,       /* it neither stretches nor vanishes beside a break */
	SPACE_TIED = 16,        /* the line does not break at it */
	SPACE_WITHIN_WORD = 32, /* \: and the gap between ideographs */
	SPACE_FROM_NEWLINE = 64,
	SPACE_AWAITS_FONT = 128, /* to be measured again; see spaces_take_next_font */

	MOTION_TAB = 8,
	MOTION_FIXED_SPACE = 16, /* \<space> */

	EMPTY_TRANSPARENT = 8, /* a sentence's end shows through it */

	CORRECTION_LEFT = 8,

	GROUP_WITHIN_WORD = 8, /* it does not end a word that is being hyphenated */
};

/* The `amount` of an ITEM_TAG or ITEM_LINE_START; see line/tags.h. */
enum {
	TAG_NONE,
	TAG_MARGIN,    /* a running head or the like, which is no part of the text */
	TAG_FIRST = 4, /* plus TAG_FIRST for each statement so far, plus one of these: */
	TAG_UNFILLED = 1,
	TAG_CENTRED = 2,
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

static_assert(sizeof(struct item) == 16, "an item has no padding, so its bytes can be compared");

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

/* A run of these is the inside of a word, with nothing in it but its glyphs. */
static inline bool item_is_glyph_or_kern(const struct item *item)
{
	static_assert(ITEM_GLYPH == 0 && ITEM_KERN == 1, "glyphs and kerns come first");
	return item->kind <= ITEM_KERN;
}

/* A quick way past the common items, for the code that finds a line's height and its traps. */
static inline bool item_may_affect_line(const struct item *item)
{
	static_assert(ITEM_EXTRA_SPACE < ITEM_TRAP && ITEM_EXTRA_SPACE < ITEM_DIRECTION &&
			      ITEM_EXTRA_SPACE < ITEM_SPACE_BEFORE &&
			      ITEM_EXTRA_SPACE < ITEM_SPACE_AFTER,
		      "no earlier kind affects its line");
	return item->kind >= ITEM_EXTRA_SPACE;
}

/* Whether it is a space that takes a share of a line's spare width, and vanishes at a break. */
static inline bool item_stretches(const struct item *item)
{
	return (item->kind == ITEM_SPACE) & !(item->flags & SPACE_FROZEN);
}

void items_grow(struct core *core, struct item_list *list, size_t extra);

static inline void items_reserve(struct core *core, struct item_list *list, size_t extra)
{
	if (list->count + extra > list->capacity)
		items_grow(core, list, extra);
}

static inline void items_add(struct core *core, struct item_list *list, struct item item)
{
	items_reserve(core, list, 1);
	list->items[list->count++] = item;
}

static inline struct item *items_last(const struct item_list *list)
{
	return list->count ? &list->items[list->count - 1] : NULL;
}

void items_append(struct core *core, struct item_list *list, const struct item *items,
		  size_t count);
void items_free(struct core *core, struct item_list *list);
units items_width(const struct item *items, size_t count);

#endif

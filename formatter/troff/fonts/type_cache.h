/*
 * From a character to the piece of type that prints it in the current font, size and colour. The
 * search through fonts and definitions is made once, and its result kept in a case of type.
 */
#ifndef FORMATTER_TROFF_FONTS_TYPE_CACHE_H
#define FORMATTER_TROFF_FONTS_TYPE_CACHE_H

#include "formatter/troff/fonts/face.h"
#include "formatter/troff/fonts/measure.h"
#include "formatter/troff/fonts/pairs.h"
#include "formatter/troff/items/paint.h"
#include "formatter/troff/items/pool.h"

struct character;
struct mount;

/* What the document has chosen. */
struct type {
	int32_t position;
	int32_t size, height; /* scaled points; a height of 0 is the size */
	int32_t slant;
	const struct name *family;
	const struct paint *ink, *fill;
	const struct character *defining; /* whose definition is being set, if any */
};

/* One piece of type. Pooled. */
struct sort {
	const struct face *face;
	const struct font_glyph *glyph; /* NULL if it has `contents`, or no font has it */
	struct character *character;    /* as translated; NULL if it is known only by `letters` */
	const struct blob *letters;     /* of a ligature or a shaped cluster: characters */
	const struct blob *contents;    /* of a defined character: items */
	const char *name;               /* for the output; NULL where it goes by number */
	int32_t width;                  /* its share of the line */
	int32_t natural_width;          /* before emboldening, tracking and the like */
	int32_t raise;
	uint8_t item_flags;
	/* Its name, if that is one ASCII character and it is printed in no special way. */
	char letter;
	bool padding[2];
};

enum { CASE_COUNT = 64, CASE_OTHERS = 128 };

struct type_case {
	struct type type;
	unsigned generation;
	const struct face *face;
	units space_width;
	struct item
		ascii[0x80]; /* with no sort until each has been set once; run.c adds the space */
	struct pairs pairs;
	struct {
		uintptr_t key;
		const struct sort *sort;
	} others[CASE_OTHERS];
};

struct type_cases {
	struct type_case *last;
	struct type_case *slots[CASE_COUNT];
};

/* For the current environment; valid until its type changes or a character is looked up. */
struct type_case *type_case_current(struct troff *t);

/*
 * The sort for a character, which is translated first. NULL if nothing is to be printed. One that
 * was `typed` as itself prefers the current font to a special font that knows it by name.
 */
const struct sort *type_sort(struct troff *t, struct character *character, bool typed);

/* The sort in one face, with no translation or search; or NULL. */
const struct sort *type_sort_in(struct troff *t, const struct face *face,
				struct character *character);

/* Pools a sort whose face, glyph, names and natural width are filled in, working out the rest. */
const struct sort *type_cast(struct troff *t, struct sort sort);

/* As type_sort, but as an item; a character that stands for a space gives that. */
bool type_item(struct troff *t, struct character *character, struct item *item);

/* Whether a character is defined, or is in the current or a special font. */
bool type_has(struct troff *t, struct character *character);

units type_word_space(struct troff *t);
units type_sentence_space(struct troff *t);
units type_digit_width(struct troff *t);

/* \| and \^: the font's glyph of that name, or else a part of an em. */
units type_narrow_space(struct troff *t, const char *name, int parts);

/* The point size as a distance, not rounded to the device's steps. */
units type_height(const struct troff *t);

struct glyph_extent type_extent(struct troff *t, int letter);

static inline struct item sort_item(const struct sort *sort)
{
	return (struct item){ITEM_GLYPH, sort->item_flags, 0, sort->width, {.sort = sort}};
}

static inline size_t sort_letter_count(const struct sort *sort)
{
	return sort->letters ? sort->letters->length / sizeof(struct character *) : 1;
}

static inline struct character *sort_letter(const struct sort *sort, size_t i)
{
	return sort->letters ? ((struct character *const *)(const void *)sort->letters->bytes)[i]
			     : sort->character;
}

#endif

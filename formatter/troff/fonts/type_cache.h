/*
 * From a character to the sort that prints it in the current font, size and colour. The search
 * through fonts and definitions is made once for each type, and its result is cached.
 */
#ifndef FORMATTER_TROFF_FONTS_TYPE_CACHE_H
#define FORMATTER_TROFF_FONTS_TYPE_CACHE_H

#include "common/base/number_map.h"
#include "formatter/troff/fonts/face.h"
#include "formatter/troff/fonts/measure.h"
#include "formatter/troff/fonts/pairs.h"
#include "formatter/troff/items/paint.h"
#include "formatter/troff/items/pool.h"

struct character;

/* The font, size and colours that the document has chosen. Compared by its bytes. */
struct type {
	int32_t position;
	int32_t size, height; /* scaled points; a height of 0 is the size */
	int32_t slant;
	const struct name *family;
	const struct paint *ink, *fill;
	const struct character *defining; /* whose definition is being set, if any */
};

static_assert(sizeof(struct type) == 4 * sizeof(int32_t) + 4 * sizeof(void *), "no padding");

/* A sort is a printer's word for one piece of type: a glyph in a face. Kept in the pool. */
struct sort {
	const struct face *face;
	const struct font_glyph *glyph; /* NULL if it has `contents`, or no font has it */
	const struct character
		*character;          /* as translated; NULL if it is known only by `letters` */
	const struct blob *letters;  /* of a ligature or a shaped cluster: characters */
	const struct blob *contents; /* of a defined character: items */
	const char *name;            /* for the output; NULL where it goes by number */
	int32_t width;               /* its share of the line */
	int32_t natural_width;       /* before emboldening, tracking and the like */
	int32_t raise;
	uint8_t item_flags;
	/* Its name, if that is one ASCII character and it is printed in no special way. */
	char letter;
	bool is_fallback; /* the current font lacks it, and an installed face has been chosen for it
			   */
	bool padding;
};

enum { CACHE_COUNT = 128, CACHE_MOST_OTHERS = 1 << 13 };

struct type_cache {
	struct type type;
	unsigned generation;
	const struct face *face;
	units space_width;
	struct item ascii[0x80]; /* with no sort until first set; the fast path adds the space */
	struct pairs pairs;
	struct number_map others; /* the sorts of all other characters */
};

struct type_caches {
	struct type_cache *last;
	struct type_cache *slots[CACHE_COUNT];
	/* Goes up whenever a search finds something that must not be kept for the next time. */
	size_t one_off_results;
	struct last_hyphen {
		const struct face *face;
		unsigned generation;
		const struct sort *sort;
	} last_hyphen;
};

/* For the current environment; valid until its type changes or a character is looked up. */
struct type_cache *type_cache_current(struct fonts *fonts);

/*
 * The sort for a character, which is translated first. NULL if nothing is to be printed. One that
 * was `typed` as itself prefers the current font to a special font that knows it by name.
 */
const struct sort *type_sort(struct fonts *fonts, const struct character *character, bool typed);

/* The sort in one face, with no translation or search; or NULL. */
const struct sort *type_sort_in(struct fonts *fonts, const struct face *face,
				const struct character *character);

/* Pools a sort whose face, glyph, names and natural width are filled in, working out the rest. */
const struct sort *sort_make(struct fonts *fonts, struct sort sort);

/* Whether a character is defined, or is in the current or a special font. */
bool type_has(struct fonts *fonts, const struct character *character);

/* The character that ends a hyphenated line, in a face; or NULL. */
const struct sort *type_hyphen(struct fonts *fonts, const struct face *face);

/* \| and \^: the font's glyph of that name, or else a part of an em. */
units type_narrow_space(struct fonts *fonts, const char *name, int parts);

/* The point size as a distance, not rounded to the device's steps. */
units type_height(const struct fonts *fonts);

struct glyph_extent type_extent(struct fonts *fonts, int letter);

static inline struct item sort_item(const struct sort *sort)
{
	return (struct item){ITEM_GLYPH, sort->item_flags, 0, sort->width, {.sort = sort}};
}

static inline size_t sort_letter_count(const struct sort *sort)
{
	return sort->letters ? sort->letters->length / sizeof(struct character *) : 1;
}

static inline const struct character *sort_letter(const struct sort *sort, size_t i)
{
	return sort->letters
		       ? ((const struct character *const *)(const void *)sort->letters->bytes)[i]
		       : sort->character;
}

#endif

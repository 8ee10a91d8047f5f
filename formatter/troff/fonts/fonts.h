/*
 * Font positions, what is mounted on them, and how a name or a style leads to one (manual, §2.2).
 */
#ifndef FORMATTER_TROFF_FONTS_FONTS_H
#define FORMATTER_TROFF_FONTS_FONTS_H

#include "common/base/buffer.h"
#include "common/base/number_map.h"
#include "common/font/font.h"
#include "formatter/troff/core/units.h"

struct name;
struct troff;

/* What the document has said about a font's name. */
struct font_name {
	struct name *translation; /* .ftr */
	bool is_missing;          /* it has been looked for in vain, and warned of */
};

/* Letter spacing that runs from `small` at one size to `large` at another. */
struct tracking {
	int32_t small_size, large_size;
	units small, large;
	bool is_heirlooms; /* .track: it leaves out the last glyph on a line */
};

/* What a table in a mount says about a character or a pair of them. */
enum tailoring {
	TAILOR_DEFINITION,  /* .fschar: a struct text */
	TAILOR_TRANSLATION, /* Heirloom's .ftr: a character */
	TAILOR_HIDDEN,
	TAILOR_LIGATURE, /* of two characters: a character, or NULL to forbid it */
	TAILOR_DEFERRAL, /* a ligature and a letter: the first letter is left to stand alone */
	/* In thousandths of an em. */
	TAILOR_KERN_PAIR,
	TAILOR_KERN_AFTER,
	TAILOR_KERN_BEFORE,
	TAILOR_HANG_LEFT,
	TAILOR_HANG_RIGHT,
};

struct tailored {
	void *pointer;
	int32_t number;
};

struct position_list {
	int *positions;
	size_t count, capacity;
};

struct mount {
	int position;
	struct name *name;
	struct name *file; /* the description, until it has been read */
	struct font *font; /* use fonts_font */
	bool is_style;     /* the family's member of this name is what is used */
	/* ...or `font`, where the family is the default or has no such member. */
	bool is_plain_style;
	struct {
		const struct name *family;
		unsigned generation;
		struct mount *mount;
	} member; /* the last that was looked up */

	int32_t embolden;
	struct number_map embolden_when; /* by the position of the current font */
	int32_t fixed_width, fixed_size; /* .cs */
	struct tracking tracking;
	int32_t zoom; /* thousandths, or 0 */
	struct position_list fallbacks;
	struct table tailoring;
	/* .fspacewidth: thousandths of an em; negative for the font's own; or 0. */
	int32_t space_width;
	int32_t least_kern; /* .fkern: thousandths of an em; negative for no kerning */
	bool has_no_ligatures;
	struct name *features;
	unsigned special_maps; /* .fps */
};

enum { MAP_MATH = 1, MAP_GREEK = 2, MAP_PUNCTUATION = 4, MAP_LARGE = 8 };

struct fonts {
	struct mount **mounts; /* NULL where a position is free */
	size_t count, capacity;
	struct position_list specials;
	struct name *default_family, *previous;
	struct size_range *sizes;
	size_t size_count;
	int underline_position;
	int32_t ligature_mode;
	bool kerns_described, kerns_installed;
	bool ignores_space_widths; /* .spacewidth 0 */
	bool has_own_kerning, has_hanging;
	unsigned generation; /* counts changes to anything that setting a character depends on */
};

void fonts_set_up(struct troff *t);

static inline void fonts_changed(struct fonts *fonts)
{
	fonts->generation++;
}

int fonts_free_position(const struct troff *t);

/* The font at a position, through the family if that holds a style; NULL after a warning. */
struct mount *fonts_member(struct troff *t, int position, const struct name *family);
struct mount *fonts_current(struct troff *t);
const char *fonts_current_style(struct troff *t);

/* Read when it is first asked for. The mount is no mere style; see fonts_member. */
struct font *fonts_font(struct troff *t, struct mount *mount);

/* The position that a name or number means, mounting the font if need be; -1 after a warning. */
int fonts_position(struct troff *t, struct name *name);

/* Mounts the description or installed font `file`, or else the nearest style with a warning. */
struct mount *fonts_mount(struct troff *t, int position, struct name *name, struct name *file);
void fonts_mount_style(struct troff *t, int position, struct name *style);

/* The position of a font that the formatter has chosen itself. */
struct mount *fonts_mount_fallback(struct troff *t, struct font *font);

struct font_name *fonts_name_record(struct name *name);
bool fonts_exists(struct troff *t, struct name *name);
bool fonts_is_style(struct troff *t, struct name *name);
bool fonts_may_use_installed(const struct troff *t);

/* Copies them. */
void fonts_set_sizes(struct fonts *fonts, const struct size_range *sizes, size_t count);

/* The size that the device has for one that is asked for, in scaled points. */
int32_t fonts_valid_size(const struct troff *t, int32_t size);

/* The second character is NULL except in a pair. A lookup gives NULL where nothing was said. */
struct tailored *fonts_tailor(struct troff *t, struct mount *mount, enum tailoring kind,
			      const void *first, const void *second);
const struct tailored *fonts_tailored(const struct mount *mount, enum tailoring kind,
				      const void *first, const void *second);

#endif

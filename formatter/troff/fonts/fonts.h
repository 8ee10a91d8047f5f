/*
 * Font positions, what is mounted on them, and how a name or a style leads to one (manual, §2.2).
 */
#ifndef FORMATTER_TROFF_FONTS_FONTS_H
#define FORMATTER_TROFF_FONTS_FONTS_H

#include "common/base/buffer.h"
#include "common/base/number_map.h"
#include "common/font/font.h"
#include "formatter/troff/core/core.h"
#include "formatter/troff/fonts/character.h"
#include "formatter/troff/fonts/type_cache.h"

/* What the document has said about a font's name. */
struct font_name {
	struct name *translation; /* .ftr */
	bool is_missing;          /* it has been looked for in vain, and warned of */
};

/* Letter spacing that runs from `small` at one size to `large` at another. */
struct tracking {
	int32_t small_size, large_size;
	units small, large;
	bool is_heirlooms; /* .track: for spaces too, but not a line's last glyph */
};

/* What a document can say of a character, or a pair of them, in one mounted font. */
enum override_kind {
	OVERRIDE_DEFINITION,     /* .fschar: a struct text */
	OVERRIDE_OWN_DEFINITION, /* .ochar: the same, even if the font has the character */
	OVERRIDE_GLYPH,          /* .fmap: the name of a glyph */
	OVERRIDE_TRANSLATION,    /* Heirloom's .ftr: a character */
	OVERRIDE_HIDDEN,
	OVERRIDE_LIGATURE, /* of two characters: a character, or NULL to forbid it */
	OVERRIDE_DEFERRAL, /* a ligature and a letter: the first letter is left to stand alone */
	/* In thousandths of an em. */
	OVERRIDE_KERN_PAIR,
	OVERRIDE_KERN_AFTER,
	OVERRIDE_KERN_BEFORE,
	OVERRIDE_HANG_LEFT,
	OVERRIDE_HANG_RIGHT,
};

struct override {
	union {
		struct text *definition;
		const char *glyph_name;
		const struct character *character;
	};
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
	/* The style is a font too, used in the default family and in any that lacks the member. */
	bool is_plain_style;
	struct family_member {
		const struct name *family;
		unsigned generation;
		const struct mount *mount;
	} member; /* the family's member that was last looked up */

	int32_t embolden;
	struct number_map embolden_when; /* by the position of the current font */
	int32_t fixed_width, fixed_size; /* .cs */
	struct tracking tracking;
	int32_t zoom; /* thousandths, or 0 */
	struct position_list fallbacks;
	struct table overrides;
	/* .fspacewidth: thousandths of an em; negative for the font's own; or 0. */
	int32_t space_width;
	int32_t least_kern; /* .fkern: thousandths of an em; negative for no kerning */
	bool has_no_ligatures;
	struct name *features;
	const struct name *language; /* .ffsc */
	unsigned special_maps;       /* .fps */
};

enum { MAP_MATH = 1, MAP_GREEK = 2, MAP_PUNCTUATION = 4, MAP_LARGE = 8 };

/* What requests have said about all the fonts together. */
struct font_settings {
	struct position_list specials;
	const struct character *soft_hyphen;
	const struct name *language; /* .fontlang */
	struct {
		const struct character *opening, *closing, *single_opening;
	} quotes; /* .quotes: what the keyboard's quotes become; or NULL */
	int32_t ligature_mode;
	bool kerns_described, kerns_installed;
	bool ignores_space_widths;         /* .spacewidth 0 */
	bool has_chosen_space_widths;      /* by .spacewidth, so that .xflag leaves them */
	bool has_own_kerning, has_hanging; /* some mount has an override of that kind */
};

/*
 * Sets the text that .char or its kin gave a character, and returns it as a group. Makes `*varies`
 * true if the same text in the same type could come out differently another time.
 */
typedef struct item definition_setter(void *interpreter, const struct character *character,
				      struct text *definition, bool *varies);

/*
 * How a character is set is worked out once and cached (type_cache.h). It depends on the type,
 * which is the cache's key, and on the characters, mounts and settings. Those three are const
 * everywhere, and the only way to change one is through character_edit, mount_edit or fonts_edit,
 * which outdate the caches. So no request can forget to. What they return is for one change:
 * reading more input may fill the caches again.
 */
struct fonts {
	struct core *core;
	const struct type *type; /* the current environment's; NULL until there is one */
	bool has_right_to_left;  /* such a character has been set, so lines must be put in order */
	bool only_compares;      /* the text is never printed, so a missing glyph does not matter */

	const struct font_settings *settings;
	struct characters characters;
	const struct mount **mounts; /* NULL where a position is free */
	size_t count, capacity;
	unsigned generation; /* counts the edits */
	struct type_caches caches;

	struct name *default_family, *previous;
	struct size_range *sizes;
	size_t size_count;
	int underline_position;
	const struct mount *space_mount; /* of the last word space, for .kernpair */

	/* A callback, since only the interpreter can read a character's definition. */
	definition_setter *set_definition;
	void *interpreter;
};

void fonts_set_up(struct fonts *fonts, struct core *core);

struct font_settings *fonts_edit(struct fonts *fonts);
struct mount *mount_edit(struct fonts *fonts, const struct mount *mount);

int fonts_free_position(const struct fonts *fonts);

/* The font at a position, through the family if that holds a style; NULL after a warning. */
const struct mount *fonts_member(struct fonts *fonts, int position, const struct name *family);
const struct mount *fonts_current(struct fonts *fonts);
const char *fonts_current_style(struct fonts *fonts);

/* The mount's font, read when first asked for. A style must go through fonts_member first. */
struct font *fonts_font(struct fonts *fonts, const struct mount *mount);

/* The position that a name or number means, mounting the font if need be; -1 after a warning. */
int fonts_position(struct fonts *fonts, struct name *name);

/* Mounts the description or installed font `file`, or else the nearest style with a warning. */
const struct mount *fonts_mount(struct fonts *fonts, int position, struct name *name,
				struct name *file);
void fonts_mount_style(struct fonts *fonts, int position, struct name *style);

/* Mounts the installed font `file` in place of the device's stand-in for it. NULL if there is none.
 */
const struct mount *fonts_mount_installed(struct fonts *fonts, int position, struct name *name,
					  const struct name *file);

/* Where a name is mounted, or else the first free position. */
int fonts_position_for(const struct fonts *fonts, const struct name *name);

/* What .ftr has made a font's name mean. */
struct name *fonts_translate(struct name *name);

/* Mounts an installed font that the glyph search has chosen, unless it is mounted already. */
const struct mount *fonts_mount_fallback(struct fonts *fonts, struct font *font);

struct font_name *fonts_name_record(struct name *name);
bool fonts_exists(struct fonts *fonts, struct name *name);
bool fonts_is_style(struct fonts *fonts, struct name *name);
bool fonts_may_use_installed(const struct fonts *fonts);

/* Replaces the sizes that may be used with a copy of these. */
void fonts_set_sizes(struct fonts *fonts, const struct size_range *sizes, size_t count);

/* The size that the device has for one that is asked for, in scaled points. */
int32_t fonts_valid_size(const struct fonts *fonts, int32_t size);

/* The second character is NULL except in a pair. A lookup gives NULL where nothing was said. */
struct override *mount_override(struct fonts *fonts, const struct mount *mount,
				enum override_kind kind, const void *first, const void *second);
const struct override *mount_find_override(const struct mount *mount, enum override_kind kind,
					   const void *first, const void *second);

#endif

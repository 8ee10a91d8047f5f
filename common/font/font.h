/* A font's description: the font file of the manual's §23.2 and of groff_font(5). */
#ifndef COMMON_FONT_FONT_H
#define COMMON_FONT_FONT_H

#include "common/base/buffer.h"
#include "common/font/device.h"

#include <stdint.h>

enum ligature {
	LIGATURE_FF = 1,
	LIGATURE_FI = 2,
	LIGATURE_FL = 4,
	LIGATURE_FFI = 8,
	LIGATURE_FFL = 16
};

/* Metrics are in device units at the font's `unitwidth`; font_scale gives them at any size. */
struct font_glyph {
	const char *name;   /* its first name; NULL if it has none */
	const char *entity; /* the PostScript name or a terminal's byte string; or NULL */
	int32_t code;       /* its number for \N; in a system font, the glyph index */
	uint32_t unicode;   /* the character that it shows, or 0 if that is unknown */
	int32_t width, height, depth;
	int32_t italic_correction, left_italic_correction, subscript_correction;
	uint8_t type;     /* 1 descender, 2 ascender */
	bool starts_kern; /* false if it is known to be the first of no kerning pair */
};

struct system_face;

struct font {
	char *name;          /* the name that `x font` mounts it by */
	char *internal_name; /* the PostScript name, or NULL */
	struct device *device;
	int unitwidth;   /* scaled points */
	int space_width; /* 0 when the description gives none */
	double slant;
	unsigned ligatures;
	bool special;
	bool bold, italic, monospaced, sans; /* as far as the description and the names tell */
	struct system_face *system;          /* set in a system font; see system_font.h */
	struct font_tables *tables;          /* private to the reader */
};

/*
 * A font by the name of its file, or else by an `alias` of the device (then font->name is the
 * real name). Read on first use and owned by the device. NULL, with no message, if there is none;
 * NULL after an error if its description is faulty.
 */
struct font *font_open(struct device *device, const char *name);

/* Whether font_open would find a description, without parsing it. */
bool font_exists(const struct device *device, const char *name);

/* The names of all the device's fonts and aliases, as the keys of `names`. */
void font_list(const struct device *device, struct table *names);

/*
 * Glyphs stay where they are for as long as the font does. Each lookup returns NULL for none.
 * font_glyph_named takes only the very name that the description lists; font_glyph_unicode takes
 * any glyph that shows the character, whatever it is listed as, and on a `unicode` device or in
 * a system font makes one.
 */
const struct font_glyph *font_glyph_named(struct font *font, const char *name);
const struct font_glyph *font_glyph_unicode(struct font *font, uint32_t code_point);
const struct font_glyph *font_glyph_numbered(struct font *font, int32_t code);

/* The glyph that a name in the intermediate output means: by name, or else by its Unicode. */
const struct font_glyph *font_glyph_resolve(struct font *font, const char *name);

/* The glyph that the font's own file calls `name`, such as `ampersand` or `a.sc`. */
const struct font_glyph *font_glyph_postscript(struct font *font, const char *name);

/* The pair's kerning, unscaled. */
int32_t font_kern(const struct font *font, const struct font_glyph *left,
		  const struct font_glyph *right);

/* A metric at `size` scaled points, to the nearest unit (halves away from zero), saturating. */
int32_t font_scale(const struct font *font, int32_t metric, int32_t size);

/* A glyph's width, and the box around its ink with y upwards. */
struct glyph_ink {
	int32_t width, left, bottom, right, top;
};

/* Works out the metrics and the type of a glyph of a face whose em is `em` units. */
void font_glyph_measure(struct font_glyph *glyph, bool italic, int32_t em,
			const struct glyph_ink *ink);

/* What follows a keyword on its line before `charset`, or NULL. */
const char *font_setting(const struct font *font, const char *keyword);

/* Adds the bytes of a terminal's string, whose escapes are \b \e \n \r \s \t \\ and \ooo. */
void font_unescape(const char *text, struct buffer *bytes);

#endif

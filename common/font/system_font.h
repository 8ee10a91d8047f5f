/*
 * Installed fonts, found by fontconfig and measured and shaped by HarfBuzz. Those libraries are
 * loaded by the first call here and never before. The fonts are owned by the device and work with
 * every function of font.h.
 */
#ifndef COMMON_FONT_SYSTEM_FONT_H
#define COMMON_FONT_SYSTEM_FONT_H

#include "common/base/buffer.h"
#include "common/base/diag.h"
#include "common/font/font.h"

/*
 * A font by family, full or PostScript name, or by the path of its file, made bold or italic if
 * asked. NULL if nothing has that name: never a substitute. font->name is free of white space and
 * the same for the same face.
 */
struct font *system_font_open(struct device *device, const char *name, bool bold, bool italic);

/*
 * The installed font nearest in style to `like` that has all the characters, and most others of the
 * first one's script; or NULL. Invisible characters do not count.
 */
struct font *system_font_covering(struct device *device, const uint32_t *text, size_t length,
				  const struct font *like);

/* A character's script as an ISO 15924 tag; 0 for one that all scripts share, such as a digit. */
uint32_t system_font_script(uint32_t code_point);

#define SYSTEM_FONT_LATIN 0x4C61746EU

/* Adds the control, from `face:` on, that tells a driver which face `font->name` is. */
void system_font_describe(const struct font *font, struct buffer *control);

/* Adds the words for its style, such as `sans,bold`. */
void system_font_describe_style(const struct font *font, struct buffer *text);

/*
 * Takes what follows `face:` in such a control. From then on font_open gives the font by its name.
 * Where this machine lacks the face, an error says so once and it gives a stand-in.
 */
void system_font_declare(struct device *device, const char *text, struct place place);

/* Distances are unscaled, like a glyph's metrics. */
struct shaped_glyph {
	const struct font_glyph *glyph;
	size_t cluster;    /* index of the first character that it shows */
	int32_t advance;   /* its width with kerning */
	int32_t right, up; /* its offset from the pen */
};

struct shaping {
	const char *language; /* a BCP 47 tag, or NULL; set by the caller, as is the next */
	bool right_to_left;
	struct shaped_glyph *glyphs;
	size_t count;
	size_t capacity;
};

/*
 * Shapes text of one script into `result`, whose glyphs run from the left in either direction.
 * `features` is a list such as "+smcp,-liga", or "".
 */
void system_font_shape(struct font *font, const char *features, const uint32_t *text, size_t length,
		       struct shaping *result);

/* The features that leave every character its own glyph. */
#define SYSTEM_FONT_KERNING_ONLY "-liga,-clig,-calt,-rlig,-ccmp,-locl"

/* How much further apart shaping has put two neighbours than the first one's width would. */
int32_t system_font_kerning(const struct shaped_glyph pair[2]);

bool system_font_has_feature(const struct font *font, const char *tag);

#endif

/*
 * Installed fonts, found by fontconfig and measured and shaped by HarfBuzz. Those libraries are
 * loaded by the first call here and never before. The fonts are owned by the device and work with
 * every function of font.h.
 */
#ifndef COMMON_SYSTEM_FONT_H
#define COMMON_SYSTEM_FONT_H

#include "common/buffer.h"
#include "common/font.h"

/*
 * A font by family, full or PostScript name, or by the path of its file, made bold or italic if
 * asked. NULL if nothing has that name: never a substitute. font->name is free of white space and
 * the same for the same face.
 */
struct font *system_font_open(struct device *device, const char *name, bool bold, bool italic);

/* The installed font nearest in style to `like` that has a character, or NULL. */
struct font *system_font_covering(struct device *device, uint32_t code_point,
				  const struct font *like);

/* Adds the text of the `x X face:` control that tells a driver which face `font->name` is. */
void system_font_describe(const struct font *font, struct buffer *control);

/* Distances are unscaled, like a glyph's metrics. */
struct shaped_glyph {
	const struct font_glyph *glyph;
	size_t cluster;    /* index of the first character that it shows */
	int32_t advance;   /* its width with kerning */
	int32_t right, up; /* its offset from the pen */
};

struct shaping {
	struct shaped_glyph *glyphs;
	size_t count;
	size_t capacity;
};

/* Shapes left to right into `result`. `features` is a list such as "+smcp,-liga", or "". */
void system_font_shape(struct font *font, const char *features, const uint32_t *text, size_t length,
		       struct shaping *result);

bool system_font_has_feature(const struct font *font, const char *tag);

#endif

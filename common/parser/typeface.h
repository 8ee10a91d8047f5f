/*
 * Fonts and glyphs as the intermediate output names them. Each is looked up once and then stays
 * where it is until the parser is closed, so a driver can keep what it learns in `driver`.
 */
#ifndef COMMON_PARSER_TYPEFACE_H
#define COMMON_PARSER_TYPEFACE_H

#include "common/base/diag.h"
#include "common/font/font.h"

struct glyph {
	struct typeface *typeface;
	const struct font_glyph *described; /* NULL if the typeface's description lacks it */
	const char *name;                   /* as `c` or `C` gave it; NULL for `N` */
	int32_t index;        /* its number if `N` or `Cg<index>:` gave one, else -1 */
	const uint32_t *text; /* the characters that it shows, if they are known */
	size_t text_length;
	int32_t width;      /* in device units at `width_size`; see glyph_width */
	int32_t width_size; /* 0 until it has been measured */
	void *driver;       /* NULL at first; the driver frees what it puts here */
};

enum { TYPEFACE_DIRECT = 128 };

struct typeface {
	const char *name;  /* as `x font` gave it */
	struct font *font; /* its description or a stand-in's; never NULL once it has glyphs */
	const char *file;  /* the OpenType or TrueType file that Heirloom troff mounted, or NULL */
	bool system;       /* `x X face:` declared it, so it needs no description */
	struct device *device;
	bool opened;
	struct glyph *direct[TYPEFACE_DIRECT]; /* the glyphs of ASCII characters, once looked up */
	struct table glyphs;
	void *driver; /* NULL at first; the driver frees what it puts here */
};

/* `name` must outlive the typeface. */
struct typeface *typeface_new(struct device *device, const char *name);

/* Reads the description, once. A missing one is an error, and the nearest style stands in. */
void typeface_open(struct typeface *typeface, struct place place);

/* The glyph that `C` means by a name, which from Heirloom troff may be PS and a PostScript name. */
const struct font_glyph *typeface_resolve(struct font *font, const char *name);

struct glyph *typeface_glyph_named(struct typeface *typeface, const char *name, size_t length);
struct glyph *typeface_glyph_numbered(struct typeface *typeface, int32_t index);

void typeface_free(struct typeface *typeface);

void glyph_measure(struct glyph *glyph, int32_t size);

/* How far `t` moves past a glyph at `size` scaled points; an estimate if it is not described. */
static inline int32_t glyph_width(struct glyph *glyph, int32_t size)
{
	if (glyph->width_size != size)
		glyph_measure(glyph, size);
	return glyph->width;
}

#endif

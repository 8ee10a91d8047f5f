/* The installed fonts, as fontconfig lists them, and the choice among them. */
#ifndef COMMON_FONT_FONT_CATALOGUE_H
#define COMMON_FONT_FONT_CATALOGUE_H

#include "common/font/font.h"

/* One face with outlines. Its strings last as long as the catalogue. */
struct installed_face {
	const char *path;
	int index;
	const char *family, *style, *postscript_name; /* "" where it has none */
	int weight, width;                            /* on fontconfig's scales */
	bool italic;
	bool type1;
	struct _FcPattern *pattern;
};

struct font_catalogue;

/* The device's catalogue, read on first use. It is empty where fontconfig is missing. */
struct font_catalogue *font_catalogue_of(struct device *device);
void font_catalogue_free(struct font_catalogue *catalogue);

/* All the faces, by family and style. */
const struct installed_face *font_catalogue_faces(const struct font_catalogue *catalogue,
						  size_t *count);

/*
 * The face with this family, full or PostScript name, whatever its case, spaces and hyphens; or
 * the one of its family that comes nearest to being bold or italic as well. NULL if there is none.
 */
const struct installed_face *font_catalogue_named(const struct font_catalogue *catalogue,
						  const char *name, bool bold, bool italic);

/* These two find just the one face, or NULL. */
const struct installed_face *font_catalogue_postscript(const struct font_catalogue *catalogue,
						       const char *name);
const struct installed_face *font_catalogue_file(const struct font_catalogue *catalogue,
						 const char *path, int index);

/* The face of the same family that adds these styles, or else `face` itself. */
const struct installed_face *font_catalogue_restyle(const struct font_catalogue *catalogue,
						    const struct installed_face *face, bool bold,
						    bool italic);

/* The face nearest in style to `like`, which may be NULL, that has a character; or NULL. */
const struct installed_face *font_catalogue_covering(struct font_catalogue *catalogue,
						     const uint32_t *text, size_t length,
						     const struct font *like);

/* Whether a family's name says that it has no serifs. */
bool font_family_is_sans(const char *family);

#endif

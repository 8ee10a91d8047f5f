/* The open file behind a system font: its glyphs' metrics and its shaping. */
#ifndef COMMON_FONT_SYSTEM_FACE_H
#define COMMON_FONT_SYSTEM_FACE_H

#include "common/font/font.h"

struct system_face {
	char *path;
	int index;
	char *postscript_name; /* of letters, digits and "-_." only */
	long glyph_count;
	uint32_t checksum;  /* tells one version of a face from another */
	bool other_version; /* a control described another, so its glyph indices do not hold */
	struct face_engine *engine;
};

/* NULL if the file holds no such face with outlines. */
struct system_face *system_face_open(const char *path, int index);
void system_face_close(struct system_face *face);

/* Makes `font`, which is empty, the font of `face`, and its owner. */
void system_face_attach(struct system_face *face, struct font *font);

/* What font.h's functions do in a system font. */
const struct font_glyph *system_face_glyph(struct font *font, int32_t index);
const struct font_glyph *system_face_character(struct font *font, uint32_t code_point);
const struct font_glyph *system_face_named(struct font *font, const char *name);
int32_t system_face_kern(const struct font *font, const struct font_glyph *left,
			 const struct font_glyph *right);

/* A face's name as it is safe to write anywhere, to be freed. `name` may be NULL. */
char *system_face_safe_name(const char *name);

#endif

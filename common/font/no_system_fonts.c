/*
 * Takes the place of the files that use fontconfig, FreeType and HarfBuzz, in a build for terminals
 * alone. No installed font is ever found, so the functions that are given one cannot be reached.
 */
#include "common/font/font_catalogue.h"
#include "common/font/system_face.h"
#include "common/font/system_font.h"

#include <stdlib.h>

#pragma GCC diagnostic ignored "-Wunused-parameter"

struct font *system_font_open(struct device *device, const char *name, bool bold, bool italic)
{
	return NULL;
}

struct font *system_font_covering(struct device *device, const uint32_t *text, size_t length,
				  const struct font *like)
{
	return NULL;
}

uint32_t system_font_script(uint32_t code_point)
{
	return 0;
}

void system_font_declare(struct device *device, const char *text, struct place place)
{
	diag_fatal(place, "this build is for terminals alone, and cannot use installed fonts");
}

void font_catalogue_free(struct font_catalogue *catalogue)
{
}

void system_font_describe(const struct font *font, struct buffer *control)
{
	abort();
}

void system_font_shape(struct font *font, const char *features, const uint32_t *text, size_t length,
		       struct shaping *result)
{
	abort();
}

int32_t system_font_kerning(const struct shaped_glyph pair[2])
{
	abort();
}

bool system_font_has_feature(const struct font *font, const char *tag)
{
	abort();
}

void system_face_close(struct system_face *face)
{
	abort();
}

const struct font_glyph *system_face_glyph(struct font *font, int32_t index)
{
	abort();
}

const struct font_glyph *system_face_character(struct font *font, uint32_t code_point)
{
	abort();
}

const struct font_glyph *system_face_named(struct font *font, const char *name)
{
	abort();
}

int32_t system_face_kern(const struct font *font, const struct font_glyph *left,
			 const struct font_glyph *right)
{
	abort();
}

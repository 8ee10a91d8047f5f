#include "drivers/painter/stamps.h"

#include "common/base/memory.h"
#include "drivers/painter/glyph_path.h"

#include <math.h>
#include <stdlib.h>

enum { PHASES = 4, COMPACT_EMS = 2 };

static const cairo_user_data_key_t stamps_key;

static cairo_status_t draw_stamp(cairo_scaled_font_t *font, unsigned long index, cairo_t *cairo,
				 cairo_text_extents_t *extents)
{
	const struct stamps *stamps =
		cairo_font_face_get_user_data(cairo_scaled_font_get_font_face(font), &stamps_key);
	const struct face_glyph *glyph = stamps->items[index / PHASES].glyph;
	double right = (double)(index % PHASES) / PHASES;
	double down = 0;
	cairo_matrix_t shift;

	extents->x_advance = glyph->advance;
	cairo_device_to_user_distance(cairo, &right, &down);
	cairo_matrix_init_translate(&shift, right, down);
	glyph_path_add(cairo, glyph, &shift);
	cairo_fill(cairo);
	return CAIRO_STATUS_SUCCESS;
}

cairo_font_face_t *stamps_font(struct stamps *stamps)
{
	if (!stamps->font) {
		stamps->font = cairo_user_font_face_create();
		cairo_user_font_face_set_render_glyph_func(stamps->font, draw_stamp);
		cairo_font_face_set_user_data(stamps->font, &stamps_key, stamps, NULL);
	}
	return stamps->font;
}

static bool is_compact(const struct face_glyph *glyph)
{
	struct outline outline = {0};
	struct outline_point least, most;

	face_glyph_outline(glyph, &outline);
	outline_bounds(&outline, &least, &most);
	outline_free(&outline);
	return fmin(least.x, least.y) >= -COMPACT_EMS && fmax(most.x, most.y) <= COMPACT_EMS;
}

static const struct stamp *enter(struct stamps *stamps, const struct face_glyph *glyph)
{
	RESERVE(stamps->items, stamps->capacity, glyph->number + 1);
	while (stamps->count <= glyph->number)
		stamps->items[stamps->count++] = (struct stamp){0};
	if (!stamps->items[glyph->number].glyph)
		stamps->items[glyph->number] = (struct stamp){glyph, is_compact(glyph)};
	return &stamps->items[glyph->number];
}

bool stamps_suit(struct stamps *stamps, const struct face_glyph *glyph)
{
	return enter(stamps, glyph)->compact;
}

unsigned long stamps_index(struct stamps *stamps, const struct face_glyph *glyph)
{
	return enter(stamps, glyph)->glyph->number * PHASES;
}

void stamps_align(cairo_t *cairo, cairo_glyph_t *glyphs, size_t count)
{
	cairo_matrix_t to_pixels;

	cairo_get_matrix(cairo, &to_pixels);

	cairo_matrix_t to_points = to_pixels;

	cairo_matrix_invert(&to_points);
	for (cairo_glyph_t *glyph = glyphs; glyph < glyphs + count; glyph++) {
		cairo_matrix_transform_point(&to_pixels, &glyph->x, &glyph->y);

		double steps = floor(glyph->x * PHASES + 0.5);

		glyph->x = floor(steps / PHASES);
		glyph->y = floor(glyph->y + 0.5);
		glyph->index += (unsigned long)(steps - glyph->x * PHASES);
		cairo_matrix_transform_point(&to_points, &glyph->x, &glyph->y);
	}
}

void stamps_free(struct stamps *stamps)
{
	cairo_font_face_destroy(stamps->font);
	free(stamps->items);
}

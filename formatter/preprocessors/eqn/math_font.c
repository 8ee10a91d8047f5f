#include "formatter/preprocessors/eqn/math_font.h"

#include "common/font/system_face.h"
#include "common/system/library.h"

#include <hb-ot.h>
#include <stdlib.h>

#define MATH_FUNCTIONS(X) \
	X(hb_blob_create_from_file) \
	X(hb_blob_destroy) \
	X(hb_buffer_add_utf32) \
	X(hb_buffer_clear_contents) \
	X(hb_buffer_create) \
	X(hb_buffer_destroy) \
	X(hb_buffer_get_glyph_infos) \
	X(hb_buffer_set_direction) \
	X(hb_buffer_set_script) \
	X(hb_face_create) \
	X(hb_face_destroy) \
	X(hb_face_get_upem) \
	X(hb_font_create) \
	X(hb_font_destroy) \
	X(hb_font_get_glyph_h_advance) \
	X(hb_font_get_nominal_glyph) \
	X(hb_ot_math_get_constant) \
	X(hb_ot_math_get_glyph_assembly) \
	X(hb_ot_math_get_glyph_italics_correction) \
	X(hb_ot_math_get_glyph_top_accent_attachment) \
	X(hb_ot_math_get_glyph_variants) \
	X(hb_ot_math_get_min_connector_overlap) \
	X(hb_ot_math_has_data) \
	X(hb_shape)

struct math_font {
	MATH_FUNCTIONS(LIBRARY_MEMBER)
	hb_font_t *harfbuzz;
	hb_buffer_t *buffer;
	double scale; /* hundredths of an em in one of the font's units */
	char *name;
	const char *mount;
};

#define FIND(function) library_find(&library, #function, &math->function);

static bool load(struct math_font *math)
{
	void *library = library_open("harfbuzz", 0);

	MATH_FUNCTIONS(FIND)
	return library;
}

struct math_font *math_font_open(const struct font *font, const char *name)
{
	struct math_font *math = memory_new(1, sizeof *math);

	if (!load(math)) {
		free(math);
		return NULL;
	}
	hb_blob_t *file = math->hb_blob_create_from_file(font->system->path);
	hb_face_t *face = math->hb_face_create(file, (unsigned)font->system->index & 0xFFFF);
	bool has_table = math->hb_ot_math_has_data(face);

	math->harfbuzz = math->hb_font_create(face);
	math->buffer = math->hb_buffer_create();
	math->scale = 100.0 / math->hb_face_get_upem(face);
	math->name = string_copy(name);
	math->mount = font->name;
	math->hb_face_destroy(face);
	math->hb_blob_destroy(file);
	if (has_table)
		return math;
	math_font_close(math);
	return NULL;
}

void math_font_close(struct math_font *font)
{
	font->hb_buffer_destroy(font->buffer);
	font->hb_font_destroy(font->harfbuzz);
	free(font->name);
	free(font);
}

const char *math_font_name(const struct math_font *font)
{
	return font->name;
}

const char *math_font_mount(const struct math_font *font)
{
	return font->mount;
}

#define HARFBUZZ_CONSTANT(name) HB_OT_MATH_CONSTANT_##name,

double math_font_constant(const struct math_font *font, enum math_constant constant)
{
	static const hb_ot_math_constant_t constants[] = {MATH_CONSTANTS(HARFBUZZ_CONSTANT)};
	bool is_percentage = constant == MATH_SCRIPT_PERCENT_SCALE_DOWN ||
			     constant == MATH_SCRIPT_SCRIPT_PERCENT_SCALE_DOWN;

	return font->hb_ot_math_get_constant(font->harfbuzz, constants[constant]) *
	       (is_percentage ? 1 : font->scale);
}

uint32_t math_font_index(const struct math_font *font, uint32_t code, int script_level)
{
	hb_feature_t forms = {HB_TAG('s', 's', 't', 'y'), (uint32_t)script_level,
			      HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END};
	hb_codepoint_t index = 0;
	unsigned count;

	if (!font->hb_font_get_nominal_glyph(font->harfbuzz, code, &index) || !script_level)
		return index;
	font->hb_buffer_clear_contents(font->buffer);
	font->hb_buffer_add_utf32(font->buffer, &code, 1, 0, 1);
	font->hb_buffer_set_direction(font->buffer, HB_DIRECTION_LTR);
	font->hb_buffer_set_script(font->buffer, HB_SCRIPT_MATH);
	font->hb_shape(font->harfbuzz, font->buffer, &forms, 1);
	const hb_glyph_info_t *glyphs = font->hb_buffer_get_glyph_infos(font->buffer, &count);

	return count == 1 ? glyphs->codepoint : index;
}

struct math_glyph math_font_glyph(const struct math_font *font, uint32_t index)
{
	hb_font_t *harfbuzz = font->harfbuzz;

	return (struct math_glyph){
		index, font->scale * font->hb_font_get_glyph_h_advance(harfbuzz, index),
		font->scale * font->hb_ot_math_get_glyph_italics_correction(harfbuzz, index),
		font->scale * font->hb_ot_math_get_glyph_top_accent_attachment(harfbuzz, index)};
}

/* The pieces are listed from the bottom up. A bracket has at most three that are not extenders. */
static void find_pieces(const struct math_font *font, uint32_t index, struct math_growth *growth)
{
	hb_ot_math_glyph_part_t parts[5];
	unsigned count = COUNT_OF(parts);
	hb_position_t most = INT16_MAX;

	font->hb_ot_math_get_glyph_assembly(font->harfbuzz, index, HB_DIRECTION_BTT, 0, &count,
					    parts, NULL);
	for (unsigned i = 0; i < count; i++) {
		if (parts[i].flags & HB_OT_MATH_GLYPH_PART_FLAG_EXTENDER)
			growth->extender = parts[i].glyph;
		else if (i == 0)
			growth->bottom = parts[i].glyph;
		else if (i == count - 1)
			growth->top = parts[i].glyph;
		else
			growth->middle = parts[i].glyph;
		if (i > 0 && parts[i].start_connector_length < most)
			most = parts[i].start_connector_length;
		if (i + 1 < count && parts[i].end_connector_length < most)
			most = parts[i].end_connector_length;
	}
	growth->least_overlap = font->scale * font->hb_ot_math_get_min_connector_overlap(
						      font->harfbuzz, HB_DIRECTION_BTT);
	growth->most_overlap = count > 1 ? font->scale * most : growth->least_overlap;
}

struct math_growth math_font_growth(const struct math_font *font, uint32_t index, bool upright)
{
	struct math_growth growth = {.variants = {index}, .count = 1};
	hb_ot_math_glyph_variant_t variants[VARIANTS_MAX];
	unsigned count = VARIANTS_MAX;

	font->hb_ot_math_get_glyph_variants(font->harfbuzz, index,
					    upright ? HB_DIRECTION_BTT : HB_DIRECTION_LTR, 0,
					    &count, variants);
	for (unsigned i = 0; i < count; i++) {
		growth.variants[i] = variants[i].glyph;
		growth.sizes[i] = font->scale * variants[i].advance;
		growth.count = i + 1;
	}
	if (upright)
		find_pieces(font, index, &growth);
	return growth;
}
